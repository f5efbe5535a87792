//! An OLED on I2C.
//!
//! The HTM-OLED0.96 brings out 4-wire SPI only. This is for the common four-pin SSD1315 or SSD1306
//! board, which has its own pull-ups and reset circuit.
//!
//! | 128x64 OLED | Signal | Pico |
//! |-------------|--------|------|
//! | GND         |        | GND  |
//! | VCC         |        | 3V3  |
//! | SCL         | SCL    | GP5  |
//! | SDA         | SDA    | GP4  |
#![no_std]
#![no_main]

use dotglass_ssd1315::{
    Ssd1315,
    bus::{Address, I2c},
    panels,
};
use embedded_hal::delay::DelayNs;
use rp2040_hal::{entry, fugit::RateExtU32};

#[entry]
fn main() -> ! {
    let (pins, serial, mut timer) = pico::start();
    let i2c = serial.i2c(pins.gpio4, pins.gpio5, 400.kHz());
    // The board's reset circuit may let go later than the Pico starts.
    timer.delay_ms(100);

    let bus = I2c::new(i2c, Address::Primary);
    let mut display = Ssd1315::builder(bus, panels::Oled128x64).init(&mut timer).unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush().unwrap();
    pico::rest()
}
