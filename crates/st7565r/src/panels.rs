//! The modules that the driver knows.
//!
//! Modules sold under one name differ by volts, so expect to tune the contrast. Define any other
//! with [`panel!`], from a preset or from [`Config::DEFAULT`]:
//!
//! ```
//! use dotglass_st7565r::{Bias, Config, Glass, format::MonoPages, panel};
//!
//! panel! {
//!     /// A module whose glass starts at column 4, and whose picture began halfway down.
//!     struct Mine: Config, MonoPages {
//!         glass: Glass::new(128, 64).at(4, 0),
//!         config: {
//!             let mut config = Config::DEFAULT;
//!             config.top_line = 32;
//!             config.bias = Bias::Seventh;
//!             config
//!         },
//!     }
//! }
//! ```

use dotglass_core::{Contrast, Direction, Glass, format::MonoPages, panel};

use crate::{Bias, Booster, Config, PowerUp, Ratio, Variant};

/// An ST7565R whose glass is upright with the rows reversed.
const fn rows_reversed(ratio: u8, contrast: u8) -> Config {
    Config {
        ratio: Ratio(ratio),
        contrast: Contrast(contrast),
        booster: Some(Booster::Times4),
        ..Config::DEFAULT
    }
}

/// An ST7565R whose glass is upright with the columns reversed.
const fn columns_reversed(ratio: u8, contrast: u8) -> Config {
    Config {
        segments: Direction::Reversed,
        commons: Direction::Normal,
        ..rows_reversed(ratio, contrast)
    }
}

const fn st7567(ratio: u8, contrast: u8) -> Config {
    Config {
        variant: Variant::St7567,
        bias: Bias::Seventh,
        booster: None,
        ..columns_reversed(ratio, contrast)
    }
}

panel! {
    /// HTG12864-20C: 128x64 glass.
    ///
    /// Two facts are unsettled. Its datasheet names the ST7565R but has the ST7567's pins, so the
    /// preset sends only what both have. And one label there starts the glass at column 4, where
    /// the bytes and the memory map say 0.
    pub struct Htg12864: Config, MonoPages {
        glass: Glass::new(128, 64),
        config: Config { power_up: PowerUp::CircuitsFirst, ..Config::DEFAULT },
    }

    /// EA DOGM128.
    pub struct Dogm128: Config, MonoPages {
        glass: Glass::new(128, 64),
        config: columns_reversed(7, 0x16),
    }

    /// EA DOGL128.
    pub struct Dogl128: Config, MonoPages {
        glass: Glass::new(128, 64),
        config: columns_reversed(7, 0x10),
    }

    /// EA DOGM132.
    pub struct Dogm132: Config, MonoPages {
        glass: Glass::new(132, 32),
        config: columns_reversed(3, 0x1F),
    }

    /// Newhaven NHD-C12864.
    pub struct NhdC12864: Config, MonoPages {
        glass: Glass::new(128, 64).at(4, 0),
        config: columns_reversed(5, 0x2A),
    }

    /// Newhaven NHD-C12832.
    pub struct NhdC12832: Config, MonoPages {
        glass: Glass::new(128, 32),
        config: rows_reversed(3, 0x0A),
    }

    /// ERC12864-1, with an ST7565.
    pub struct Erc12864St7565: Config, MonoPages {
        glass: Glass::new(128, 64),
        config: rows_reversed(7, 0x05),
    }

    /// ERC12864, with an ST7567.
    pub struct Erc12864St7567: Config, MonoPages {
        glass: Glass::new(128, 64).at(4, 0),
        config: st7567(6, 0x27),
    }

    /// JLX12864, with an ST7567.
    pub struct Jlx12864St7567: Config, MonoPages {
        glass: Glass::new(128, 64).at(4, 0),
        config: st7567(3, 0x0A),
    }

    /// JLX12864, with an ST7565.
    pub struct Jlx12864St7565: Config, MonoPages {
        glass: Glass::new(128, 64).at(4, 0),
        config: columns_reversed(5, 0x2A),
    }

    /// The 128x64 module with four pins: an ST7567S on I2C, at the address `0x3F`.
    pub struct Lcd128x64St7567s: Config, MonoPages {
        glass: Glass::new(128, 64),
        config: Config { variant: Variant::St7567s, contrast: Contrast(0x20), ..Config::DEFAULT },
    }

    /// The mini12864 of 3D printers, with a UC1701.
    pub struct Mini12864: Config, MonoPages {
        glass: Glass::new(128, 64),
        config: Config { variant: Variant::Uc1701, ..rows_reversed(3, 0x27) },
    }
}
