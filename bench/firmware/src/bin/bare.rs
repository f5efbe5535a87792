//! The board and the marks without a driver: the flash that no image is charged for.
#![no_std]
#![no_main]

use bench_firmware::{board, clocks, program};

#[rp2040_hal::entry]
fn main() -> ! {
    let _board = board::spi(clocks::SSD1315);
    program::start(|| {
        program::report_ram(0, 0);
        program::play(|_| ());
    })
}
