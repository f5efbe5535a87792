//! The settings of the supply that makes the LCD's voltages.

use dotglass_core::driver::bit;

use crate::opcode;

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
/// On Sitronix's chips, V0 = (3 + ratio / 2) × (99 + contrast) / 162 × 2.1 V. A ratio and a
/// [`Contrast`](crate::Contrast) that pass the chip's limit together are refused with [`Conflict`](crate::Refusal::Conflict), so lower
/// the one before raising the other.
///
/// | Highest contrast at ratio | 0 to 4 | 5 | 6 | 7 |
/// |---|---|---|---|---|
/// | ST7565R, ST7567, ST7567S: 12 V | 63 | 63 | 55 | 43 |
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
    /// 6. Not on the ST7567 and ST7567S.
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

/// What an init does first: set V0, or start the circuits that make it. Both orders are in use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PowerUp {
    /// The ratio and the contrast, as the chip's maker has it.
    VoltageFirst,
    /// The circuits, as the HTG12864-20C's datasheet has it.
    CircuitsFirst,
}
