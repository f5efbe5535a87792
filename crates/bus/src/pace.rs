//! The waits of a bus made of GPIO.

use embedded_hal::delay::DelayNs;

use crate::Timing;

/// A delay, and the timing in force: the user's if there is one, or else the chip's.
#[derive(Debug)]
pub(crate) struct Pace<D> {
    pub(crate) delay: D,
    timing: Timing,
    overridden: bool,
}

impl<D> Pace<D> {
    pub(crate) const fn new(delay: D) -> Self {
        Self { delay, timing: Timing::SLOW, overridden: false }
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
        let ns = pick(&self.timing);
        // Many HALs round any delay up to a microsecond, even one of zero.
        if ns != 0 {
            self.delay.delay_ns(ns.into());
        }
    }
}
