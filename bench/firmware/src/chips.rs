//! For each chip: the panel that our driver gets, the height of its bands, and its bus.
//!
//! A peer gets the same SPI clock. The RP2040 divides 10, 15 and 20 MHz down to 8.93, 12.5 and 15.63.

/// Defines the module of a chip on 4-wire SPI.
macro_rules! on_spi {
    ($chip:ident: $panel:path, $band_rows:literal, $megahertz:literal MHz) => {
        pub mod $chip {
            use dotglass_core::bus::{Bus, Spi4};
            use embedded_hal::{delay::DelayNs, digital::OutputPin};
            use rp2040_hal::fugit::HertzU32;

            pub use $panel as Panel;

            pub const BAND_ROWS: usize = $band_rows;
            pub const CLOCK: HertzU32 = HertzU32::MHz($megahertz);

            #[inline]
            pub fn connect() -> (impl Bus, impl OutputPin, impl DelayNs) {
                let (spi, dc, reset, delay) = crate::board::spi(CLOCK);
                (Spi4::new(spi, dc), reset, delay)
            }
        }
    };
}

// A band is a page of eight pixel rows, but on the ST7735 the seven rows that fit in 2 KiB.
on_spi!(ssd1315: dotglass_ssd1315::panels::HtmOled096, 1, 10 MHz);
on_spi!(st7565r: dotglass_st7565r::panels::Htg12864, 1, 20 MHz);
on_spi!(st7735: dotglass_st7735::panels::Htm0144a01, 7, 15 MHz);
on_spi!(ssd1848: dotglass_ssd1848::panels::Htg9696a, 8, 10 MHz);

pub mod t6963c {
    pub use dotglass_t6963c::panels::fs_low::Nhd24064wg as Panel;

    pub use crate::board::i8080 as connect;

    pub const BAND_ROWS: usize = 8;
}
