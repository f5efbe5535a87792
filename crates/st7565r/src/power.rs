//! Raising the supply, sleeping, waking and switching off.

use dotglass_core::driver::{Effect, Layout, Power, Steps, Waits};
use embedded_hal::digital::PinState;

use crate::{Config, PowerUp, Variant, opcode};

/// The circuits that may run after each step of the power-up.
const STEPS: [u8; 3] = [
    opcode::BOOSTER_ON,
    opcode::BOOSTER_ON | opcode::REGULATOR_ON,
    opcode::BOOSTER_ON | opcode::REGULATOR_ON | opcode::FOLLOWER_ON,
];

const POWER_SAVE: [u8; 2] = [opcode::DISPLAY_OFF, opcode::ALL_POINTS_ON];

/// The time that V0 takes to drain.
const DRAIN_MS: u16 = 250;

impl Config {
    /// Sets V0 and starts the supply's circuits, one at a time.
    pub(crate) fn raise_supply(&self, out: &mut impl Waits) {
        if self.power_up == PowerUp::VoltageFirst {
            self.send_voltage(out);
        }
        for circuits in &STEPS {
            out.command(&[opcode::POWER_CONTROL | self.power.bits() & circuits]);
            out.wait_ms(self.power_step_ms.into());
        }
        if self.power_up == PowerUp::CircuitsFirst {
            self.send_voltage(out);
        }
    }

    /// Switches the display on, or into power save. No step blanks glass that is to stay lit.
    pub(crate) fn send_switches(&self, out: &mut impl Steps) {
        out.command(match (self.asleep, self.all_on.0) {
            (true, _) => &POWER_SAVE,
            (false, true) => &[opcode::DISPLAY_ON, opcode::ALL_POINTS_ON],
            (false, false) => &[opcode::ALL_POINTS_OFF, opcode::DISPLAY_ON],
        });
    }

    /// Ends power save, which nothing but all points off does, unless the display is to sleep.
    pub(crate) fn leave_power_save(&self, out: &mut impl Steps) {
        if self.all_on.0 && !self.asleep {
            out.command(&[opcode::ALL_POINTS_OFF]);
        }
        self.send_switches(out);
    }
}

impl Power for Config {
    #[inline]
    fn store_asleep(&mut self, asleep: bool) -> Effect {
        self.asleep = asleep;
        Effect::None
    }

    fn sleep(&self, _: &Layout, out: &mut impl Waits) {
        out.command(&POWER_SAVE);
    }

    fn wake(&self, _: &Layout, out: &mut impl Waits) {
        self.leave_power_save(out);
    }

    // The ST7565R asks for reset and the ST7567 for the wait. Both suit either.
    fn power_off(&self, _: &Layout, out: &mut impl Waits) {
        out.command(&POWER_SAVE);
        // The UC1701 keeps its capacitors charged until a reset, and may have no pin for that.
        if self.variant == Variant::Uc1701 {
            out.command(&[opcode::RESET]);
        }
        out.reset_pin(PinState::Low);
        out.wait_ms(DRAIN_MS);
    }
}
