//! A delay that counts the CPU's cycles.

use core::hint::black_box;

use embedded_hal::delay::DelayNs;

/// The multiplications in one turn of the loop.
const CYCLES_PER_TURN: u32 = 8;
const NS_PER_MS: u32 = 1_000_000;

/// A delay that needs only the CPU's clock, and is fine enough for the strobes of a GPIO bus.
///
/// ```
/// # use dotglass_bus::{Bus, BusyWait, I8080, NoPin, Port};
/// fn bus(port: impl Port) -> impl Bus {
/// #   let (dc, wr) = (NoPin, NoPin);
///     I8080::new(port, dc, wr, BusyWait::new(125_000_000)).exact_waits()
/// }
/// ```
///
/// It is never shorter than asked: it does a multiplication for each cycle, and each needs the
/// result of the last, so not even a core that issues two instructions at once can overlap them.
/// On a Cortex-M0+, M3 or M4 the loop makes it about 1.5 times as long, plus some 30 cycles. A slow
/// multiplier, wait states and interrupts add to that.
///
/// It is an async delay too, one that never yields. Leave waits of milliseconds to a timer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BusyWait {
    /// Rounded down, and at least 1 for any clock that a `u32` can state.
    ns_per_turn: u32,
}

impl BusyWait {
    /// For a CPU whose clock is at most `cpu_hz`.
    pub const fn new(cpu_hz: u32) -> Self {
        let cycles_per_ms = cpu_hz.div_ceil(1000);
        match (CYCLES_PER_TURN * NS_PER_MS).checked_div(cycles_per_ms) {
            Some(ns_per_turn) => Self { ns_per_turn },
            None => Self { ns_per_turn: u32::MAX },
        }
    }
}

/// [`CYCLES_PER_TURN`] squarings, which no compiler can do in fewer steps. They are written out,
/// since a build for size would not unroll a loop.
#[inline(always)]
fn turn(mut x: u32) -> u32 {
    x = x.wrapping_mul(x);
    x = x.wrapping_mul(x);
    x = x.wrapping_mul(x);
    x = x.wrapping_mul(x);
    x = x.wrapping_mul(x);
    x = x.wrapping_mul(x);
    x = x.wrapping_mul(x);
    x.wrapping_mul(x)
}

impl DelayNs for BusyWait {
    #[inline]
    fn delay_ns(&mut self, ns: u32) {
        // The two `black_box`es keep the work, and keep it between the caller's pin changes.
        let (mut x, mut left) = (black_box(ns), ns);
        loop {
            x = turn(x);
            let Some(rest) = left.checked_sub(self.ns_per_turn) else { break };
            left = rest;
        }
        black_box(x);
    }
}

impl embedded_hal_async::delay::DelayNs for BusyWait {
    async fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_ns(self, ns);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_turn_never_counts_for_more_than_its_cycles_take_nor_for_much_less() {
        for hz in [32_768, 8_000_000, 72_000_000, 133_000_001, 600_000_000] {
            let due = f64::from(CYCLES_PER_TURN) * 1e9 / f64::from(hz);
            let counted = f64::from(BusyWait::new(hz).ns_per_turn);
            assert!((0.97 * due..=due).contains(&counted), "{counted} ns at {hz} Hz");
        }
    }

    #[test]
    fn no_clock_makes_it_hang() {
        for hz in [0, 1, u32::MAX] {
            assert!(BusyWait::new(hz).ns_per_turn > 0);
        }
    }
}
