//! The modules that the driver knows, once for each level of the FS pin.
//!
//! FS selects 8 or 6 pixels a byte, and no command changes or reports it, so firmware has to say
//! how it is wired. If the picture repeats or is torn into stripes, take the other module.
//!
//! Define any other panel with [`panel!`](crate::panel), in [`MonoRows8`](crate::format::MonoRows8)
//! for FS low or [`MonoRows6`](crate::format::MonoRows6) for FS high. It can have 80 bytes a row and
//! 128 rows, and must be single scan, as the presets are taken to be.
//!
//! ```
//! use dotglass_t6963c::{Config, Glass, Variant, format::MonoRows6, panel};
//!
//! panel! {
//!     /// A 192x64 board with an RA6963 and 32 KiB, whose FS pin is tied high.
//!     struct Mine: Config, MonoRows6 {
//!         glass: Glass::new(192, 64),
//!         config: {
//!             let mut config = Config::DEFAULT;
//!             config.variant = Variant::Ra6963;
//!             config.ram_kib = 32;
//!             config
//!         },
//!     }
//! }
//! ```

macro_rules! presets {
    ($format:ident) => {
        presets! { $format:
            /// NHD-24064WG: a T6963C on 240x64 glass. It has 40 columns, as FS high needs them.
            Nhd24064wg 240 64 Some(crate::Strap::Columns40),
            /// A 128x64 module with 8 KiB.
            Lcd128x64 128 64 None,
            /// A 128x128 module with 8 KiB.
            Lcd128x128 128 128 None,
            /// A 160x80 module with 8 KiB.
            Lcd160x80 160 80 None,
            /// A 160x128 module with 8 KiB.
            Lcd160x128 160 128 None,
            /// A 240x128 module with 8 KiB.
            Lcd240x128 240 128 None,
        }
    };
    ($format:ident: $($(#[$doc:meta])* $name:ident $width:literal $height:literal $strap:expr,)+) => {
        dotglass_core::panel! {$(
            $(#[$doc])*
            pub struct $name: crate::Config, dotglass_core::format::$format {
                glass: dotglass_core::Glass::new($width, $height),
                config: crate::Config {
                    strap: $strap,
                    timed_waits: crate::TimedWaits::FROM_64_ROWS,
                    ..crate::Config::DEFAULT
                },
            }
        )+}
    };
}

/// The modules with FS low: 8 pixels a byte, and characters of 8x8.
pub mod fs_low {
    presets!(MonoRows8);
}

/// The modules with FS high: 6 pixels a byte, and characters of 6x8.
pub mod fs_high {
    presets!(MonoRows6);
}
