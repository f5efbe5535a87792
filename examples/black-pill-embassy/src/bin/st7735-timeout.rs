//! A TFT on a slow bus, whose flushes a timeout cuts off. The next flush sends what is owed.
//!
//! | HTM0144A01    | Signal | Black Pill |
//! |---------------|--------|------------|
//! | 1 VDD, 8 LED+ |        | 3V3        |
//! | 2 VSS         |        | GND        |
//! | 3 /CS         | CS     | PA3        |
//! | 4 /RST        | Reset  | PA1        |
//! | 5 D/C         | D/C    | PA2        |
//! | 6 SDA         | MOSI   | PA7        |
//! | 7 SCK         | SCK    | PA5        |
//!
//! A dropped write leaves bytes in the SPI peripheral's queue, which the driver must let out before
//! it changes D/C. If it did not, the stripes' bytes would run as the command to sleep.
//!
//! PA15 toggles at each flush that is dropped.
#![no_std]
#![no_main]

use dotglass_st7735::{Dirty, St7735, bus::Spi4, panels};
use embassy_executor::Spawner;
use embassy_stm32::{
    bind_interrupts, dma,
    gpio::{Level, Output, Speed},
    peripherals::DMA2_CH3,
    spi::{self, Spi},
    time::mhz,
};
use embassy_time::{Delay, Duration, with_timeout};
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use static_cell::ConstStaticCell;

bind_interrupts!(struct Irqs {
    DMA2_STREAM3 => dma::InterruptHandler<DMA2_CH3>;
});

const ROWS: u8 = 128;

static FRAME: ConstStaticCell<Dirty<panels::Htm0144a01>> = ConstStaticCell::new(Dirty::new());

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_stm32::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = mhz(2);
    let spi = Spi::new_txonly(p.SPI1, p.PA5, p.PA7, p.DMA2_CH3, Irqs, config);
    let cs = Output::new(p.PA3, Level::High, Speed::Medium);
    let dc = Output::new(p.PA2, Level::Low, Speed::Medium);
    let reset = Output::new(p.PA1, Level::Low, Speed::Low);
    let mut dropped = Output::new(p.PA15, Level::Low, Speed::Low);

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
