//! The SSD1327's own settings, and the bytes of each.

use dotglass_core::{
    Refusal,
    driver::{Action, Chip, Effect, Layout, Setting, Steps, Waits, bit},
    field_settings,
};

use super::Config;
use crate::{
    config::LEVELS,
    opcode::{GRAY_TABLE, ssd1327 as opcode},
};

/// The brightness of each level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum GrayTable {
    /// Evenly spaced pulses.
    #[default]
    Linear,
    /// The pulses of levels 1 to 15: 0 to 63 clocks, each longer than the one before.
    Pulses(&'static [u8; LEVELS]),
}

impl GrayTable {
    const LONGEST: u8 = 0x3F;

    #[inline]
    pub(super) fn is_valid(self) -> bool {
        match self {
            Self::Linear => true,
            Self::Pulses(pulses @ [.., last]) => {
                *last <= Self::LONGEST && pulses.is_sorted_by(|a, b| a < b)
            }
        }
    }
}

/// The clocks of the second precharge: 1 to 15, or 0 for none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SecondPrecharge(pub u8);

/// The level of the chip's spare pin. ZJY's 128x128 boards need it high.
///
/// After a transfer that failed, the pin may be low for the few bytes that recovery takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum Gpio {
    /// Driven low.
    Low = 0x02,
    /// Driven high.
    High = 0x03,
}

field_settings! { Config:
    Gpio => extras.gpio, send_gpio;
    GrayTable => extras.gray_table, send_gray_table;
    SecondPrecharge => extras.second_precharge, send_second_precharge;
}

/// The regulator that supplies the chip's logic.
///
/// It is an action, so a transfer that fails leads to a [`reinit`](crate::Display::reinit). No
/// source says whether RAM outlasts a change, so the next flush sends the whole frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Regulator {
    /// For a board that supplies VDD itself.
    Off = 0x00,
    /// For any other.
    On = 0x01,
}

impl Action<Config> for Regulator {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.extras.regulator = *self;
        chip.unlocked().map(|()| Effect::Resend)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Waits) {
        chip.send_regulator(out);
    }
}

/// Whether the chip ignores its bus, so that noise cannot upset a picture that is to stay.
///
/// So that nothing is lost, any other request, and a flush that has something to send, is refused
/// with [`Refusal::Locked`] until `Lock(false)`. An init gets past a lock that was left on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Lock(pub bool);

impl Lock {
    pub(super) fn send(self, out: &mut impl Steps) {
        let state = if self.0 { opcode::LOCKED } else { opcode::UNLOCKED };
        out.command(&[opcode::LOCK, state]);
    }
}

impl Setting<Config> for Lock {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.extras.lock = *self;
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Steps) {
        self.send(out);
    }
}

impl Config {
    pub(super) fn send_gpio(&self, out: &mut impl Steps) {
        out.command(&[opcode::GPIO, self.extras.gpio as u8]);
    }

    pub(super) fn send_gray_table(&self, out: &mut impl Steps) {
        match self.extras.gray_table {
            GrayTable::Linear => out.command(&[opcode::LINEAR_GRAYS]),
            GrayTable::Pulses(pulses) => {
                out.command(&[GRAY_TABLE]);
                out.command(pulses);
            }
        }
    }

    pub(super) fn send_regulator(&self, out: &mut impl Steps) {
        out.command(&[opcode::REGULATOR, self.extras.regulator as u8]);
    }

    pub(super) fn send_second_precharge(&self, out: &mut impl Steps) {
        let SecondPrecharge(clocks) = self.extras.second_precharge;
        let functions = opcode::FUNCTIONS_FIXED
            | bit(opcode::SECOND_PRECHARGE_ON, clocks != 0)
            | bit(opcode::EXTERNAL_VSL, self.extras.external_vsl);
        out.command(&[opcode::SECOND_PRECHARGE, clocks, opcode::FUNCTIONS, functions]);
    }
}
