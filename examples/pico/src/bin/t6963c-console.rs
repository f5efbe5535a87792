//! A T6963C as a terminal of 40 columns, in the chip's own font and with no frame buffer.
//!
//! | NHD-24064WG         | Signal | Pico                |
//! |---------------------|--------|---------------------|
//! | 2 Vss               |        | GND                 |
//! | 3 Vdd, 19 FS        |        | VBUS (5 V)          |
//! | 5 /WR               | WR     | GP8                 |
//! | 6 /RD               | RD     | GP9                 |
//! | 7 /CE               | CS     | GP17                |
//! | 8 C/D               | D/C    | GP20                |
//! | 10 /RESET           | Reset  | GP21                |
//! | 11 to 18 DB0 to DB7 | Data   | GP0 to GP7, shifted |
//!
//! **The module drives the data lines at 5 V, which would damage the RP2040.** The level shifter
//! and the contrast voltage are wired as in `t6963c-8080.rs`.
#![no_std]
#![no_main]

use dotglass_t6963c::{
    Console, T6963c, Unbuffered,
    bus::{BusyWait, I8080},
    panels::fs_high::Nhd24064wg,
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
    let mut display = T6963c::builder(bus, Nhd24064wg)
        .reset_pin(reset)
        .buffer(Unbuffered::new())
        .init(&mut timer)
        .unwrap();

    let mut console = Console::<Nhd24064wg>::new();
    screens::readings(&mut console).unwrap();
    display.set(&mut console).unwrap();
    pico::rest()
}
