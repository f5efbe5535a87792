//! A 16-gray OLED on 3-wire SPI, where D/C travels as a ninth bit and needs no pin.
//!
//! The HTM-OLED0.96 and the HTM0144A01 bring out 4-wire SPI only, and the HTG9696A's datasheet does
//! not name its SPI pins. This is for an SSD1327 board whose bus straps can be set to 3-wire SPI.
//! On a bare SSD1315, ST7735 or SSD1848 the bus is made the same way.
//!
//! | 128x128 OLED | Signal | Pico |
//! |--------------|--------|------|
//! | GND, DC      |        | GND  |
//! | VCC          |        | 3V3  |
//! | CLK          | SCK    | GP18 |
//! | DIN          | MOSI   | GP19 |
//! | CS           | CS     | GP17 |
//! | RST          | Reset  | GP21 |
#![no_std]
#![no_main]

use dotglass_ssd1325::{Ssd1327, bus::Spi3, panels};
use embedded_hal_bus::spi::ExclusiveDevice;
use rp2040_hal::{entry, fugit::RateExtU32, gpio::PinState::High};

#[entry]
fn main() -> ! {
    let (pins, serial, mut timer) = pico::start();
    let spi = serial.spi(pins.gpio18, pins.gpio19, 6.MHz());
    let cs = pins.gpio17.into_push_pull_output_in_state(High);
    let reset = pins.gpio21.into_push_pull_output();

    let bus = Spi3::new(ExclusiveDevice::new(spi, cs, timer).unwrap());
    let mut display =
        Ssd1327::builder(bus, panels::Oled128x128).reset_pin(reset).init(&mut timer).unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush().unwrap();
    pico::rest()
}
