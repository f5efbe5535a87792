//! What the examples have in common: a Raspberry Pi Pico at 125 MHz.
#![no_std]

mod port;

use embedded_hal::{
    i2c::I2c,
    spi::{MODE_0, SpiBus},
};
use panic_halt as _;
pub use port::LowByte;
use rp2040_hal::{
    Clock, I2C, Sio, Spi, Timer, Watchdog,
    clocks::{ClocksManager, init_clocks_and_plls},
    fugit::HertzU32,
    gpio::{
        FunctionNull, FunctionSpi, Pin, Pins, PullDown, PullUp,
        bank0::{Gpio4, Gpio5, Gpio18, Gpio19},
    },
    pac,
};

/// The second-stage boot loader, for the Pico's flash chip.
#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

/// The rate at which [`start`] runs the processor.
pub const CPU_HZ: u32 = 125_000_000;
const CRYSTAL_HZ: u32 = 12_000_000;

/// A pin as it comes out of reset.
type Unused<Id> = Pin<Id, FunctionNull, PullDown>;

/// Starts the clocks, and gives the pins, the serial peripherals and a timer.
///
/// # Panics
///
/// If it is called twice.
pub fn start() -> (Pins, Serial, Timer) {
    let mut p = pac::Peripherals::take().unwrap();
    let clocks = init_clocks_and_plls(
        CRYSTAL_HZ,
        p.XOSC,
        p.CLOCKS,
        p.PLL_SYS,
        p.PLL_USB,
        &mut p.RESETS,
        &mut Watchdog::new(p.WATCHDOG),
    )
    .unwrap();
    let bank = Sio::new(p.SIO).gpio_bank0;
    let pins = Pins::new(p.IO_BANK0, p.PADS_BANK0, bank, &mut p.RESETS);
    let timer = Timer::new(p.TIMER, &mut p.RESETS, &clocks);
    let serial = Serial { spi: p.SPI0, i2c: p.I2C0, resets: p.RESETS, clocks };
    (pins, serial, timer)
}

/// Sleeps for good. The glass keeps its picture.
pub fn rest() -> ! {
    loop {
        cortex_m::asm::wfi();
    }
}

/// SPI0 and I2C0, of which an example takes one.
pub struct Serial {
    spi: pac::SPI0,
    i2c: pac::I2C0,
    resets: pac::RESETS,
    clocks: ClocksManager,
}

impl Serial {
    /// SPI0 in mode 0, at no more than `rate`.
    pub fn spi(mut self, sck: Unused<Gpio18>, mosi: Unused<Gpio19>, rate: HertzU32) -> impl SpiBus {
        let pins = (mosi.into_function::<FunctionSpi>(), sck.into_function::<FunctionSpi>());
        let clock = self.clocks.peripheral_clock.freq();
        Spi::<_, _, _, 8>::new(self.spi, pins).init(&mut self.resets, clock, rate, MODE_0)
    }

    /// I2C0 at `rate`.
    pub fn i2c(mut self, sda: Unused<Gpio4>, scl: Unused<Gpio5>, rate: HertzU32) -> impl I2c {
        let sda: Pin<_, _, PullUp> = sda.reconfigure();
        let scl: Pin<_, _, PullUp> = scl.reconfigure();
        let clock = self.clocks.system_clock.freq();
        I2C::i2c0(self.i2c, sda, scl, rate, &mut self.resets, clock)
    }
}
