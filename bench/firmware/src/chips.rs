//! For each chip: the panel that our driver gets, the height of its bands, and its bus.

#[cfg(feature = "blocking")]
use {
    dotglass_core::bus::Bus,
    embedded_hal::{delay::DelayNs, digital::OutputPin},
};

/// Defines the module of a chip on 4-wire SPI.
macro_rules! on_spi {
    ($chip:ident: $panel:path, $band_rows:literal, $clock:ident) => {
        pub mod $chip {
            pub use $panel as Panel;

            pub const BAND_ROWS: usize = $band_rows;
            pub const CLOCK: u32 = crate::clocks::$clock;

            #[cfg(feature = "blocking")]
            #[inline]
            pub fn connect() -> (impl super::Bus, impl super::OutputPin, impl super::DelayNs) {
                let (spi, dc, reset, delay) = crate::board::spi(CLOCK);
                (dotglass_core::bus::Spi4::new(spi, dc), reset, delay)
            }
        }
    };
}

// A band is a page of eight pixel rows, but on a TFT the rows that fit in 2 KiB.
on_spi!(ssd1315: dotglass_ssd1315::panels::HtmOled096, 1, SSD1315);
on_spi!(st7565r: dotglass_st7565r::panels::Htg12864, 1, ST7565R);
on_spi!(st7735: dotglass_st7735::panels::Htm0144a01, 7, ST7735);
on_spi!(ssd1848: dotglass_ssd1848::panels::Htg9696a, 8, SSD1848);
on_spi!(st7789: dotglass_st7789::panels::Tft240x240, 4, ST7789);

#[cfg(feature = "blocking")]
pub mod ssd1315_i2c {
    use dotglass_core::bus::{Address, I2c};

    pub use super::ssd1315::Panel;
    use super::{Bus, DelayNs, OutputPin};

    #[inline]
    pub fn connect() -> (impl Bus, impl OutputPin, impl DelayNs) {
        let (i2c, reset, delay) = crate::board::i2c(crate::clocks::I2C);
        (I2c::new(i2c, Address::Primary), reset, delay)
    }
}

#[cfg(feature = "blocking")]
pub mod t6963c {
    pub use dotglass_t6963c::panels::fs_low::Nhd24064wg as Panel;

    pub use crate::parallel::i8080 as connect;

    pub const BAND_ROWS: usize = 8;
}
