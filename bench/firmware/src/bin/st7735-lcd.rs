#![no_std]
#![no_main]

use bench_firmware::{board, clocks, program};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use st7735_lcd::{Orientation, ST7735};

/// For each quarter turn, the orientation and where it puts the glass in a RAM of 132 by 162.
const TURNS: [(Orientation, u16, u16); 4] = [
    (Orientation::PortraitSwapped, 2, 33),
    (Orientation::LandscapeSwapped, 33, 2),
    (Orientation::Portrait, 2, 1),
    (Orientation::Landscape, 1, 2),
];

#[rp2040_hal::entry]
fn main() -> ! {
    let (spi, dc, reset, mut delay) = board::spi(clocks::ST7735);
    program::start(move || {
        let (orientation, left, top) = TURNS[program::quarter_turns()];
        let (rgb, inverted) = (false, false);
        let mut display = ST7735::new(spi, dc, reset, rgb, inverted, 128, 128);
        display.init(&mut delay).ok().unwrap();
        display.set_orientation(&orientation).ok().unwrap();
        display.set_offset(left, top);
        // Our init clears the RAM too.
        display.clear(Rgb565::BLACK).ok().unwrap();
        program::report_ram(size_of_val(&display), 0);
        program::play_on(&mut display, |_| ());
    })
}
