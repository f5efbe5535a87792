#![no_std]
#![no_main]

use bench_firmware::{board, clocks, program};
use ssd1306::prelude::DisplayRotation::{Rotate0, Rotate90, Rotate180, Rotate270};
use ssd1306::{Ssd1306, prelude::*};

#[rp2040_hal::entry]
fn main() -> ! {
    let (spi, dc, mut reset, mut delay) = board::spi(clocks::SSD1315);
    program::start(move || {
        let rotation = [Rotate0, Rotate90, Rotate180, Rotate270][program::quarter_turns()];
        let mut display = Ssd1306::new(SPIInterface::new(spi, dc), DisplaySize128x64, rotation)
            .into_buffered_graphics_mode();
        display.reset(&mut reset, &mut delay).ok().unwrap();
        display.init().ok().unwrap();
        program::report_ram(size_of_val(&display), 128 * 64 / 8);
        program::play_on(&mut display, |display| display.flush().ok().unwrap());
    })
}
