#![no_std]
#![no_main]

use bench_firmware::{board, clocks, program};
use display_interface_spi::SPIInterface;
use st7565::{GraphicsPageBuffer, ST7565, displays::DOGL128_6_EXT12V};

#[rp2040_hal::entry]
fn main() -> ! {
    let (spi, dc, mut reset, mut delay) = board::spi(clocks::ST7565R);
    let buffer = &mut GraphicsPageBuffer::new();
    let buffer_bytes = size_of_val(buffer);
    program::start(move || {
        let display = ST7565::new(SPIInterface::new(spi, dc), DOGL128_6_EXT12V);
        let mut display = display.into_graphics_mode(buffer);
        display.reset(&mut reset, &mut delay).ok().unwrap();
        display.set_display_on(true).ok().unwrap();
        program::report_ram(size_of_val(&display) + buffer_bytes, 128 * 64 / 8);
        program::play_on(&mut display, |display| display.flush().ok().unwrap());
    })
}
