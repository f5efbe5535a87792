//! The modules that the driver knows.
//!
//! Define any other with [`panel!`], from a preset or from a chip's `Config::DEFAULT`:
//!
//! ```
//! use dotglass_ssd1325::{DisplayOffset, Glass, format::Gray4Rows, panel, panels::Nhd2712864, ssd1325};
//!
//! panel! {
//!     /// 128x64 glass on other COM pins than Newhaven's.
//!     struct Mine: ssd1325::Config, Gray4Rows {
//!         glass: Glass::new(128, 64),
//!         config: {
//!             let mut config = Nhd2712864::CONFIG;
//!             config.display_offset = DisplayOffset(64);
//!             config
//!         },
//!     }
//! }
//! ```

use dotglass_core::{
    Contrast, Direction, Glass,
    driver::oled::{Clock, DisplayOffset, Precharge},
    format::Gray4Rows,
    panel,
};

use crate::{
    config::Config,
    ssd1325,
    ssd1327::{self, SecondPrecharge},
};

panel! {
    /// NHD-2.7-12864UC, and Adafruit's 2.7" module: an SSD1325 on 128x64 glass.
    pub struct Nhd2712864: ssd1325::Config, Gray4Rows {
        glass: Glass::new(128, 64),
        config: Config { display_offset: DisplayOffset(0x4C), ..ssd1325::Config::DEFAULT },
    }

    /// Seeed's Grove 96x96 module, an SSD1327. It is upright as in Seeed's library; for u8g2's way
    /// up, turn it by [`Deg180`](crate::Rotation::Deg180).
    pub struct Grove96x96: ssd1327::Config, Gray4Rows {
        glass: Glass::new(96, 96).at(16, 0),
        config: Config {
            segments: Direction::Normal,
            commons: Direction::Normal,
            contrast: Contrast(0x53),
            display_offset: DisplayOffset(0x60),
            clock: Clock { oscillator: 0, divider: 2 },
            precharge: Precharge { phase1: 1, phase2: 5 },
            extras: ssd1327::Extras { second_precharge: SecondPrecharge(1), ..ssd1327::Config::DEFAULT.extras },
            ..ssd1327::Config::DEFAULT
        },
    }

    /// Waveshare's and Adafruit's 128x128 modules, an SSD1327.
    pub struct Oled128x128: ssd1327::Config, Gray4Rows {
        glass: Glass::new(128, 128),
        config: ssd1327::Config::DEFAULT,
    }
}
