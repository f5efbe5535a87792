#![no_std]
#![no_main]

use bench_firmware::{board, clocks, program};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use mipidsi::options::Rotation::{Deg0, Deg90, Deg180, Deg270};
use mipidsi::options::{ColorOrder, Orientation};
use mipidsi::{Builder, interface::SpiInterface, models::ST7735s};

const SCRATCH_BYTES: usize = 512;

#[rp2040_hal::entry]
fn main() -> ! {
    let (spi, dc, reset, mut delay) = board::spi(clocks::ST7735);
    let scratch = &mut [0; SCRATCH_BYTES];
    program::start(move || {
        // The module is upright half a turn from where the chip starts.
        let rotation = [Deg180, Deg270, Deg0, Deg90][program::quarter_turns()];
        let builder = Builder::new(ST7735s, SpiInterface::new(spi, dc, scratch))
            .display_size(128, 128)
            .display_offset(2, 1)
            .color_order(ColorOrder::Bgr)
            .orientation(Orientation::new().rotate(rotation))
            .reset_pin(reset);
        let mut display = builder.init(&mut delay).ok().unwrap();
        // Our init clears the RAM too.
        display.clear(Rgb565::BLACK).ok().unwrap();
        program::report_ram(size_of_val(&display) + SCRATCH_BYTES, 0);
        program::play_on(&mut display, |_| ());
    })
}
