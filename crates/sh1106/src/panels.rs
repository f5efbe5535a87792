//! The modules that the driver knows.
//!
//! Define any other with [`panel!`], from a preset or from [`Config::DEFAULT`]:
//!
//! ```
//! use dotglass_sh1106::{Config, Glass, PumpVoltage, format::MonoPages, panel};
//!
//! panel! {
//!     /// Bright glass on every output of the chip.
//!     struct Mine: Config, MonoPages {
//!         glass: Glass::new(132, 64),
//!         config: {
//!             let mut config = Config::DEFAULT;
//!             config.pump_voltage = PumpVoltage::Volts9;
//!             config
//!         },
//!     }
//! }
//! ```

use dotglass_core::{Glass, format::MonoPages, panel};

use crate::config::Config;

panel! {
    /// The common 1.3" module, whose glass is on the middle 128 of the 132 columns.
    pub struct Oled128x64: Config, MonoPages {
        glass: Glass::new(128, 64).at(2, 0),
        config: Config::DEFAULT,
    }
}
