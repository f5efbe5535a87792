//! An LCD on 4-wire SPI, mounted upside down.
//!
//! | HTG12864-20C            | Signal | Black Pill |
//! |-------------------------|--------|------------|
//! | 1 /CS1                  | CS     | PA3        |
//! | 2 /RES                  | Reset  | PA1        |
//! | 3 A0                    | D/C    | PA2        |
//! | 12 DB6                  | SCK    | PA5        |
//! | 13 DB7                  | MOSI   | PA7        |
//! | 4 to 11, 26 C86, 28 VDD |        | 3V3        |
//! | 14 VSS, 27 P/S          |        | GND        |
//!
//! The HTG12864-20C also needs a capacitor between pins 17 and 18: see docs/wiring.md.
#![no_std]
#![no_main]

use black_pill::{Board, output};
use cortex_m_rt::entry;
use dotglass_st7565r::{Rotation, St7565r, bus::Spi4, panels};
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
    let mut display = St7565r::builder(bus, panels::Htg12864)
        .reset_pin(reset)
        .rotation(Rotation::Deg180)
        .init(&mut delay)
        .unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush().unwrap();
    black_pill::rest()
}
