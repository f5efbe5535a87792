//! Everything that an SSD1327 is told.

use dotglass_core::{
    Direction,
    driver::oled::{Gpio, Lock},
};

use super::settings::{GrayTable, Regulator, SecondPrecharge};

/// The settings of an SSD1327.
pub type Config = crate::config::Config<Extras>;

/// The settings that the SSD1325 lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Extras {
    /// Where the logic's supply comes from.
    pub regulator: Regulator,
    /// Whether the board makes VSL.
    pub external_vsl: bool,
    /// The brightness of each level.
    pub gray_table: GrayTable,
    /// The phase after the precharge.
    pub second_precharge: SecondPrecharge,
    /// The level of the spare pin.
    pub gpio: Gpio,
    pub(crate) lock: Lock,
}

impl Config {
    /// The values for the usual 128x128 glass.
    pub const DEFAULT: Self = Self {
        segments: Direction::Reversed,
        ..Self::base(Extras {
            regulator: Regulator::On,
            external_vsl: false,
            gray_table: GrayTable::DISTINCT,
            second_precharge: SecondPrecharge(15),
            gpio: Gpio::Low,
            lock: Lock(false),
        })
    };
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}
