//! The modules that the driver knows.
//!
//! Define any other with [`panel!`], from a preset or from [`Config::DEFAULT`]:
//!
//! ```
//! use dotglass_ssd1315::{Config, Glass, Iref, format::MonoPages, panel, panels::Oled64x48};
//!
//! panel! {
//!     /// A dim 64x48 board whose glass starts at column 30.
//!     struct Mine: Config, MonoPages {
//!         glass: Glass::new(64, 48).at(30, 0),
//!         config: {
//!             let mut config = Oled64x48::CONFIG;
//!             config.iref = Iref::Internal30uA;
//!             config
//!         },
//!     }
//! }
//! ```

use dotglass_core::{
    Contrast, Glass,
    driver::oled::{Clock, Precharge},
    format::MonoPages,
    panel,
};

use crate::{
    config::Config,
    settings::{ChargePump, ComPins, Iref, Variant, Vcomh},
};

const SHORT: Precharge = Config::DEFAULT.precharge;
const LONG: Precharge = Precharge { phase1: 1, phase2: 15 };

/// The settings in which the SSD1306 glass of other drivers differs.
const fn ssd1306(com_pins: ComPins, contrast: u8, precharge: Precharge, vcomh: Vcomh) -> Config {
    let (variant, iref) = (Variant::Ssd1306, Iref::Untouched);
    Config {
        variant,
        iref,
        com_pins,
        contrast: Contrast(contrast),
        precharge,
        vcomh,
        ..Config::DEFAULT
    }
}

panel! {
    /// HTM-OLED0.96-SPI-03A: an SSD1315 on 128x64 glass.
    pub struct HtmOled096: Config, MonoPages {
        glass: Glass::new(128, 64),
        config: Config::DEFAULT,
    }

    /// The common 0.96" SSD1306 module.
    pub struct Oled128x64: Config, MonoPages {
        glass: Glass::new(128, 64),
        config: ssd1306(ComPins::Alternating, 0x7F, SHORT, Vcomh::Percent77),
    }

    /// A 0.96" module whose chip is known to be an SSD1306B.
    pub struct Oled128x64Ssd1306b: Config, MonoPages {
        glass: Glass::new(128, 64),
        config: Config { variant: Variant::Ssd1306b, ..Config::DEFAULT },
    }

    /// The 1.54" and 2.42" SSD1309 modules, which make the panel's supply themselves.
    pub struct Oled128x64Ssd1309: Config, MonoPages {
        glass: Glass::new(128, 64),
        config: Config {
            variant: Variant::Ssd1309,
            charge_pump: ChargePump::Off,
            iref: Iref::External,
            clock: Clock { oscillator: 7, divider: 1 },
            ..Config::DEFAULT
        },
    }

    /// The 0.91" SSD1306 module.
    pub struct Oled128x32: Config, MonoPages {
        glass: Glass::new(128, 32),
        config: ssd1306(ComPins::Sequential, 0x8F, LONG, Vcomh::Percent77),
    }

    /// The 0.69" SSD1306 module.
    pub struct Oled96x16: Config, MonoPages {
        glass: Glass::new(96, 16),
        config: ssd1306(ComPins::Sequential, 0xAF, LONG, Vcomh::Percent77),
    }

    /// The 0.42" SSD1306 module, which has no IREF resistor.
    pub struct Oled72x40: Config, MonoPages {
        glass: Glass::new(72, 40).at(28, 0),
        config: Config { iref: Iref::Internal30uA, ..ssd1306(ComPins::Alternating, 0xAF, SHORT, Vcomh::Percent77) },
    }

    /// The 0.66" SSD1306 module.
    pub struct Oled64x48: Config, MonoPages {
        glass: Glass::new(64, 48).at(32, 0),
        config: ssd1306(ComPins::Alternating, 0xCF, SHORT, Vcomh::Percent65),
    }

    /// The 0.49" SSD1306 module.
    pub struct Oled64x32: Config, MonoPages {
        glass: Glass::new(64, 32).at(32, 0),
        config: ssd1306(ComPins::Alternating, 0xCF, SHORT, Vcomh::Percent65),
    }
}
