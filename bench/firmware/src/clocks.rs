//! The fastest clock of each chip's bus, in hertz, for our driver and its peers alike.
//!
//! The RP2040 divides 10, 15 and 20 MHz down to 8.93, 12.5 and 15.63.

pub const SSD1315: u32 = 10_000_000;
pub const SSD1848: u32 = 10_000_000;
pub const ST7565R: u32 = 20_000_000;
pub const ST7735: u32 = 15_000_000;
pub const ST7789: u32 = 62_500_000;
pub const I2C: u32 = 400_000;
