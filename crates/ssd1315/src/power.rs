//! Sleeping, waking and switching off.

use dotglass_core::{
    PowerOff, Refusal, Sleep, Wake,
    driver::{Action, Effect, Layout, Waits},
};

use crate::{ChargePump, Config, opcode};

/// The time that the panel's supply takes to rise or to drain.
const SUPPLY_MS: u16 = 100;

pub(crate) fn light(out: &mut impl Waits) {
    out.command(&[opcode::DISPLAY_ON]);
    out.wait_ms(SUPPLY_MS);
}

impl Action<Config> for Sleep {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.asleep = true;
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Waits) {
        out.command(&[opcode::DISPLAY_OFF]);
    }
}

impl Action<Config> for Wake {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.asleep = false;
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Waits) {
        light(out);
    }
}

impl Action<Config> for PowerOff {
    fn store(&self, _: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        Ok(Effect::Shutdown)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Waits) {
        out.command(&[
            opcode::DISPLAY_OFF,
            opcode::CHARGE_PUMP,
            ChargePump::Off as u8,
        ]);
        out.wait_ms(SUPPLY_MS);
    }
}
