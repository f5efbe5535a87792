//! What the examples have in common: an STM32F411 Black Pill at 96 MHz.
#![no_std]

use embedded_hal::spi::{MODE_0, SpiBus};
use panic_halt as _;
use stm32f4xx_hal::{
    dwt::{Delay, DwtExt},
    gpio::{Output, PA5, PA7, Pin, PinState, Speed, gpioa, gpiob},
    pac::{self, SPI1},
    prelude::*,
    rcc::{Config, Rcc},
    time::Hertz,
};

/// The rate at which [`Board::take`] runs the processor.
pub const CPU_HZ: u32 = 96_000_000;
/// Good for 25 MHz. After reset a pin is good for 4 MHz, and an edge can take 100 ns.
const PIN_SPEED: Speed = Speed::Medium;
/// The regulator's scale 1. After reset it is at scale 2, which allows 84 MHz.
const VOS_100_MHZ: u8 = 0b11;

/// The parts of the board that the examples use.
pub struct Board {
    /// The pins of port A.
    pub a: gpioa::Parts,
    /// The pins of port B.
    pub b: gpiob::Parts,
    /// SPI1.
    pub spi: Spi,
    /// A delay on the cycle counter, which can be copied.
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
        // The HAL leaves the regulator alone. Its scale can change only before the PLL starts.
        p.RCC.apb1enr().modify(|_, w| w.pwren().set_bit());
        cortex_m::asm::dsb();
        // SAFETY: the reference manual lists this value.
        p.PWR.cr().modify(|_, w| unsafe { w.vos().bits(VOS_100_MHZ) });
        let mut rcc = p.RCC.freeze(Config::hsi().sysclk(CPU_HZ.Hz()));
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
        let sck = sck.into_alternate().speed(PIN_SPEED);
        let mosi = mosi.into_alternate().speed(PIN_SPEED);
        let pins = (Some(sck), SPI1::NoMiso, Some(mosi));
        self.spi.spi(pins, MODE_0, rate, &mut self.rcc)
    }
}

/// Makes `pin` an output at `level`, with edges that are fast enough for a display's bus.
pub fn output<const P: char, const N: u8>(pin: Pin<P, N>, level: PinState) -> Pin<P, N, Output> {
    pin.into_push_pull_output_in_state(level).speed(PIN_SPEED)
}

/// Idles for good, and awake, since a probe cannot attach to an STM32 that sleeps.
pub fn rest() -> ! {
    loop {
        cortex_m::asm::nop();
    }
}
