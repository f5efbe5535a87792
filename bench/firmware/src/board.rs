//! A Raspberry Pi Pico at 125 MHz, on rp2040-hal. The host's `wiring.rs` has the other end of each wire.

use embedded_hal::{
    delay::DelayNs,
    digital::OutputPin,
    i2c::I2c,
    spi::{MODE_0, SpiDevice},
};
use embedded_hal_bus::spi::ExclusiveDevice;
use rp2040_hal::{
    Clock, I2C, Sio, Spi, Timer, Watchdog,
    clocks::init_clocks_and_plls,
    fugit::HertzU32,
    gpio::{FunctionSpi, Pin, Pins, PullUp},
    pac,
};

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_GENERIC_03H;

const CRYSTAL_HZ: u32 = 12_000_000;

pub(crate) struct Board {
    pub(crate) pins: Pins,
    pub(crate) timer: Timer,
    spi: pac::SPI0,
    i2c: pac::I2C0,
    resets: pac::RESETS,
    /// Of the processor and the peripherals alike.
    clock: HertzU32,
}

impl Board {
    #[inline]
    pub(crate) fn take() -> Self {
        let mut p = pac::Peripherals::take().unwrap();
        let (resets, watchdog) = (&mut p.RESETS, &mut Watchdog::new(p.WATCHDOG));
        let clocks = init_clocks_and_plls(
            CRYSTAL_HZ, p.XOSC, p.CLOCKS, p.PLL_SYS, p.PLL_USB, resets, watchdog,
        );
        let clocks = clocks.ok().unwrap();
        Self {
            pins: Pins::new(p.IO_BANK0, p.PADS_BANK0, Sio::new(p.SIO).gpio_bank0, resets),
            timer: Timer::new(p.TIMER, resets, &clocks),
            spi: p.SPI0,
            i2c: p.I2C0,
            resets: p.RESETS,
            clock: clocks.peripheral_clock.freq(),
        }
    }
}

/// SPI0 at no more than `hertz`, then D/C, reset and a delay.
#[inline]
pub fn spi(hertz: u32) -> (impl SpiDevice, impl OutputPin, impl OutputPin, impl DelayNs) {
    let mut board = Board::take();
    let (pins, timer) = (board.pins, board.timer);
    let mosi = pins.gpio19.into_function::<FunctionSpi>();
    let sck = pins.gpio18.into_function::<FunctionSpi>();
    let spi = Spi::<_, _, _, 8>::new(board.spi, (mosi, sck));
    let spi = spi.init(&mut board.resets, board.clock, HertzU32::Hz(hertz), MODE_0);
    let Ok(device) = ExclusiveDevice::new(spi, pins.gpio17.into_push_pull_output(), timer);
    let dc = pins.gpio20.into_push_pull_output();
    (device, dc, pins.gpio21.into_push_pull_output(), timer)
}

/// I2C0 at `hertz`, then reset and a delay.
#[inline]
pub fn i2c(hertz: u32) -> (impl I2c, impl OutputPin, impl DelayNs) {
    let mut board = Board::take();
    let (pins, rate) = (board.pins, HertzU32::Hz(hertz));
    let sda: Pin<_, _, PullUp> = pins.gpio4.reconfigure();
    let scl: Pin<_, _, PullUp> = pins.gpio5.reconfigure();
    let i2c = I2C::i2c0(board.i2c, sda, scl, rate, &mut board.resets, board.clock);
    (i2c, pins.gpio21.into_push_pull_output(), board.timer)
}
