//! A driver on a simulated module, beside a reference that is given the same calls.

pub(crate) mod blame;
pub(crate) mod bus;
pub(crate) mod cut;
pub(crate) mod panels;
pub(crate) mod reference;
pub(crate) mod restart;
pub(crate) mod screen;
pub(crate) mod stroke;
pub(crate) mod subject;
pub(crate) mod sweep;
pub(crate) mod verbs;
pub(crate) mod wiring;

use dotglass_core::{Error, Orientation};
use dotglass_sim::{Chip, Line, Rule, Sim, Traffic, block_on};
use embedded_graphics::prelude::Size;

use bus::Log;
use cut::Share;
use reference::{Palette, Reference};
use screen::{Failure, Kept, Outcome, Reset, Screen, Start, Unlit};
use stroke::{Dice, Shape, Stroke};
use subject::{Mode, Subject};
use wiring::Wiring;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Style {
    Blocking,
    Async,
}

pub(crate) const STYLES: [Style; 2] = [Style::Blocking, Style::Async];

/// A call that sends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Call {
    /// Also a `render` of the scene, or the direct drawing calls that are due.
    Flush,
    Invert(bool),
    Scroll(u8),
    Sleep,
    Wake,
    Refresh,
    Reinit,
}

/// A module that is powered and wired. It says what it was doing if a test fails.
pub(crate) struct Board {
    pub(crate) sim: Sim,
    pub(crate) log: Log,
    pub(crate) subject: Subject,
    pub(crate) wiring: Wiring,
    pub(crate) style: Style,
    pub(crate) doing: String,
    /// The rules that may be broken between a cut and its recovery.
    pub(crate) unavoidable: Vec<Rule>,
}

impl Board {
    pub(crate) fn new(
        subject: &Subject,
        wiring: Wiring,
        style: Style,
        reset_pin: bool,
    ) -> (Self, Box<dyn Unlit>) {
        let (sim, mut bus) = wiring.connect(&subject.module);
        let unavoidable = cut::unavoidable(subject.module.chip(), bus.reads());
        let log = bus.log.clone();
        let reset = Reset(reset_pin.then(|| sim.pin(Line::Reset)));
        let builder = (subject.build)(bus, &sim, reset);
        let (subject, doing) = (subject.clone(), String::new());
        (Self { sim, log, subject, wiring, style, doing, unavoidable }, builder)
    }

    pub(crate) fn init(self, builder: Box<dyn Unlit>) -> Rig {
        self.start(Start::Init, builder)
    }

    fn start(self, start: Start, builder: Box<dyn Unlit>) -> Rig {
        let screen = builder.start(start, self.style, &mut self.sim.delay());
        let screen = screen.map_err(|(error, _)| error).unwrap();
        let mut reference = Reference::new(&self.subject.module, self.subject.palette);
        reference.period = self.subject.scrolling().1;
        let mut rig =
            Rig { board: self, screen, reference, share: Share::ALL, scene: Vec::new(), ink: 0 };
        // Either leaves the whole frame due, and a test should begin with nothing due.
        if rig.load_palette() || start == Start::Resume {
            rig.try_call(Call::Flush).unwrap();
        }
        rig
    }
}

impl Drop for Board {
    fn drop(&mut self) {
        if std::thread::panicking() {
            let Subject { module, palette, mode, .. } = &self.subject;
            let (chip, wiring, style) = (module.chip(), self.wiring.name, self.style);
            let (manners, doing) = (self.wiring.manners, &self.doing);
            eprintln!("{chip}, {palette:?}, {mode:?}, {wiring} {manners:?}, {style:?}: {doing}");
        }
    }
}

pub(crate) struct Rig {
    pub(crate) board: Board,
    pub(crate) screen: Box<dyn Screen>,
    pub(crate) reference: Reference,
    pub(crate) share: Share,
    scene: Vec<Kept>,
    ink: u32,
}

impl Rig {
    /// On its usual wiring, blocking.
    pub(crate) fn usual(subject: &Subject) -> Self {
        Self::new(subject, Wiring::usual(&subject.module), Style::Blocking)
    }

    pub(crate) fn new(subject: &Subject, wiring: Wiring, style: Style) -> Self {
        let (board, builder) = Board::new(subject, wiring, style, true);
        // The ST7789's init clears 150 KB, which is slow to simulate and which the glass never shows.
        let start = if subject.chip() == Chip::St7789 { Start::Resume } else { Start::Init };
        board.start(start, builder)
    }

