#![no_std]
#![no_main]

use core::pin::pin;

use bench_firmware::{clocks, dma, program};
use ssd1306::prelude::DisplayRotation::{Rotate0, Rotate90, Rotate180, Rotate270};
use ssd1306::{Ssd1306Async, prelude::*};

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let (spi, dc, mut reset, mut delay) = dma::spi(clocks::SSD1315);
    let work = pin!(async move {
        let rotation = [Rotate0, Rotate90, Rotate180, Rotate270][program::quarter_turns()];
        let display =
            &mut Ssd1306Async::new(SPIInterface::new(spi, dc), DisplaySize128x64, rotation)
                .into_buffered_graphics_mode();
        display.reset(&mut reset, &mut delay).await.ok().unwrap();
        display.init().await.ok().unwrap();
        program::play_on_async(display, async |display| display.flush().await.ok().unwrap()).await
    });
    program::start_async(work, 0, 128 * 64 / 8).await
}
