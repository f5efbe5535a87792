#![no_std]
#![no_main]

use embedded_graphics::{pixelcolor::BinaryColor, prelude::Size};

#[rp2040_hal::entry]
fn main() -> ! {
    bench_firmware::floor::play::<BinaryColor>(Size::new(240, 64))
}
