#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::Rgb565, prelude::Size};

#[rp2040_hal::entry]
fn main() -> ! {
    bench_firmware::floor::play::<Rgb565>(Size::new(240, 240))
}
