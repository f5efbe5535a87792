//! A T6963C that is never read, so that its 5 V never reach the board and no level shifter is
//! needed.
//!
//! | NHD-24064WG         | Signal | Black Pill   |
//! |---------------------|--------|--------------|
//! | 2 Vss, 19 FS        |        | GND          |
//! | 3 Vdd, 6 /RD        |        | 5V           |
//! | 5 /WR               | WR     | PA8          |
//! | 7 /CE               | CS     | PA3          |
//! | 8 C/D               | D/C    | PA2          |
//! | 10 /RESET           | Reset  | PA1          |
//! | 11 to 14 DB0 to DB3 | Data   | PB6 to PB9   |
//! | 15 to 18 DB4 to DB7 | Data   | PB12 to PB15 |
//!
//! Pin 4 (Vo) goes to the wiper of a potentiometer between Vdd and pin 9 (Vee), which puts out
//! about -10 V: keep both away from the board.
//!
//! The driver waits after each byte in place of a status check. Other drivers work that way, but it
//! is outside the chip's datasheet. The Pico's `t6963c-8080` reads the status.
#![no_std]
#![no_main]

use black_pill::{Board, CPU_HZ, output};
use cortex_m_rt::entry;
use dotglass_t6963c::{
    T6963c, Timed,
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
    let bus = Timed::new(bus, delay);
    let mut display =
        T6963c::builder(bus, panels::fs_low::Nhd24064wg).reset_pin(reset).init(&mut delay).unwrap();

    let Ok(()) = screens::greeting(&mut display);
    display.flush().unwrap();
    black_pill::rest()
}
