//! A title in a fast font, above a console that takes `write!` and scrolls.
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
#![no_std]
#![no_main]

use dotglass_fonts::{
    FontStyle,
    ascii::{FONT_6X10, FONT_8X13_BOLD},
};
use dotglass_ssd1315::{
    Paint, Ssd1315,
    bus::Spi4,
    panels,
    text::{Console, FixedFont},
};
use embedded_graphics::{
    pixelcolor::BinaryColor::{Off, On},
    prelude::*,
    text::{Baseline, Text},
};
use embedded_hal_bus::spi::ExclusiveDevice;
use rp2040_hal::{entry, fugit::RateExtU32, gpio::PinState::High};

const FONT: FixedFont = FixedFont::new(&FONT_6X10).unwrap();

#[entry]
fn main() -> ! {
    let (pins, serial, mut timer) = pico::start();
    let spi = serial.spi(pins.gpio18, pins.gpio19, 10.MHz());
    let cs = pins.gpio17.into_push_pull_output_in_state(High);
    let dc = pins.gpio20.into_push_pull_output();
    let reset = pins.gpio21.into_push_pull_output();

    let bus = Spi4::new(ExclusiveDevice::new(spi, cs, timer).unwrap(), dc);
    let mut display =
        Ssd1315::builder(bus, panels::HtmOled096).reset_pin(reset).init(&mut timer).unwrap();

    let style = FontStyle::new(&FONT_8X13_BOLD, On);
    display.text(&Text::with_baseline("Readings", Point::zero(), style, Baseline::Top));

    let mut console = Console::<_, 21, 5>::new(FONT, On, Off);
    console.set_origin(Point::new(0, 14));
    screens::readings(&mut console).unwrap();
    console.draw(&mut display);

    display.flush().unwrap();
    pico::rest()
}
