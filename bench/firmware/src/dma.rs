//! The same Pico and the same wires, on embassy-rp.

use embassy_rp::{
    bind_interrupts, dma,
    gpio::{Level, Output},
    peripherals::DMA_CH0,
    spi::{Config, Spi},
};
use embassy_time::Delay;
use embedded_hal::digital::OutputPin;
use embedded_hal_async::spi::SpiDevice;
use embedded_hal_bus::spi::ExclusiveDevice;

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

/// SPI0 with DMA at no more than `hertz`, then D/C, reset and a delay.
#[inline]
pub fn spi(hertz: u32) -> (impl SpiDevice, impl OutputPin, Output<'static>, Delay) {
    let p = embassy_rp::init(Default::default());
    let mut config = Config::default();
    config.frequency = hertz;
    let spi = Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Irqs, config);
    let Ok(device) = ExclusiveDevice::new(spi, Output::new(p.PIN_17, Level::High), Delay);
    (device, Output::new(p.PIN_20, Level::Low), Output::new(p.PIN_21, Level::Low), Delay)
}
