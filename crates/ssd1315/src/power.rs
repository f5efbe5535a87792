//! Sleeping, waking and switching off.

use dotglass_core::driver::{Effect, Layout, Power, Waits};

use crate::{
    config::Config,
    opcode,
    settings::{ChargePump, Variant},
};

/// The time that the panel's supply takes to rise or to drain.
pub(crate) const SUPPLY_MS: u16 = 100;

impl Power for Config {
    #[inline]
    fn store_asleep(&mut self, asleep: bool) -> Effect {
        self.asleep = asleep;
        Effect::None
    }

    fn sleep(&self, _: &Layout, out: &mut impl Waits) {
        out.command(&[opcode::DISPLAY_OFF]);
    }

    fn wake(&self, _: &Layout, out: &mut impl Waits) {
        out.command(&[opcode::DISPLAY_ON]);
        out.wait_ms(SUPPLY_MS);
    }

    fn power_off(&self, _: &Layout, out: &mut impl Waits) {
        out.command(&[opcode::DISPLAY_OFF]);
        if self.variant != Variant::Ssd1309 {
            out.command(&[opcode::CHARGE_PUMP, ChargePump::Off as u8]);
        }
        out.wait_ms(SUPPLY_MS);
    }
}
