//! A TFT with no frame buffer: what is drawn goes straight to the glass.
//!
//! | HTM0144A01    | Signal | Black Pill |
//! |---------------|--------|------------|
//! | 1 VDD, 8 LED+ |        | 3V3        |
//! | 2 VSS         |        | GND        |
//! | 3 /CS         | CS     | PA3        |
//! | 4 /RST        | Reset  | PA1        |
//! | 5 D/C         | D/C    | PA2        |
//! | 6 SDA         | MOSI   | PA7        |
//! | 7 SCK         | SCK    | PA5        |
#![no_std]
#![no_main]

use black_pill::{Board, output};
use cortex_m_rt::entry;
use dotglass_st7735::{Direct, St7735, bus::Spi4, panels};
use embedded_hal_bus::spi::ExclusiveDevice;
use stm32f4xx_hal::{
    gpio::PinState::{High, Low},
    prelude::*,
};

#[entry]
fn main() -> ! {
    let Board { a, spi, mut delay, .. } = Board::take();
    let spi = spi.connect(a.pa5, a.pa7, 12.MHz());
    let cs = output(a.pa3, High);
    let dc = output(a.pa2, Low);
    let reset = output(a.pa1, Low);

    let bus = Spi4::new(ExclusiveDevice::new(spi, cs, delay).unwrap(), dc);
    let mut display = St7735::builder(bus, panels::Htm0144a01)
        .reset_pin(reset)
        .buffer(Direct::new())
        .init(&mut delay)
        .unwrap();

    // Drawing sends, so it can fail, and there is nothing to flush.
    screens::greeting(&mut display).unwrap();
    black_pill::rest()
}
