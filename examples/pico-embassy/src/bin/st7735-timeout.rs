//! A TFT on a slow bus, whose flushes a timeout cuts off. The next flush sends what is owed.
//!
//! | HTM0144A01    | Signal | Pico |
//! |---------------|--------|------|
//! | 1 VDD, 8 LED+ |        | 3V3  |
//! | 2 VSS         |        | GND  |
//! | 3 /CS         | CS     | GP17 |
//! | 4 /RST        | Reset  | GP21 |
//! | 5 D/C         | D/C    | GP20 |
//! | 6 SDA         | MOSI   | GP19 |
//! | 7 SCK         | SCK    | GP18 |
//!
//! A dropped write leaves bytes in the SPI peripheral's queue, which the driver must let out before
//! it changes D/C. If it did not, the stripes' bytes would run as the command to sleep.
//!
//! GP15 toggles at each flush that is dropped.
#![no_std]
#![no_main]

use dotglass_st7735::{Dirty, St7735, bus::Spi4, panels};
use embassy_executor::Spawner;
use embassy_rp::{
    bind_interrupts, dma,
    gpio::{Level, Output},
    peripherals::DMA_CH0,
    spi::{self, Spi},
};
use embassy_time::{Delay, Duration, with_timeout};
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use static_cell::ConstStaticCell;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

const ROWS: u8 = 128;

static FRAME: ConstStaticCell<Dirty<panels::Htm0144a01>> = ConstStaticCell::new(Dirty::new());

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = 2_000_000;
    let spi = Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let cs = Output::new(p.PIN_17, Level::High);
    let dc = Output::new(p.PIN_20, Level::Low);
    let reset = Output::new(p.PIN_21, Level::Low);
    let mut dropped = Output::new(p.PIN_15, Level::Low);

    let bus = Spi4::new(ExclusiveDevice::new(spi, cs, Delay).unwrap(), dc);
    let mut display = St7735::builder(bus, panels::Htm0144a01)
        .reset_pin(reset)
        .buffer(FRAME.take())
        .init_async(&mut Delay)
        .await
        .unwrap();
    display.flush_async().await.unwrap();

    for row in 0..ROWS {
        let Ok(()) = screens::stripe(&mut display, row);
        // A row takes 1.1 ms. From row to row the first timeout sweeps through its flush, and the
        // second through the recovery with which the next flush begins.
        for micros in [9 * u64::from(row), 3 * u64::from(ROWS - row)] {
            match with_timeout(Duration::from_micros(micros), display.flush_async()).await {
                Ok(flushed) => flushed.unwrap(),
                Err(_) => dropped.toggle(),
            }
        }
        display.flush_async().await.unwrap();
    }

    // Returning would drop the pins, and leave the display's reset line floating.
    core::future::pending().await
}
