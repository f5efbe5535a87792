//! Everything that an SSD1325 is told.

use dotglass_core::driver::oled::{Clock, Precharge};

use super::settings::{Compensation, CurrentRange, GraySteps, RowPeriod, Supply, Vsl};
use crate::settings::{PrechargeVoltage, Vcomh};

/// The settings of an SSD1325.
pub type Config = crate::config::Config<Extras>;

/// The settings that the SSD1327 lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Extras {
    /// Where the panel's supply comes from.
    pub supply: Supply,
    /// The wiring of the VSL pin.
    pub vsl: Vsl,
    /// The scale of the contrast.
    pub current_range: CurrentRange,
    /// The brightness of each level.
    pub gray_steps: GraySteps,
    /// The time given to a row.
    pub row_period: RowPeriod,
    /// The compensation of the precharge.
    pub compensation: Compensation,
}

impl Config {
    /// Newhaven's values, but for the offset of its glass.
    pub const DEFAULT: Self = Self {
        clock: Clock { oscillator: 9, divider: 2 },
        precharge: Precharge { phase1: 5, phase2: 5 },
        precharge_voltage: PrechargeVoltage(0x10),
        vcomh: Vcomh(0x1C),
        ..Self::base(Extras {
            supply: Supply::External,
            vsl: Vsl::Newhaven,
            current_range: CurrentRange::Full,
            gray_steps: GraySteps::NEWHAVEN,
            row_period: RowPeriod(0x51),
            compensation: Compensation::Level(2),
        })
    };
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}
