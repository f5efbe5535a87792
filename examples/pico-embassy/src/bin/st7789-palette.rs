//! A 240x320 TFT with a shadow frame in under 80 KiB, where 16-bit colour would take 300. The frames
//! hold 4 bits a pixel, which become the palette's colours on their way to the DMA.
//!
//! | 240x320 TFT | Signal | Pico |
//! |-------------|--------|------|
//! | VCC, BL     |        | 3V3  |
//! | GND         |        | GND  |
//! | CS          | CS     | GP17 |
//! | RST         | Reset  | GP21 |
//! | DC          | D/C    | GP20 |
//! | SDA         | MOSI   | GP19 |
//! | SCL         | SCK    | GP18 |
#![no_std]
#![no_main]

use dotglass_st7789::{Paletted, Shadow, St7789, bus::Spi4, format::ColorIndex, panels};
use embassy_executor::Spawner;
use embassy_rp::{
    bind_interrupts, dma,
    gpio::{Level, Output},
    peripherals::DMA_CH0,
    spi::{self, Spi},
};
use embassy_time::{Delay, Timer};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use screens::Palette;
use static_cell::ConstStaticCell;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

type Tft = Paletted<panels::Tft240x320, 4>;

static FRAMES: ConstStaticCell<Shadow<Tft>> = ConstStaticCell::new(Shadow::new());

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = 31_250_000;
    let spi = Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let cs = Output::new(p.PIN_17, Level::High);
    let dc = Output::new(p.PIN_20, Level::Low);
    let reset = Output::new(p.PIN_21, Level::Low);

    let bus = Spi4::new(ExclusiveDevice::new(spi, cs, Delay).unwrap(), dc);
    let mut display = St7789::builder(bus, Tft::new())
        .reset_pin(reset)
        .buffer(FRAMES.take())
        .init_async(&mut Delay)
        .await
        .unwrap();
    display.set_palette(ColorIndex(0), &screens::COLORS).unwrap();

    for percent in [50, 100] {
        let Ok(()) = screens::progress(&mut display, percent);
        display.flush_async().await.unwrap();
        Timer::after_millis(100).await;
    }

    // The bar turns green, though nothing is drawn.
    display.set_palette(ColorIndex::ACCENT, &[Rgb565::GREEN]).unwrap();
    display.flush_async().await.unwrap();

    // Returning would drop the pins, and leave the display's reset line floating.
    core::future::pending().await
}
