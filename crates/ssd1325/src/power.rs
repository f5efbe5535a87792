//! Sleeping, waking and switching off.

use dotglass_core::driver::{Effect, Layout, Power, Waits};

use crate::{
    config::{Config, Variant},
    opcode,
};

/// The time that the panel's supply takes to drain.
const DRAIN_MS: u16 = 100;

pub(crate) fn light<V: Variant>(out: &mut impl Waits) {
    out.command(&[opcode::DISPLAY_ON]);
    out.wait_ms(V::LIGHT_MS);
}

impl<V: Variant> Power for Config<V> {
    fn store_asleep(&mut self, asleep: bool) -> Effect {
        self.asleep = asleep;
        Effect::None
    }

    fn sleep(&self, _: &Layout, out: &mut impl Waits) {
        out.command(&[opcode::DISPLAY_OFF]);
    }

    fn wake(&self, _: &Layout, out: &mut impl Waits) {
        light::<V>(out);
    }

    fn power_off(&self, _: &Layout, out: &mut impl Waits) {
        out.command(&[opcode::DISPLAY_OFF]);
        out.wait_ms(DRAIN_MS);
    }
}
