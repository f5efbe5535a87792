//! As `bare`, for the images on I2C.
#![no_std]
#![no_main]

use bench_firmware::{board, clocks, program};

#[rp2040_hal::entry]
fn main() -> ! {
    let _board = board::i2c(clocks::I2C);
    program::start(|| {
        program::report_ram(0, 0);
        program::play(|_| ());
    })
}
