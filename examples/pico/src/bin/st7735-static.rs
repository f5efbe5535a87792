//! A TFT whose 32 KiB frame is borrowed from a `static`, and so never crosses the stack.
//!
//! | HTM0144A01    | Signal | Pico |
//! |---------------|--------|------|
//! | 1 VDD, 8 LED+ |        | 3V3  |
//! | 2 VSS         |        | GND  |
//! | 3 /CS         | CS     | GP17 |
//! | 4 /RST        | Reset  | GP21 |
//! | 5 D/C         | D/C    | GP20 |
//! | 6 SDA         | MOSI   | GP19 |
//! | 7 SCK         | SCK    | GP18 |
#![no_std]
#![no_main]

use dotglass_st7735::{Dirty, St7735, bus::Spi4, panels};
use embedded_hal_bus::spi::ExclusiveDevice;
use rp2040_hal::{entry, fugit::RateExtU32, gpio::PinState::High};
use static_cell::ConstStaticCell;

static FRAME: ConstStaticCell<Dirty<panels::Htm0144a01>> = ConstStaticCell::new(Dirty::new());

#[entry]
fn main() -> ! {
    let (pins, serial, mut timer) = pico::start();
    let spi = serial.spi(pins.gpio18, pins.gpio19, 15.MHz());
    let cs = pins.gpio17.into_push_pull_output_in_state(High);
    let dc = pins.gpio20.into_push_pull_output();
    let reset = pins.gpio21.into_push_pull_output();

    let bus = Spi4::new(ExclusiveDevice::new(spi, cs, timer).unwrap(), dc);
    let mut display = St7735::builder(bus, panels::Htm0144a01)
        .reset_pin(reset)
        .buffer(FRAME.take())
        .init(&mut timer)
        .unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush().unwrap();
    pico::rest()
}
