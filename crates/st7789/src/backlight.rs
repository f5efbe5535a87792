//! The backlight on the chip's LEDPWM pin, and what the chip makes of the picture's content.

use dotglass_core::{
    Refusal,
    driver::{bit, dcs::Tuning},
};

use crate::opcode;

/// Whether the chip drives a backlight. It starts off.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Backlight {
    /// It does not.
    #[default]
    Off,
    /// It does, at the [`Brightness`].
    On,
    /// It does, and glides to each new [`Brightness`].
    Gliding,
}

/// The duty of the [`Backlight`], 0 to 255. It starts at 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Brightness(pub u8);

/// The [`Brightness`] below which an [`Adaptive`] backlight does not go.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct MinimumBrightness(pub u8);

/// The content for which the chip dims the backlight under dark pictures.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Adaptive {
    /// None.
    #[default]
    Off = 0,
    /// A user interface.
    Interface = 1,
    /// Still pictures.
    Still = 2,
    /// Moving pictures.
    Moving = 3,
}

/// How far the chip enhances colours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Vividness {
    /// Not at all.
    #[default]
    Off = 0x00,
    /// A little.
    Low = 0x80,
    /// More.
    Medium = 0x90,
    /// Most.
    High = 0xB0,
}

/// What the chip makes of the picture's content.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Enhancement {
    /// For the backlight.
    pub backlight: Adaptive,
    /// For the colours.
    pub colors: Vividness,
}

impl Backlight {
    pub(crate) fn tuning(&self) -> Result<Tuning, Refusal> {
        let bits = bit(opcode::BRIGHTNESS_ON | opcode::BACKLIGHT_ON, *self != Self::Off)
            | bit(opcode::DIMMING, *self == Self::Gliding);
        Tuning::new(opcode::BACKLIGHT, &[bits])
    }
}

impl Brightness {
    pub(crate) fn tuning(&self) -> Result<Tuning, Refusal> {
        Tuning::new(opcode::BRIGHTNESS, &[self.0])
    }
}

impl MinimumBrightness {
    pub(crate) fn tuning(&self) -> Result<Tuning, Refusal> {
        Tuning::new(opcode::MINIMUM_BRIGHTNESS, &[self.0])
    }
}

impl Enhancement {
    pub(crate) fn tuning(&self) -> Result<Tuning, Refusal> {
        Tuning::new(opcode::ENHANCEMENT, &[self.colors as u8 | self.backlight as u8])
    }
}
