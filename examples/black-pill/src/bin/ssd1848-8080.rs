//! A four-gray LCD on an 8080 bus of ordinary pins, which only writes.
//!
//! | HTG9696A              | Signal | Black Pill   |
//! |-----------------------|--------|--------------|
//! | 1, 19 VSS, 4 PS1      |        | GND          |
//! | 3, 18 VDD, 2 PS0, 9 E |        | 3V3          |
//! | 5 /CS                 | CS     | PA3          |
//! | 6 /RES                | Reset  | PA1          |
//! | 7 D/C                 | D/C    | PA2          |
//! | 8 R/W                 | WR     | PA8          |
//! | 10 to 13 DB0 to DB3   | Data   | PB6 to PB9   |
//! | 14 to 17 DB4 to DB7   | Data   | PB12 to PB15 |
//!
//! The module also needs its booster capacitors, on pins 21 to 28: see docs/wiring.md.
#![no_std]
#![no_main]

use black_pill::{Board, CPU_HZ, output};
use cortex_m_rt::entry;
use dotglass_ssd1848::{
    Ssd1848,
    bus::{BusyWait, I8080, Pins},
    panels,
};
use stm32f4xx_hal::gpio::PinState::{High, Low};

#[entry]
fn main() -> ! {
    let Board { a, b, mut delay, .. } = Board::take();
    let wr = output(a.pa8, High);
    let cs = output(a.pa3, High);
    let dc = output(a.pa2, Low);
    let reset = output(a.pa1, Low);
    let port = Pins::new([
        output(b.pb6, Low).erase(),
        output(b.pb7, Low).erase(),
        output(b.pb8, Low).erase(),
        output(b.pb9, Low).erase(),
        output(b.pb12, Low).erase(),
        output(b.pb13, Low).erase(),
        output(b.pb14, Low).erase(),
        output(b.pb15, Low).erase(),
    ]);

    let bus = I8080::new(port, dc, wr, BusyWait::new(CPU_HZ)).exact_waits().cs(cs);
    let mut display =
        Ssd1848::builder(bus, panels::Htg9696a).reset_pin(reset).init(&mut delay).unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush().unwrap();
    black_pill::rest()
}
