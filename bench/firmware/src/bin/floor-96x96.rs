#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::Gray2, prelude::Size};

#[rp2040_hal::entry]
fn main() -> ! {
    bench_firmware::floor::play::<Gray2>(Size::new(96, 96))
}
