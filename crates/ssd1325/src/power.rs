//! Sleeping, waking and switching off.

use dotglass_core::driver::{Effect, Layout, Power, Waits};

use crate::{
    config::{Config, Variant},
    opcode,
};

/// What SSD1327 drivers wait after switching on. No source gives a time for switching off, or for
/// the SSD1325, so those get the same.
const SUPPLY_MS: u16 = 100;

pub(crate) fn light(out: &mut impl Waits) {
    out.command(&[opcode::DISPLAY_ON]);
    out.wait_ms(SUPPLY_MS);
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
        light(out);
    }

    fn power_off(&self, _: &Layout, out: &mut impl Waits) {
        out.command(&[opcode::DISPLAY_OFF]);
        out.wait_ms(SUPPLY_MS);
    }
}
