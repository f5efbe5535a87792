//! Sleeping, waking and switching off.

use dotglass_core::{
    PowerOff, Refusal, Sleep, Wake,
    driver::{Action, Effect, Layout, Waits},
};

use crate::{Config, Variant, opcode};

/// What SSD1327 drivers wait after switching on. No source gives a time for switching off, or for
/// the SSD1325, so those get the same.
const SUPPLY_MS: u16 = 100;

pub(crate) fn light(out: &mut impl Waits) {
    out.command(&[opcode::DISPLAY_ON]);
    out.wait_ms(SUPPLY_MS);
}

impl<V: Variant> Config<V> {
    fn store_asleep(&mut self, asleep: bool) -> Result<Effect, Refusal> {
        self.asleep = asleep;
        self.unlocked().map(|()| Effect::None)
    }
}

impl<V: Variant> Action<Config<V>> for Sleep {
    fn store(&self, chip: &mut Config<V>, _: &Layout) -> Result<Effect, Refusal> {
        chip.store_asleep(true)
    }

    fn steps(&self, _: &Config<V>, _: &Layout, out: &mut impl Waits) {
        out.command(&[opcode::DISPLAY_OFF]);
    }
}

impl<V: Variant> Action<Config<V>> for Wake {
    fn store(&self, chip: &mut Config<V>, _: &Layout) -> Result<Effect, Refusal> {
        chip.store_asleep(false)
    }

    fn steps(&self, _: &Config<V>, _: &Layout, out: &mut impl Waits) {
        light(out);
    }
}

impl<V: Variant> Action<Config<V>> for PowerOff {
    fn store(&self, chip: &mut Config<V>, _: &Layout) -> Result<Effect, Refusal> {
        chip.unlocked().map(|()| Effect::Shutdown)
    }

    fn steps(&self, _: &Config<V>, _: &Layout, out: &mut impl Waits) {
        out.command(&[opcode::DISPLAY_OFF]);
        out.wait_ms(SUPPLY_MS);
    }
}
