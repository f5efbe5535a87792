//! An LCD on SPI with its chip select tied low, to save a pin.
//!
//! | HTG12864-20C            | Signal | Pico |
//! |-------------------------|--------|------|
//! | 1 /CS1                  | CS     | GND  |
//! | 2 /RES                  | Reset  | GP21 |
//! | 3 A0                    | D/C    | GP20 |
//! | 12 DB6                  | SCK    | GP18 |
//! | 13 DB7                  | MOSI   | GP19 |
//! | 4 to 11, 26 C86, 28 VDD |        | 3V3  |
//! | 14 VSS, 27 P/S          |        | GND  |
//!
//! The HTG12864-20C also needs a capacitor between pins 17 and 18: see docs/wiring.md.
//!
//! Nothing realigns the chip's bit counter now, so one stray clock edge garbles every later byte
//! until `reinit` pulses the reset pin.
#![no_std]
#![no_main]

use dotglass_st7565r::{
    St7565r,
    bus::{NoPin, Spi4},
    panels,
};
use embedded_hal_bus::spi::ExclusiveDevice;
use rp2040_hal::{entry, fugit::RateExtU32};

#[entry]
fn main() -> ! {
    let (pins, serial, mut timer) = pico::start();
    let spi = serial.spi(pins.gpio18, pins.gpio19, 16.MHz());
    let dc = pins.gpio20.into_push_pull_output();
    let reset = pins.gpio21.into_push_pull_output();

    let bus = Spi4::new(ExclusiveDevice::new(spi, NoPin, timer).unwrap(), dc);
    let mut display =
        St7565r::builder(bus, panels::Htg12864).reset_pin(reset).init(&mut timer).unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush().unwrap();
    pico::rest()
}
