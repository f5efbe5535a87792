//! An OLED and an LCD that take turns on one SPI bus, each in a task of its own.
//!
//! | HTM-OLED0.96 | Signal | Pico |
//! |--------------|--------|------|
//! | 1 GND        |        | GND  |
//! | 2 VCC        |        | 3V3  |
//! | 3 SCL        | SCK    | GP18 |
//! | 4 SDA        | MOSI   | GP19 |
//! | 5 RES        | Reset  | GP21 |
//! | 6 DC         | D/C    | GP20 |
//! | 7 CS         | CS     | GP17 |
//!
//! | HTG12864-20C            | Signal | Pico |
//! |-------------------------|--------|------|
//! | 1 /CS1                  | CS     | GP13 |
//! | 2 /RES                  | Reset  | GP11 |
//! | 3 A0                    | D/C    | GP12 |
//! | 12 DB6                  | SCK    | GP18 |
//! | 13 DB7                  | MOSI   | GP19 |
//! | 4 to 11, 26 C86, 28 VDD |        | 3V3  |
//! | 14 VSS, 27 P/S          |        | GND  |
//!
//! The HTG12864-20C also needs a capacitor between pins 17 and 18: see docs/wiring.md.
#![no_std]
#![no_main]

use dotglass_ssd1315::{Ssd1315, bus::Spi4, panels::HtmOled096};
use dotglass_st7565r::{Shadow, St7565r, panels::Htg12864};
use embassy_embedded_hal::shared_bus::asynch::spi::SpiDevice;
use embassy_executor::Spawner;
use embassy_rp::{
    bind_interrupts, dma,
    gpio::{Level, Output},
    peripherals::{DMA_CH0, SPI0},
    spi::{self, Async, Spi},
};
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, mutex::Mutex};
use embassy_time::{Delay, Timer};
use panic_halt as _;
use static_cell::StaticCell;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

type SharedSpi = Spi<'static, SPI0, Async>;
type Pin = Output<'static>;
type Bus = Spi4<SpiDevice<'static, NoopRawMutex, SharedSpi, Pin>, Pin>;

static SPI: StaticCell<Mutex<NoopRawMutex, SharedSpi>> = StaticCell::new();

#[embassy_executor::task]
async fn count(mut lcd: St7565r<Htg12864, Bus, Shadow<Htg12864>, Pin>) {
    for percent in (0..=100).step_by(20) {
        let Ok(()) = screens::progress(&mut lcd, percent);
        lcd.flush_async().await.unwrap();
        Timer::after_millis(100).await;
    }
    // Returning would drop the pins, and leave the display's reset line floating.
    core::future::pending().await
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = 10_000_000;
    let spi = Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let spi = &*SPI.init(Mutex::new(spi));

    // Each display needs a D/C pin of its own, because it sets D/C before it has the bus.
    let device = SpiDevice::new(spi, Output::new(p.PIN_17, Level::High));
    let bus = Spi4::new(device, Output::new(p.PIN_20, Level::Low));
    let oled = Ssd1315::builder(bus, HtmOled096).reset_pin(Output::new(p.PIN_21, Level::Low));

    let device = SpiDevice::new(spi, Output::new(p.PIN_13, Level::High));
    let bus = Spi4::new(device, Output::new(p.PIN_12, Level::Low));
    // Its screen clears and redraws everything. A shadow frame finds what really changed.
    let lcd = St7565r::builder(bus, Htg12864)
        .reset_pin(Output::new(p.PIN_11, Level::Low))
        .buffer(Shadow::new());

    let mut oled = oled.init_async(&mut Delay).await.unwrap();
    spawner.spawn(count(lcd.init_async(&mut Delay).await.unwrap()).unwrap());

    let Ok(()) = screens::greeting(&mut oled);
    oled.flush_async().await.unwrap();
    core::future::pending().await
}
