//! What the examples have in common: an STM32F411 Black Pill at 96 MHz.
#![no_std]

use embedded_hal::spi::{MODE_0, SpiBus};
use panic_halt as _;
use stm32f4xx_hal::{
    dwt::{Delay, DwtExt},
    gpio::{PA5, PA7, gpioa, gpiob},
    pac::{self, SPI1},
    prelude::*,
    rcc::{Config, Rcc},
    time::Hertz,
};

/// The parts of the board that the examples use.
pub struct Board {
    /// The pins of port A.
    pub a: gpioa::Parts,
    /// The pins of port B.
    pub b: gpiob::Parts,
    /// SPI1.
    pub spi: Spi,
    /// Counts cycles, so it is fine enough for the strobes of a parallel bus.
    pub delay: Delay,
}

impl Board {
    /// Starts the clocks, from the internal oscillator since the boards' crystals differ.
    ///
    /// # Panics
    ///
    /// If it is called twice.
    pub fn take() -> Self {
        let p = pac::Peripherals::take().unwrap();
        let core = cortex_m::Peripherals::take().unwrap();
        let mut rcc = p.RCC.freeze(Config::hsi().sysclk(96.MHz()));
        Self {
            a: p.GPIOA.split(&mut rcc),
            b: p.GPIOB.split(&mut rcc),
            delay: core.DWT.constrain(core.DCB, &rcc.clocks).delay(),
            spi: Spi { spi: p.SPI1, rcc },
        }
    }
}

/// SPI1, before it has pins.
pub struct Spi {
    spi: SPI1,
    rcc: Rcc,
}

impl Spi {
    /// Starts it in mode 0. Choose 96 MHz over a power of two: the HAL may round other rates up.
    pub fn connect(mut self, sck: PA5, mosi: PA7, rate: Hertz) -> impl SpiBus {
        let pins = (Some(sck), SPI1::NoMiso, Some(mosi));
        self.spi.spi(pins, MODE_0, rate, &mut self.rcc)
    }
}

/// Idles for good, and awake, since a probe cannot attach to an STM32 that sleeps.
pub fn rest() -> ! {
    loop {
        cortex_m::asm::nop();
    }
}
