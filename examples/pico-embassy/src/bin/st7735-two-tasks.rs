//! An animation in two tasks, which pass a frame to and fro: one draws, and one flushes.
//!
//! The flushing task has the higher priority, so it starts each transfer without waiting for the
//! drawing. Unlike `flush_while`, that also suits a flush of many transfers, as from a palette.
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
use embassy_executor::{InterruptExecutor, Spawner};
use embassy_rp::{
    bind_interrupts, dma,
    gpio::{Level, Output},
    interrupt,
    interrupt::{InterruptExt, Priority},
    peripherals::{DMA_CH0, SPI0},
    spi::{self, Async, Spi},
};
use embassy_sync::{blocking_mutex::raw::CriticalSectionRawMutex, channel::Channel};
use embassy_time::Delay;
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use static_cell::ConstStaticCell;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

type Pin = Output<'static>;
type Bus = Spi4<ExclusiveDevice<Spi<'static, SPI0, Async>, Pin, Delay>, Pin>;
type Tray = Channel<CriticalSectionRawMutex, &'static mut Frame<Htm0144a01>, 1>;

static SENT: ConstStaticCell<Dirty<Htm0144a01>> = ConstStaticCell::new(Dirty::new());
static NEXT: ConstStaticCell<Frame<Htm0144a01>> = ConstStaticCell::new(Frame::new());
static DRAWN: Tray = Channel::new();
static FREE: Tray = Channel::new();
static URGENT: InterruptExecutor = InterruptExecutor::new();

#[interrupt]
unsafe fn SWI_IRQ_0() {
    // SAFETY: this is the interrupt that `URGENT` is started on, and nothing raises it before that.
    unsafe { URGENT.on_interrupt() }
}

#[embassy_executor::task]
async fn flush(mut display: St7735<Htm0144a01, Bus, &'static mut Dirty<Htm0144a01>, Pin>) {
    loop {
        let frame = DRAWN.receive().await;
        display.present(frame);
        FREE.send(frame).await;
        display.flush_async().await.unwrap();
    }
}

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
    let display = St7735::builder(bus, Htm0144a01)
        .reset_pin(reset)
        .buffer(SENT.take())
        .init_async(&mut Delay)
        .await
        .unwrap();
    interrupt::SWI_IRQ_0.set_priority(Priority::P2);
    URGENT.start(interrupt::SWI_IRQ_0).spawn(flush(display).unwrap());

    let mut frame = NEXT.take();
    for step in 0..screens::BALL_STEPS {
        drawing.set_high();
        let Ok(()) = screens::ball(&mut frame.canvas(Rotation::Deg0), step);
        drawing.set_low();
        DRAWN.send(frame).await;
        frame = FREE.receive().await;
    }
}
