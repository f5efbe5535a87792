//! A superloop that flushes a few bytes each lap, so that its other work never waits for a frame.
//!
//! | HTG12864-20C            | Signal | Pico |
//! |-------------------------|--------|------|
//! | 1 /CS1                  | CS     | GP17 |
//! | 2 /RES                  | Reset  | GP21 |
//! | 3 A0                    | D/C    | GP20 |
//! | 12 DB6                  | SCK    | GP18 |
//! | 13 DB7                  | MOSI   | GP19 |
//! | 4 to 11, 26 C86, 28 VDD |        | 3V3  |
//! | 14 VSS, 27 P/S          |        | GND  |
//!
//! The HTG12864-20C also needs a capacitor between pins 17 and 18: see docs/wiring.md.
//!
//! GP15 toggles every lap, for an oscilloscope.
#![no_std]
#![no_main]

use dotglass_st7565r::{Shadow, St7565r, bus::Spi4, panels};
use embedded_hal::digital::StatefulOutputPin;
use embedded_hal_bus::spi::ExclusiveDevice;
use rp2040_hal::{entry, fugit::RateExtU32, gpio::PinState::High};

const BYTES_PER_LAP: usize = 16;
const STEP_MS: u64 = 50;

#[entry]
fn main() -> ! {
    let (pins, serial, mut timer) = pico::start();
    let spi = serial.spi(pins.gpio18, pins.gpio19, 16.MHz());
    let cs = pins.gpio17.into_push_pull_output_in_state(High);
    let dc = pins.gpio20.into_push_pull_output();
    let reset = pins.gpio21.into_push_pull_output();
    let mut other_work = pins.gpio15.into_push_pull_output();

    let bus = Spi4::new(ExclusiveDevice::new(spi, cs, timer).unwrap(), dc);
    // The screen clears and redraws everything. A shadow frame finds what really changed.
    let mut display = St7565r::builder(bus, panels::Htg12864)
        .reset_pin(reset)
        .buffer(Shadow::new())
        .init(&mut timer)
        .unwrap();

    let start = timer.get_counter();
    let mut drawn = None;
    loop {
        let Ok(()) = other_work.toggle();

        let steps = (timer.get_counter() - start).to_millis() / STEP_MS;
        let percent = 20 * steps.min(5) as u8;
        if drawn.replace(percent) != Some(percent) {
            let Ok(()) = screens::progress(&mut display, percent);
        }

        // What a failed transfer did not deliver stays due, so the next lap tries it again.
        let _ = display.poll_flush(BYTES_PER_LAP);
    }
}
