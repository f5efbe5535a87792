//! Sleeping, waking and switching off.

use dotglass_core::{
    PowerOff, Refusal, Sleep, Wake,
    driver::{Action, Effect, Layout, Waits},
};

use crate::{Config, chip::send, opcode};

/// The time that the supplies take to follow a reset, a sleep or a wake.
pub(crate) const SETTLE_US: u32 = 120_000;

/// Sends a command that switches the supplies, and waits for them.
pub(crate) fn switch(opcode: u8, out: &mut impl Waits) {
    send(opcode, &[], out);
    out.wait_us(SETTLE_US);
}

impl Action<Config> for Sleep {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.asleep = true;
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Waits) {
        switch(opcode::SLEEP_IN, out);
    }
}

impl Action<Config> for Wake {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.asleep = false;
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Waits) {
        switch(opcode::SLEEP_OUT, out);
    }
}

impl Action<Config> for PowerOff {
    fn store(&self, _: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        Ok(Effect::Shutdown)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Waits) {
        switch(opcode::SLEEP_IN, out);
    }
}
