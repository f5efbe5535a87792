//! A T6963C on an 8080 bus whose data lines are one port. Its status is read before every byte.
//!
//! | NHD-24064WG         | Signal | Pico                |
//! |---------------------|--------|---------------------|
//! | 2 Vss, 19 FS        |        | GND                 |
//! | 3 Vdd               |        | VBUS (5 V)          |
//! | 5 /WR               | WR     | GP8                 |
//! | 6 /RD               | RD     | GP9                 |
//! | 7 /CE               | CS     | GP17                |
//! | 8 C/D               | D/C    | GP20                |
//! | 10 /RESET           | Reset  | GP21                |
//! | 11 to 18 DB0 to DB7 | Data   | GP0 to GP7, shifted |
//!
//! **The module drives the data lines at 5 V, which would damage the RP2040.** Put a 74LVC245
//! between them, powered from 3V3: A to the Pico, B to the module through 330 Ω each, DIR to GP9
//! and /OE to GND. The control lines need no shifting.
//!
//! Pin 4 (Vo) goes to the wiper of a potentiometer between Vdd and pin 9 (Vee), which puts out
//! about -10 V: keep both away from the board.
#![no_std]
#![no_main]

use dotglass_t6963c::{
    T6963c,
    bus::{BusyWait, I8080},
    panels,
};
use pico::{CPU_HZ, LowByte};
use rp2040_hal::{entry, gpio::PinState::High};

#[entry]
fn main() -> ! {
    let (pins, _, mut timer) = pico::start();
    let cs = pins.gpio17.into_push_pull_output_in_state(High);
    let wr = pins.gpio8.into_push_pull_output_in_state(High);
    let rd = pins.gpio9.into_push_pull_output_in_state(High);
    let dc = pins.gpio20.into_push_pull_output();
    let reset = pins.gpio21.into_push_pull_output();
    let port = LowByte::new([
        pins.gpio0.into_pull_down_input().into_dyn_pin(),
        pins.gpio1.into_pull_down_input().into_dyn_pin(),
        pins.gpio2.into_pull_down_input().into_dyn_pin(),
        pins.gpio3.into_pull_down_input().into_dyn_pin(),
        pins.gpio4.into_pull_down_input().into_dyn_pin(),
        pins.gpio5.into_pull_down_input().into_dyn_pin(),
        pins.gpio6.into_pull_down_input().into_dyn_pin(),
        pins.gpio7.into_pull_down_input().into_dyn_pin(),
    ]);

    let bus = I8080::new(port, dc, wr, BusyWait::new(CPU_HZ)).exact_waits().cs(cs).rd(rd);
    let mut display =
        T6963c::builder(bus, panels::fs_low::Nhd24064wg).reset_pin(reset).init(&mut timer).unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush().unwrap();
    pico::rest()
}
