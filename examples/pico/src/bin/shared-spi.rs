//! An OLED and an LCD on one SPI bus.
//!
//! | HTM-OLED0.96 | Signal | Pico |
//! |--------------|--------|------|
//! | 1 GND        |        | GND  |
//! | 2 VCC        |        | 3V3  |
//! | 3 SCL        | SCK    | GP18 |
//! | 4 SDA        | MOSI   | GP19 |
//! | 5 RES        | Reset  | GP21 |
//! | 6 DC         | D/C    | GP20 |
//! | 7 CS         | CS     | GP17 |
//!
//! | HTG12864-20C            | Signal | Pico |
//! |-------------------------|--------|------|
//! | 1 /CS1                  | CS     | GP13 |
//! | 2 /RES                  | Reset  | GP11 |
//! | 3 A0                    | D/C    | GP12 |
//! | 12 DB6                  | SCK    | GP18 |
//! | 13 DB7                  | MOSI   | GP19 |
//! | 4 to 11, 26 C86, 28 VDD |        | 3V3  |
//! | 14 VSS, 27 P/S          |        | GND  |
//!
//! The HTG12864-20C also needs a capacitor between pins 17 and 18: see docs/wiring.md.
#![no_std]
#![no_main]

use core::cell::RefCell;

use dotglass_ssd1315::{Ssd1315, bus::Spi4, panels::HtmOled096};
use dotglass_st7565r::{St7565r, panels::Htg12864};
use embedded_hal_bus::spi::RefCellDevice;
use rp2040_hal::{entry, fugit::RateExtU32, gpio::PinState::High};

#[entry]
fn main() -> ! {
    let (pins, serial, mut timer) = pico::start();
    // The slower of the two chips sets the rate.
    let spi = RefCell::new(serial.spi(pins.gpio18, pins.gpio19, 10.MHz()));
    // Both chips are deselected before either is spoken to.
    let oled_cs = pins.gpio17.into_push_pull_output_in_state(High);
    let lcd_cs = pins.gpio13.into_push_pull_output_in_state(High);

    let device = RefCellDevice::new(&spi, oled_cs, timer).unwrap();
    let bus = Spi4::new(device, pins.gpio20.into_push_pull_output());
    let mut oled = Ssd1315::builder(bus, HtmOled096)
        .reset_pin(pins.gpio21.into_push_pull_output())
        .init(&mut timer)
        .unwrap();

    let device = RefCellDevice::new(&spi, lcd_cs, timer).unwrap();
    let bus = Spi4::new(device, pins.gpio12.into_push_pull_output());
    let mut lcd = St7565r::builder(bus, Htg12864)
        .reset_pin(pins.gpio11.into_push_pull_output())
        .init(&mut timer)
        .unwrap();

    let Ok(()) = screens::greeting(&mut oled);
    let Ok(()) = screens::progress(&mut lcd, 60);
    oled.flush().unwrap();
    lcd.flush().unwrap();
    pico::rest()
}
