//! A four-gray LCD on a 6800 bus of ordinary pins, which only writes.
//!
//! | HTG9696A                | Signal | Pico       |
//! |-------------------------|--------|------------|
//! | 1, 19 VSS, 8 R/W        |        | GND        |
//! | 3, 18 VDD, 2 PS0, 4 PS1 |        | 3V3        |
//! | 5 /CS                   | CS     | GP17       |
//! | 6 /RES                  | Reset  | GP21       |
//! | 7 D/C                   | D/C    | GP20       |
//! | 9 E                     | E      | GP9        |
//! | 10 to 17 DB0 to DB7     | Data   | GP0 to GP7 |
//!
//! The module also needs its booster capacitors, on pins 21 to 28: see docs/wiring.md.
#![no_std]
#![no_main]

use dotglass_ssd1848::{
    Ssd1848,
    bus::{BusyWait, M6800, Pins},
    panels,
};
use pico::CPU_HZ;
use rp2040_hal::{entry, gpio::PinState::High};

#[entry]
fn main() -> ! {
    let (pins, _, mut timer) = pico::start();
    let cs = pins.gpio17.into_push_pull_output_in_state(High);
    let e = pins.gpio9.into_push_pull_output();
    let dc = pins.gpio20.into_push_pull_output();
    let reset = pins.gpio21.into_push_pull_output();
    let port = Pins::new([
        pins.gpio0.into_push_pull_output().into_dyn_pin(),
        pins.gpio1.into_push_pull_output().into_dyn_pin(),
        pins.gpio2.into_push_pull_output().into_dyn_pin(),
        pins.gpio3.into_push_pull_output().into_dyn_pin(),
        pins.gpio4.into_push_pull_output().into_dyn_pin(),
        pins.gpio5.into_push_pull_output().into_dyn_pin(),
        pins.gpio6.into_push_pull_output().into_dyn_pin(),
        pins.gpio7.into_push_pull_output().into_dyn_pin(),
    ]);

    let bus = M6800::new(port, dc, e, BusyWait::new(CPU_HZ)).exact_waits().cs(cs);
    let mut display =
        Ssd1848::builder(bus, panels::Htg9696a).reset_pin(reset).init(&mut timer).unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush().unwrap();
    pico::rest()
}
