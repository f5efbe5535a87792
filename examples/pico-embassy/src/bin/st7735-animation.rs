//! An animation in one task, which draws the next frame while DMA sends the last. The two frames
//! take the RAM of a `Shadow`.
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
//! GP15 is high while a frame is drawn, for an oscilloscope.
#![no_std]
#![no_main]

use dotglass_st7735::{Dirty, Frame, Rotation, St7735, bus::Spi4, panels::Htm0144a01};
use embassy_executor::Spawner;
use embassy_rp::{
    bind_interrupts, dma,
    gpio::{Level, Output},
    peripherals::DMA_CH0,
    spi::{self, Spi},
};
use embassy_time::Delay;
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use static_cell::ConstStaticCell;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

static SENT: ConstStaticCell<Dirty<Htm0144a01>> = ConstStaticCell::new(Dirty::new());
static NEXT: ConstStaticCell<Frame<Htm0144a01>> = ConstStaticCell::new(Frame::new());

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let p = embassy_rp::init(Default::default());
    let mut config = spi::Config::default();
    config.frequency = 15_000_000;
    let spi = Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let cs = Output::new(p.PIN_17, Level::High);
    let dc = Output::new(p.PIN_20, Level::Low);
    let reset = Output::new(p.PIN_21, Level::Low);
    let mut drawing = Output::new(p.PIN_15, Level::Low);

    let bus = Spi4::new(ExclusiveDevice::new(spi, cs, Delay).unwrap(), dc);
    let mut display = St7735::builder(bus, Htm0144a01)
        .reset_pin(reset)
        .buffer(SENT.take())
        .init_async(&mut Delay)
        .await
        .unwrap();

    let next = NEXT.take();
    for step in 0..screens::BALL_STEPS {
        let draw = async {
            drawing.set_high();
            let Ok(()) = screens::ball(&mut next.canvas(Rotation::Deg0), step);
            drawing.set_low();
        };
        display.flush_while(draw).await.unwrap();
        display.present(next);
    }
    display.flush_async().await.unwrap();

    // Returning would drop the pins, and leave the display's reset line floating.
    core::future::pending().await
}
