//! The settings that take effect at once, and the bytes of each.

use dotglass_core::{
    AllOn, Contrast, Inverted, Refusal, StartLine,
    driver::{Effect, Layout, Setting, Steps, bit},
    field_settings,
};

use crate::{Config, config::ROWS, opcode};

/// The share of V0 that unselected dots get. The wrong one darkens the background or pales the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Bias {
    /// 1/9, or 1/6 on 32-row glass.
    Ninth = 0,
    /// 1/7, or 1/5 on 32-row glass.
    Seventh = 1,
}

/// The regulator's resistor ratio, 0 to 7: the coarse setting of the LCD voltage.
///
/// On the ST7565R and ST7567, V0 = (3 + ratio / 2) × (99 + contrast) / 162 × 2.1 V. A ratio and a
/// [`Contrast`] that pass the chip's limit together are refused with [`Refusal::Conflict`], so lower
/// the one before raising the other.
///
/// | Highest contrast at ratio | 0 to 4 | 5 | 6 | 7 |
/// |---|---|---|---|---|
/// | ST7565R, ST7567: 12 V | 63 | 63 | 55 | 43 |
/// | UC1701: 11.5 V | 63 | 61 | 48 | 37 |
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ratio(pub u8);

/// The factor by which the booster raises the supply. It must suit the module's capacitors.
///
/// The UC1701 takes it and ignores it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Booster {
    /// 4, or on the ST7565R 2 or 3 if it is wired so.
    Times4 = 0x00,
    /// 5.
    Times5 = 0x01,
    /// 6. Not on the ST7567.
    Times6 = 0x03,
}

/// The circuits that make the LCD's voltages. The board must supply what is switched off here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PowerControl {
    /// Raises the logic supply.
    pub booster: bool,
    /// Makes V0 of that.
    pub regulator: bool,
    /// Makes the bias levels of V0.
    pub follower: bool,
}

impl PowerControl {
    /// All three, for a module that has the logic supply only.
    pub const INTERNAL: Self = Self { booster: true, regulator: true, follower: true };

    pub(crate) fn bits(self) -> u8 {
        bit(opcode::BOOSTER_ON, self.booster)
            | bit(opcode::REGULATOR_ON, self.regulator)
            | bit(opcode::FOLLOWER_ON, self.follower)
    }
}

field_settings! { Config:
    AllOn => all_on, send_all_on;
    Bias => bias, send_bias;
    Contrast => contrast, send_contrast;
    Inverted => inverted, send_inverted;
    PowerControl => power, send_power;
    Ratio => ratio, send_ratio;
    StartLine => start_line, send_start_line;
}

impl Setting<Config> for Booster {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.booster = Some(*self);
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Steps) {
        chip.send_booster(out);
    }
}

impl Config {
    /// One switch serves the lamp test and power save.
    pub(crate) fn needs_all_points(&self) -> bool {
        self.all_on.0 || self.asleep
    }

    pub(crate) fn send_all_on(&self, out: &mut impl Steps) {
        out.command(&[opcode::ALL_POINTS_OFF | u8::from(self.needs_all_points())]);
    }

    pub(crate) fn send_bias(&self, out: &mut impl Steps) {
        out.command(&[opcode::BIAS | self.bias as u8]);
    }

    pub(crate) fn send_booster(&self, out: &mut impl Steps) {
        if let Some(booster) = self.booster {
            out.command(&[opcode::BOOSTER, booster as u8]);
        }
    }

    fn send_contrast(&self, out: &mut impl Steps) {
        out.command(&[opcode::VOLUME, self.contrast.0]);
    }

    pub(crate) fn send_inverted(&self, out: &mut impl Steps) {
        out.command(&[opcode::INVERT | u8::from(self.inverted.0)]);
    }

    pub(crate) fn send_power(&self, out: &mut impl Steps) {
        out.command(&[opcode::POWER_CONTROL | self.power.bits()]);
    }

    fn send_ratio(&self, out: &mut impl Steps) {
        out.command(&[opcode::RATIO | self.ratio.0]);
    }

    pub(crate) fn send_start_line(&self, out: &mut impl Steps) {
        let line = self.top_line.wrapping_add(self.start_line.0) % ROWS;
        out.command(&[opcode::START_LINE | line]);
    }

    pub(crate) fn send_voltage(&self, out: &mut impl Steps) {
        self.send_ratio(out);
        self.send_contrast(out);
    }
}
