#![no_std]
#![no_main]

use bench_firmware::{board, clocks, program};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use mipidsi::options::Rotation::{Deg0, Deg90, Deg180, Deg270};
use mipidsi::options::{ColorInversion, Orientation};
use mipidsi::{Builder, interface::SpiInterface, models::ST7789};

const SCRATCH_BYTES: usize = 512;

#[rp2040_hal::entry]
fn main() -> ! {
    let (spi, dc, reset, mut delay) = board::spi(clocks::ST7789);
    let scratch = &mut [0; SCRATCH_BYTES];
    program::start(move || {
        let rotation = [Deg0, Deg90, Deg180, Deg270][program::quarter_turns()];
        let builder = Builder::new(ST7789, SpiInterface::new(spi, dc, scratch))
            .display_size(240, 240)
            .invert_colors(ColorInversion::Inverted)
            .orientation(Orientation::new().rotate(rotation))
            .reset_pin(reset);
        let mut display = builder.init(&mut delay).ok().unwrap();
        // Our init clears the RAM too.
        display.clear(Rgb565::BLACK).ok().unwrap();
        program::report_ram(size_of_val(&display) + SCRATCH_BYTES, 0);
        program::play_on(&mut display, |_| ());
    })
}
