//! The waits of a bus made of GPIO.

use embedded_hal::delay::DelayNs;

use crate::Timing;

/// The tick of the timers behind most HALs' delays.
const MICROSECOND: u32 = 1000;

/// A delay, and the timing in force: the user's if there is one, or else the chip's.
#[derive(Debug)]
pub(crate) struct Pace<D> {
    pub(crate) delay: D,
    timing: Timing,
    overridden: bool,
    /// Whether the delay is trusted with parts of a microsecond.
    pub(crate) exact: bool,
}

impl<D> Pace<D> {
    pub(crate) const fn new(delay: D) -> Self {
        Self { delay, timing: Timing::SLOW, overridden: false, exact: false }
    }

    pub(crate) const fn insist_on(&mut self, timing: Timing) {
        self.timing = timing;
        self.overridden = true;
    }

    pub(crate) const fn adopt(&mut self, timing: Timing) {
        if !self.overridden {
            self.timing = timing;
        }
    }
}

impl<D: DelayNs> Pace<D> {
    /// Waits for the time that `pick` takes from the timing.
    pub(crate) fn wait(&mut self, pick: impl FnOnce(&Timing) -> u16) {
        let ns = match u32::from(pick(&self.timing)) {
            // Even a delay of zero takes a tick on many HALs, and never ends on some.
            0 => return,
            ns if self.exact => ns,
            // A HAL may round down to whole ticks, or count one that is nearly over.
            ns => ns.saturating_add(MICROSECOND),
        };
        self.delay.delay_ns(ns);
    }
}
