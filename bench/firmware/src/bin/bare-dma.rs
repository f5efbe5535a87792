//! As `bare`, for the images on embassy-rp.
#![no_std]
#![no_main]

use core::pin::pin;

use bench_firmware::{clocks, dma, program};

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let _board = dma::spi(clocks::SSD1315);
    program::start_async(pin!(async { program::play(|_| ()) }), 0, 0).await
}
