//! The supplies and the oscillator: sleeping, waking and switching off.

use dotglass_core::{
    Refusal,
    driver::{Action, Effect, Layout, Power, Setting, Steps, Waits, bit},
};

use crate::{
    config::{Config, State},
    opcode,
    registers::send,
    settings::Supply,
};

/// The maker's wait for the supplies to settle.
pub(crate) const SUPPLY_MS: u16 = 150;
/// Twice the maker's wait for the oscillator, as in uGFX.
pub(crate) const WAKE_MS: u16 = 20;

impl Action<Config> for Supply {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.supply = *self;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Waits) {
        chip.send_supply(out);
        out.wait_ms(SUPPLY_MS);
    }
}

/// Deepens a [`Sleep`](crate::Sleep) by stopping the oscillator, until [`Wake`](crate::Wake).
///
/// It is refused with [`Refusal::Conflict`] while awake, since the glass must not be driven without
/// a clock. Whether RAM survives is unsettled, so the first flush after waking sends the whole frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct StopOscillator;

impl Setting<Config> for StopOscillator {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        Refusal::Conflict.unless(chip.state != State::Awake)?;
        chip.state = State::Stopped;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Steps) {
        chip.send_oscillator_stop(out);
    }
}

impl Power for Config {
    #[inline]
    fn store_asleep(&mut self, asleep: bool) -> Effect {
        let before = self.state;
        self.state = match (asleep, before) {
            (false, _) => State::Awake,
            (true, State::Stopped) => State::Stopped,
            (true, State::Awake | State::Asleep) => State::Asleep,
        };
        if !asleep && before == State::Stopped { Effect::Resend } else { Effect::None }
    }

    fn sleep(&self, _: &Layout, out: &mut impl Waits) {
        self.send_state(out);
    }

    fn wake(&self, _: &Layout, out: &mut impl Waits) {
        run(out);
        out.wait_ms(WAKE_MS);
        self.send_state(out);
    }

    fn power_off(&self, _: &Layout, out: &mut impl Waits) {
        send(opcode::CONTRAST_AND_GAIN, &[0, 0], out);
        out.command(&[opcode::DISPLAY_OFF, opcode::SLEEP_IN]);
    }
}

/// Starts the oscillator and leaves sleep.
pub(crate) fn run(out: &mut impl Steps) {
    out.command(&[opcode::OSCILLATOR_ON, opcode::SLEEP_OUT]);
}

impl Config {
    pub(crate) fn send_supply(&self, out: &mut impl Steps) {
        let supply = (self.supply.booster as u8) << 2
            | bit(opcode::REGULATOR_ON, self.supply.regulator)
            | bit(opcode::REFERENCE_ON, self.supply.reference);
        send(opcode::SUPPLY, &[supply], out);
    }

    /// Takes a running chip to the state in force.
    pub(crate) fn send_state(&self, out: &mut impl Steps) {
        match self.state {
            State::Awake => out.command(&[opcode::DISPLAY_ON]),
            State::Asleep | State::Stopped => out.command(&[opcode::DISPLAY_OFF, opcode::SLEEP_IN]),
        }
        self.send_oscillator_stop(out);
    }

    fn send_oscillator_stop(&self, out: &mut impl Steps) {
        if self.state == State::Stopped {
            out.command(&[opcode::OSCILLATOR_OFF]);
        }
    }
}
