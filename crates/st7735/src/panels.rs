//! The modules that the driver knows, in 16-bit colour. [`rgb444`] and [`rgb666`] hold the same in
//! 12 and 18 bits.
//!
//! The colour of a module's tab no longer tells which it is. Define any other with
//! [`panel!`](crate::panel), stating its offset under its own mirrors:
//!
//! ```
//! use dotglass_st7735::{ColorOrder, Config, Glass, InitSet, format::Color16, panel, panels::Tft128x160Green};
//!
//! panel! {
//!     /// A green tab with RGB glass, tuned as an ST7735S.
//!     struct Mine: Config, Color16 {
//!         glass: Glass::new(128, 160).at(2, 1),
//!         config: {
//!             let mut config = Tft128x160Green::CONFIG;
//!             config.color_order = ColorOrder::Rgb;
//!             config.init_set = Some(&InitSet::ST7735S);
//!             config
//!         },
//!     }
//! }
//! ```

use crate::{ColorOrder, Config, InitSet, RamSize};

const fn module(ram: RamSize, color_order: ColorOrder) -> Config {
    Config { ram, color_order, init_set: Some(&InitSet::USUAL), ..Config::DEFAULT }
}

macro_rules! presets {
    ($format:ident) => {
        use crate::{ColorOrder::*, Glass, RamSize::*, format::$format};

        crate::panel! {
            /// HTM0144A01, and most other 1.44" modules. Its datasheet gives no offset, colour order
            /// or inversion, so these are the usual ones for such glass. Its chip is unsettled, so
            /// it gets gamma and no voltages.
            pub struct Htm0144a01: Config, $format {
                glass: Glass::new(128, 128).at(2, 3),
                config: Config { ram: Ram132x132, color_order: Bgr, ..Config::DEFAULT },
            }

            /// A 1.44" module with 160 rows of RAM.
            pub struct Tft128x128Ram160: Config, $format {
                glass: Glass::new(128, 128).at(0, 32),
                config: module(Ram128x160, Bgr),
            }

            /// A 1.44" module with 162 rows of RAM. Its offset and colour order are inferred.
            pub struct Tft128x128Ram162: Config, $format {
                glass: Glass::new(128, 128).at(2, 33),
                config: module(Ram132x162, Bgr),
            }

            /// The 1.8" module known by its red tab.
            pub struct Tft128x160Red: Config, $format {
                glass: Glass::new(128, 160),
                config: module(Ram128x160, Bgr),
            }

            /// The 1.8" module known by its black tab.
            pub struct Tft128x160Black: Config, $format {
                glass: Glass::new(128, 160),
                config: module(Ram128x160, Rgb),
            }

            /// The 1.8" module known by its green tab. Some are a [`Tft128x160Rgb`] instead.
            pub struct Tft128x160Green: Config, $format {
                glass: Glass::new(128, 160).at(2, 1),
                config: module(Ram132x162, Bgr),
            }

            /// The 1.8" module that lies in RAM as the green tab does, but has RGB glass.
            pub struct Tft128x160Rgb: Config, $format {
                glass: Glass::new(128, 160).at(2, 1),
                config: module(Ram132x162, Rgb),
            }

            /// The 0.96" module. Other drivers disagree on its colour order.
            pub struct Tft80x160: Config, $format {
                glass: Glass::new(80, 160).at(24, 0),
                config: module(Ram128x160, Rgb),
            }

            /// The 0.96" module whose glass needs the chip's inversion.
            pub struct Tft80x160Inverted: Config, $format {
                glass: Glass::new(80, 160).at(26, 1),
                config: Config { negative_glass: true, ..module(Ram132x162, Bgr) },
            }
        }
    };
}

presets!(Color16);

/// The presets in 12-bit colour, drawn in [`Rgb444`](crate::format::Rgb444): a quarter less to keep
/// and to send. See [`ColorTable`](crate::ColorTable) if their colours come out wrong.
pub mod rgb444 {
    use super::{Config, module};

    presets!(Color12);
}

/// The presets in 18-bit colour, drawn in `Rgb666`.
pub mod rgb666 {
    use super::{Config, module};

    presets!(Color18);
}