    /// Gives the display the colours of the reference's palette, and says whether it has any.
    fn load_palette(&mut self) -> bool {
        let colors = self.reference.palette.colors();
        if !colors.is_empty() {
            self.screen.set_colors(&colors);
        }
        !colors.is_empty()
    }

    /// Changes the colours of what has been drawn upright, and draws nothing.
    pub(crate) fn recolor(&mut self, palette: Palette) {
        self.reference.palette = palette;
        self.load_palette();
        self.scene.iter().for_each(|kept| self.reference.draw(&kept.stroke));
    }

    pub(crate) fn sim(&self) -> &Sim {
        &self.board.sim
    }

    pub(crate) fn size(&self) -> Size {
        self.reference.size()
    }

    /// With bands, this starts a new scene: they keep nothing of what was drawn before.
    pub(crate) fn rotate(&mut self, orientation: Orientation) {
        self.screen.rotate(orientation);
        self.reference.orientation = orientation;
        if self.board.subject.mode == Mode::Bands {
            self.scene.clear();
            self.reference.erase();
        }
    }

    pub(crate) fn draw(&mut self, stroke: Stroke) {
        self.screen.draw(&stroke);
        self.reference.draw(&stroke);
        let orientation = self.reference.orientation;
        let hidden = |kept: &Kept| {
            stroke.shape == Shape::Clear
                || (kept.orientation, &kept.stroke.shape) == (orientation, &stroke.shape)
        };
        self.scene.retain(|kept| !hidden(kept));
        self.scene.push(Kept { stroke, orientation, shown: false });
    }

    pub(crate) fn scribble(&mut self, dice: &mut Dice, strokes: usize) {
        for _ in 0..strokes {
            self.draw(dice.stroke(self.size()));
        }
    }

    /// Covers the picture with noise.
    pub(crate) fn cover(&mut self, ink: u32) {
        self.draw(Shape::noise(self.size()).inked(ink));
    }

    pub(crate) fn try_call(&mut self, call: Call) -> Outcome {
        let (scene, delay) = (&mut self.scene, &mut self.board.sim.delay());
        let outcome = match self.board.style {
            Style::Blocking => self.screen.call(call, scene, delay),
            Style::Async => block_on(self.screen.call_async(call, scene, delay)),
        };
        self.follow(call, Some(outcome));
        outcome
    }

    /// Gives the reference a call. Unless the driver turned it down, it counts, finished or not.
    fn follow(&mut self, call: Call, outcome: Option<Outcome>) {
        if matches!(outcome, Some(Err(Error::NeedsReinit | Error::Refused(_)))) {
            return;
        }
        match call {
            Call::Flush | Call::Refresh | Call::Reinit => {}
            Call::Invert(inverted) => self.reference.inverted = inverted,
            Call::Scroll(rows) => {
                let (rows, (step, _)) = (u32::from(rows), self.board.subject.scrolling());
                self.reference.scroll = rows.checked_div(step).unwrap_or(0) * step;
            }
            Call::Sleep | Call::Wake => self.reference.asleep = call == Call::Sleep,
        }
        // Direct drawing starts over after these, and takes a setting that was cut short along.
        if matches!(call, Call::Refresh | Call::Reinit)
            || (call != Call::Flush && outcome != Some(Ok(())))
        {
            self.scene.iter_mut().for_each(|kept| kept.shown = false);
        }
    }

    /// Makes a call that must succeed, and gives its traffic.
    #[track_caller]
    pub(crate) fn call(&mut self, call: Call) -> Traffic {
        self.sim().take_traffic();
        self.try_call(call).unwrap();
        self.sim().traffic()
    }

    /// Polls once, and says whether the flush is over.
    pub(crate) fn poll(&mut self, max_bytes: usize) -> Result<bool, Failure> {
        match self.screen.poll(max_bytes) {
            Ok(()) => Ok(true),
            Err(nb::Error::WouldBlock) => Ok(false),
            Err(nb::Error::Other(error)) => Err(error),
        }
    }

    /// Asserts that the glass shows the reference, and that no rule was broken.
    #[track_caller]
    pub(crate) fn check(&self) {
        self.sim().assert_shows(&self.reference.picture());
    }

    /// Flushes and checks, and gives the traffic.
    #[track_caller]
    pub(crate) fn show(&mut self) -> Traffic {
        let traffic = self.call(Call::Flush);
        self.check();
        traffic
    }
}
