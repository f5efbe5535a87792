//! Evidence that frames are drawn while others go out, and that none is seen half drawn.

use dotglass_emulator::{Event, Record};
use dotglass_sim::{Picture, Sim};

use crate::{
    pictures::ball,
    watcher::{Watcher, probe},
};

/// Looks at the glass whenever a pin moves after bytes were sent, which is after each transfer.
/// Every pixel must then be of the frame last seen whole, or of the next.
#[derive(Default)]
pub(crate) struct Animation {
    /// What the glass showed when the first drawing began, and then each step.
    frames: Vec<Picture>,
    /// The last of them that was seen whole.
    shown: usize,
    stray: bool,
    /// The example holds the probe high while it draws.
    drawing: bool,
    bytes_unseen: bool,
    bytes_while_drawing: u32,
    drawings_during_transfers: u8,
}

impl Animation {
    /// More than a peripheral's queue holds, so DMA must have sent them.
    const LEAST_BYTES: u32 = 100;

    fn look(&mut self, glass: &Picture) {
        let Some(last) = self.frames.get(self.shown) else { return };
        let next = self.frames.get(self.shown + 1).unwrap_or(last);
        let mut pixels = glass.pixels().iter().zip(last.pixels().iter().zip(next.pixels()));
        self.stray |= pixels.any(|(pixel, (last, next))| pixel != last && pixel != next);
        self.shown += usize::from(glass != last && glass == next);
    }
}

impl Watcher for Animation {
    fn watch(&mut self, record: Record, sim: &Sim) {
        if let Event::Serial(..) = record.event {
            self.bytes_unseen = true;
            self.bytes_while_drawing += u32::from(self.drawing);
        }
        let Some(drawing) = probe(record) else { return };
        if drawing && self.frames.is_empty() {
            let steps = (0..screens::BALL_STEPS).map(|step| ball(sim.module(), step));
            self.frames = [sim.picture()].into_iter().chain(steps).collect();
        }
        if !drawing {
            let bytes = std::mem::take(&mut self.bytes_while_drawing);
            self.drawings_during_transfers += u8::from(bytes >= Self::LEAST_BYTES);
        }
        self.drawing = drawing;
        if std::mem::take(&mut self.bytes_unseen) {
            self.look(&sim.picture());
        }
    }

    fn faults(&self, _: &Sim) -> Vec<String> {
        let (steps, shown, overlaps) =
            (screens::BALL_STEPS, self.shown, self.drawings_during_transfers);
        let faults = [
            self.stray.then(|| "a half-drawn frame reached the glass".into()),
            (shown != steps.into()).then(|| format!("{shown} of {steps} frames were seen whole")),
            // Nothing goes out while the first is drawn.
            (overlaps < steps - 1).then(|| format!("{overlaps} frames were drawn during DMA")),
        ];
        faults.into_iter().flatten().collect()
    }
}
