//! A TFT flushed by DMA while another task runs.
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
//! The other task toggles PA15 every half millisecond, for an oscilloscope.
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
use embassy_time::{Delay, Duration, Ticker};
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use static_cell::ConstStaticCell;

bind_interrupts!(struct Irqs {
    DMA2_STREAM3 => dma::InterruptHandler<DMA2_CH3>;
});

static FRAME: ConstStaticCell<Dirty<panels::Htm0144a01>> = ConstStaticCell::new(Dirty::new());

#[embassy_executor::task]
async fn other_work(mut pin: Output<'static>) {
    let mut ticker = Ticker::every(Duration::from_micros(500));
    loop {
        ticker.next().await;
        pin.toggle();
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    // The default clock is the internal 16 MHz, and SPI runs at half of it at most.
    let p = embassy_stm32::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = mhz(8);
    let spi = Spi::new_txonly(p.SPI1, p.PA5, p.PA7, p.DMA2_CH3, Irqs, config);
    let cs = Output::new(p.PA3, Level::High, Speed::Medium);
    let dc = Output::new(p.PA2, Level::Low, Speed::Medium);
    let reset = Output::new(p.PA1, Level::Low, Speed::Low);

    let bus = Spi4::new(ExclusiveDevice::new(spi, cs, Delay).unwrap(), dc);
    let mut display = St7735::builder(bus, panels::Htm0144a01)
        .reset_pin(reset)
        .buffer(FRAME.take())
        .init_async(&mut Delay)
        .await
        .unwrap();
    spawner.spawn(other_work(Output::new(p.PA15, Level::Low, Speed::Low)).unwrap());

    let Ok(()) = screens::greeting(&mut display);
    display.flush_async().await.unwrap();

    // Returning would drop the pins, and leave the display's reset line floating.
    core::future::pending().await
}
