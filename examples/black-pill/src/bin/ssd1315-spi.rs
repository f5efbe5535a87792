//! An OLED on 4-wire SPI.
//!
//! | HTM-OLED0.96 | Signal | Black Pill |
//! |--------------|--------|------------|
//! | 1 GND        |        | GND        |
//! | 2 VCC        |        | 3V3        |
//! | 3 SCL        | SCK    | PA5        |
//! | 4 SDA        | MOSI   | PA7        |
//! | 5 RES        | Reset  | PA1        |
//! | 6 DC         | D/C    | PA2        |
//! | 7 CS         | CS     | PA3        |
#![no_std]
#![no_main]

use black_pill::{Board, output};
use cortex_m_rt::entry;
use dotglass_ssd1315::{Ssd1315, bus::Spi4, panels};
use embedded_hal_bus::spi::ExclusiveDevice;
use stm32f4xx_hal::{
    gpio::PinState::{High, Low},
    prelude::*,
};

#[entry]
fn main() -> ! {
    let Board { a, spi, mut delay, .. } = Board::take();
    let spi = spi.connect(a.pa5, a.pa7, 6.MHz());
    let cs = output(a.pa3, High);
    let dc = output(a.pa2, Low);
    let reset = output(a.pa1, Low);

    let bus = Spi4::new(ExclusiveDevice::new(spi, cs, delay).unwrap(), dc);
    let mut display =
        Ssd1315::builder(bus, panels::HtmOled096).reset_pin(reset).init(&mut delay).unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush().unwrap();
    black_pill::rest()
}
