#![no_std]
#![no_main]

use bench_firmware::{board, clocks, program};
use ssd1306::prelude::DisplayRotation::{Rotate0, Rotate90, Rotate180, Rotate270};
use ssd1306::{Ssd1306, prelude::*};

const ADDRESS: u8 = 0x3C;
const DATA_CONTROL_BYTE: u8 = 0x40;

#[rp2040_hal::entry]
fn main() -> ! {
    let (i2c, mut reset, mut delay) = board::i2c(clocks::I2C);
    program::start(move || {
        let rotation = [Rotate0, Rotate90, Rotate180, Rotate270][program::quarter_turns()];
        // ssd1306's own helper for this takes only an async bus once its `async` feature is on.
        let interface = I2CInterface::new(i2c, ADDRESS, DATA_CONTROL_BYTE);
        let mut display =
            Ssd1306::new(interface, DisplaySize128x64, rotation).into_buffered_graphics_mode();
        display.reset(&mut reset, &mut delay).ok().unwrap();
        display.init().ok().unwrap();
        program::report_ram(size_of_val(&display), 128 * 64 / 8);
        program::play_on(&mut display, |display| display.flush().ok().unwrap());
    })
}
