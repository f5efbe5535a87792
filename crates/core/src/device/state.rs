//! A chip on a bus, and what is known of its state.
//!
//! Every operation assumes the worst before its first byte and takes that back after its last, so
//! an error and a dropped future need no handling of their own.

use dotglass_bus::Wiring;
use embedded_hal::digital::OutputPin;

use crate::{
    driver::{Addressing, Chip, Effect},
    error::{Error, Outcome, Refusal},
    format::Layout,
    geometry::{Span, Window},
    panel::Panel,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// Wide, so that a `Result` hides its tag here and not in the chip's settings, which could then not
// be copied by words.
#[repr(u16)]
pub(super) enum Health {
    /// Only an init will do.
    Lost,
    /// A transfer was cut short, and [`Chip::recover`] is due.
    OutOfStep,
    /// The chip has had every byte.
    InStep,
}

pub(crate) struct Device<P: Panel, B, R> {
    pub(crate) bus: B,
    pub(crate) reset: R,
    pub(crate) chip: P::Chip,
    /// The RAM column and row of the first visible pixel.
    pub(crate) offset: (u16, u16),
    /// RAM may differ from what the buffer takes it to hold.
    pub(crate) stale: bool,
    pub(super) health: Health,
    /// The window filled last, if nothing was sent since. Empty otherwise.
    pub(super) previous: Window,
}

/// What to put right once a request has gone through.
#[must_use]
pub(super) struct Pending {
    stale: bool,
    health: Health,
}

impl<P: Panel, B, R> Device<P, B, R> {
    pub(crate) const fn new(bus: B, reset: R, chip: P::Chip, offset: (u16, u16)) -> Self {
        Self {
            bus,
            reset,
            chip,
            offset,
            stale: false,
            health: Health::Lost,
            previous: Window::EMPTY,
        }
    }
}

impl<P: Panel, B: Wiring, R: OutputPin> Device<P, B, R> {
    /// Unless the panel was moved, this is a constant, into which the chip's code folds.
    #[inline(always)]
    pub(super) fn with_layout<T>(offset: (u16, u16), with: impl FnOnce(&Layout) -> T) -> T {
        if P::MOVED { with(&P::RAM.at(offset).unwrap_or(P::RAM)) } else { with(const { &P::RAM }) }
    }

    /// Checks the offset and some settings, before they are first sent.
    #[inline]
    pub(crate) fn check(&self, chip: &P::Chip) -> Result<(), Refusal> {
        if P::MOVED {
            chip.check(&P::RAM.at(self.offset).ok_or(Refusal::Alignment)?.on(B::INTERFACE))
        } else {
            chip.check(const { &P::RAM.on(B::INTERFACE) })
        }
    }

    #[inline]
    pub(crate) fn addressing(&self) -> Addressing {
        Self::with_layout(self.offset, |layout| self.chip.addressing(layout))
    }

    #[inline]
    pub(crate) fn check_alive(&self) -> Outcome<B, R> {
        if self.health == Health::Lost { Err(Error::NeedsReinit) } else { Ok(()) }
    }

    /// Marks the chip as lost for the length of an init.
    #[inline]
    pub(super) fn begin_init(&mut self) {
        self.health = Health::Lost;
        self.previous = Window::EMPTY;
        self.chip.forget();
        self.bus.adopt(P::Chip::TIMING);
    }

    /// Marks the chip as out of step for the length of a refresh, and the frame as due unless the
    /// chip is scrolling. Gives whether it is.
    pub(super) fn begin_refresh(&mut self) -> Outcome<B, R, bool> {
        self.check_alive()?;
        (self.health, self.previous) = (Health::OutOfStep, Window::EMPTY);
        let due = self.chip.writable().is_ok();
        self.stale |= due;
        Ok(due)
    }

    /// Stores a request, unless it is refused. `cut_short` is the chip's state if it then fails.
    /// Says whether the chip must recover first.
    #[inline]
    pub(super) fn begin(
        &mut self,
        cut_short: Health,
        store: impl FnOnce(&mut P::Chip, &Layout) -> Result<Effect, Refusal>,
    ) -> Outcome<B, R, (bool, Pending)> {
        self.check_alive()?;
        let mut chip = self.chip;
        let effect = Self::with_layout(self.offset, |layout| store(&mut chip, layout))?;
        self.check(&chip)?;
        self.chip = chip;
        self.previous = Window::EMPTY;
        let recover = core::mem::replace(&mut self.health, cut_short) == Health::OutOfStep;
        // A command that is cut short may be completed by other bytes, and then touch RAM.
        let stale = core::mem::replace(&mut self.stale, true) || effect != Effect::None;
        let health = if effect == Effect::Shutdown { Health::Lost } else { Health::InStep };
        Ok((recover, Pending { stale, health }))
    }

    #[inline]
    pub(super) fn end(&mut self, Pending { stale, health }: Pending) {
        (self.stale, self.health) = (stale, health);
    }

    /// Starts to fill a window of the frame. Gives the window before it, and its own place in RAM.
    #[inline]
    pub(super) fn begin_window(&mut self, window: Window) -> (Option<Window>, Window) {
        let previous = core::mem::replace(&mut self.previous, Window::EMPTY);
        if self.health == Health::InStep {
            self.health = Health::OutOfStep;
        }
        ((previous.rows.end != 0).then_some(previous), self.in_ram(window))
    }

    #[inline]
    fn in_ram(&self, mut window: Window) -> Window {
        if P::WIDENED {
            let pixels = window.columns.ungrouped(P::FRAME.cell_width);
            window.columns = pixels.overlap(Span::new(0, P::GLASS.width()));
        }
        let (left, top) = Self::with_layout(self.offset, |layout| layout.cells.corner());
        window.shifted(left, top)
    }

    #[inline]
    pub(super) fn end_window(&mut self, window: Window) {
        self.previous = window;
        if self.health == Health::OutOfStep {
            self.health = Health::InStep;
        }
    }

    /// Refuses, while compiling, a read on a serial bus from a chip that has none.
    pub(super) fn check_readable() {
        use dotglass_bus::Interface::{I8080, M6800};
        const {
            let parallel = matches!(B::INTERFACE, None | Some(I8080 | M6800));
            assert!(
                parallel || P::Chip::SERIAL_READS,
                "this chip can be read on a parallel bus only"
            );
        }
    }
}
