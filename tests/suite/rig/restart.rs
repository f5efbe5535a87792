//! Firmware that starts afresh under a display that is already set up.

use std::time::Duration;

use dotglass_core::Orientation;
use dotglass_sim::Line;

use super::Rig;
use super::screen::{Outcome, Reset, Start};
use super::subject::Mode;

impl Rig {
    /// Resumes with a new bus and a new display. The reference keeps its dots, and loses its settings.
    pub(crate) fn try_resume(&mut self) -> Outcome {
        let board = &mut self.board;
        board.doing += "resume; ";
        let mut bus = board.wiring.attach(&board.sim);
        bus.log = board.log.clone();
        let builder =
            (board.subject.build)(bus, &board.sim, Reset(Some(board.sim.pin(Line::Reset))));
        let resumed = builder.start(Start::Resume, board.style, &mut board.sim.delay());
        self.screen = resumed.map_err(|(error, _)| error)?;
        self.load_palette();
        self.scene.clear();
        let reference = &mut self.reference;
        (reference.inverted, reference.asleep, reference.scroll) = (false, false, 0);
        reference.orientation = Orientation::default();
        Ok(())
    }

    /// Lets the time pass that a microcontroller takes to start again.
    pub(crate) fn reboot(&self) {
        self.sim().advance(Duration::from_millis(200));
    }

    /// After a resume, has the reference follow the blank frame or band that the next flush sends.
    pub(crate) fn forget_picture(&mut self) {
        if self.board.subject.mode != Mode::Direct {
            self.reference.erase();
        }
    }
}
