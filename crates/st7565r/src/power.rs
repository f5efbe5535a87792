//! Raising the supply, sleeping, waking and switching off.

use dotglass_core::driver::{Chip, Effect, Layout, Power, Waits};
use embedded_hal::digital::PinState;

use crate::{Config, opcode};

/// The circuits that may run after each step of the power-up.
const STEPS: [u8; 3] = [
    opcode::BOOSTER_ON,
    opcode::BOOSTER_ON | opcode::REGULATOR_ON,
    opcode::BOOSTER_ON | opcode::REGULATOR_ON | opcode::FOLLOWER_ON,
];

const POWER_SAVE: [u8; 2] = [opcode::DISPLAY_OFF, opcode::ALL_POINTS_ON];

/// The time that V0 takes to drain.
const DRAIN_MS: u16 = 250;

/// What an init does first: set V0, or start the circuits that make it. Both orders are in use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PowerUp {
    /// The ratio and the contrast, as the chip's maker has it.
    VoltageFirst,
    /// The circuits, as the HTG12864-20C's datasheet has it.
    CircuitsFirst,
}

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

    fn wake(&self, layout: &Layout, out: &mut impl Waits) {
        out.command(&[opcode::ALL_POINTS_OFF]);
        self.start(layout, out);
    }

    // The ST7565R asks for reset and the ST7567 for the wait. Both suit either.
    fn power_off(&self, _: &Layout, out: &mut impl Waits) {
        out.command(&POWER_SAVE);
        out.reset_pin(PinState::Low);
        out.wait_ms(DRAIN_MS);
    }
}
