//! Sleeping, waking and switching off.

use dotglass_core::driver::{Effect, Layout, Power, Waits};

use crate::{config::Config, opcode, settings::Supply};

/// The time that the panel's supply takes to rise or to drain (pp32-34).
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
        out.wait_ms(match self.supply {
            Supply::Internal => 150,
            Supply::External => 50,
        });
    }

    fn power_off(&self, _: &Layout, out: &mut impl Waits) {
        out.command(&[opcode::DISPLAY_OFF]);
        out.wait_ms(SUPPLY_MS);
    }
}
