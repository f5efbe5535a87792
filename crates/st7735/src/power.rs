//! Sleeping, waking and switching off.

use dotglass_core::driver::{Effect, Layout, Power, Waits};

use crate::{Config, chip::send, opcode};

/// The time that the supplies take to follow a reset, a sleep or a wake.
pub(crate) const SETTLE_US: u32 = 120_000;

/// Sends a command that switches the supplies, and waits for them.
pub(crate) fn switch(opcode: u8, out: &mut impl Waits) {
    send(opcode, &[], out);
    out.wait_us(SETTLE_US);
}

impl Power for Config {
    #[inline]
    fn store_asleep(&mut self, asleep: bool) -> Effect {
        self.asleep = asleep;
        Effect::None
    }

    fn sleep(&self, _: &Layout, out: &mut impl Waits) {
        switch(opcode::SLEEP_IN, out);
    }

    fn wake(&self, _: &Layout, out: &mut impl Waits) {
        switch(opcode::SLEEP_OUT, out);
    }

    fn power_off(&self, _: &Layout, out: &mut impl Waits) {
        switch(opcode::SLEEP_IN, out);
    }
}
