//! The modules that the driver knows, in portrait and in 16-bit colour. [`rgb444`] and [`rgb666`] hold
//! the same in 12 and 18 bits. Their offsets agree with Adafruit's library and with TFT_eSPI.
//!
//! Give the builder another [`offset`](crate::Builder::offset), or define any other with
//! [`panel!`](crate::panel):
//!
//! ```
//! use dotglass_st7789::{ColorOrder, Config, Glass, format::Color16, panel};
//!
//! panel! {
//!     /// A 2.8" module with TN glass, which needs no inversion.
//!     struct Mine: Config, Color16 {
//!         glass: Glass::new(240, 320),
//!         config: {
//!             let mut config = Config::DEFAULT;
//!             config.color_order = ColorOrder::Bgr;
//!             config.negative_glass = false;
//!             config
//!         },
//!     }
//! }
//! ```

macro_rules! presets {
    ($format:ident) => {
        use crate::{Config, Glass, format::$format};

        crate::panel! {
            /// The square 1.3" and 1.54" modules.
            pub struct Tft240x240: Config, $format {
                glass: Glass::new(240, 240),
                config: Config::DEFAULT,
            }

            /// The 2.0" module, which shows all of RAM.
            pub struct Tft240x320: Config, $format {
                glass: Glass::new(240, 320),
                config: Config::DEFAULT,
            }

            /// The 1.14" module.
            pub struct Tft135x240: Config, $format {
                glass: Glass::new(135, 240).at(52, 40),
                config: Config::DEFAULT,
            }

            /// The 1.9" module.
            pub struct Tft170x320: Config, $format {
                glass: Glass::new(170, 320).at(35, 0),
                config: Config::DEFAULT,
            }

            /// The 1.47" module with round corners.
            pub struct Tft172x320: Config, $format {
                glass: Glass::new(172, 320).at(34, 0),
                config: Config::DEFAULT,
            }

            /// The 1.69" module with round corners.
            pub struct Tft240x280: Config, $format {
                glass: Glass::new(240, 280).at(0, 20),
                config: Config::DEFAULT,
            }
        }
    };
}

presets!(Color16);

/// The presets in 12-bit colour, drawn in [`Rgb444`](crate::format::Rgb444): a quarter less to keep
/// and to send. A chip strapped for the 8080-II bus lacks it.
pub mod rgb444 {
    presets!(Color12);
}

/// The presets in 18-bit colour, drawn in `Rgb666`.
pub mod rgb666 {
    presets!(Color18);
}
