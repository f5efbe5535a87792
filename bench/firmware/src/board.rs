//! A Raspberry Pi Pico at 125 MHz. The host's `images.rs` has the other end of each wire.

use core::convert::Infallible;

use dotglass_core::bus::{I8080, Port, ReadBus, ReadPort};
use embedded_hal::{
    delay::DelayNs,
    digital::{OutputPin, PinState::High},
    spi::{MODE_0, SpiDevice},
};
use embedded_hal_bus::spi::ExclusiveDevice;
use rp2040_hal::{
    Clock, Sio, Spi, Timer, Watchdog,
    clocks::init_clocks_and_plls,
    fugit::HertzU32,
    gpio::{FunctionSpi, Pins},
    pac,
};

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_GENERIC_03H;

const CRYSTAL_HZ: u32 = 12_000_000;
const CYCLE_NANOS: u32 = 8;

struct Board {
    pins: Pins,
    timer: Timer,
    spi: pac::SPI0,
    resets: pac::RESETS,
    peripheral_clock: HertzU32,
}

impl Board {
    #[inline]
    fn take() -> Self {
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
            resets: p.RESETS,
            peripheral_clock: clocks.peripheral_clock.freq(),
        }
    }
}

/// SPI0 at no more than `limit`, then D/C, reset and a delay.
#[inline]
pub fn spi(limit: HertzU32) -> (impl SpiDevice, impl OutputPin, impl OutputPin, impl DelayNs) {
    let mut board = Board::take();
    let (pins, timer) = (board.pins, board.timer);
    let mosi = pins.gpio19.into_function::<FunctionSpi>();
    let sck = pins.gpio18.into_function::<FunctionSpi>();
    let spi = Spi::<_, _, _, 8>::new(board.spi, (mosi, sck));
    let spi = spi.init(&mut board.resets, board.peripheral_clock, limit, MODE_0);
    let Ok(device) = ExclusiveDevice::new(spi, pins.gpio17.into_push_pull_output(), timer);
    let dc = pins.gpio20.into_push_pull_output();
    (device, dc, pins.gpio21.into_push_pull_output(), timer)
}

/// An 8080 bus that can read, then reset and a delay.
#[inline]
pub fn i8080() -> (impl ReadBus, impl OutputPin, impl DelayNs) {
    let Board { pins, timer, .. } = Board::take();
    pins.gpio0.into_floating_input();
    pins.gpio1.into_floating_input();
    pins.gpio2.into_floating_input();
    pins.gpio3.into_floating_input();
    pins.gpio4.into_floating_input();
    pins.gpio5.into_floating_input();
    pins.gpio6.into_floating_input();
    pins.gpio7.into_floating_input();
    let cs = pins.gpio17.into_push_pull_output_in_state(High);
    let wr = pins.gpio8.into_push_pull_output_in_state(High);
    let rd = pins.gpio9.into_push_pull_output_in_state(High);
    let dc = pins.gpio20.into_push_pull_output();
    let bus = I8080::new(LowByte, dc, wr, Spin).cs(cs).rd(rd);
    (bus, pins.gpio21.into_push_pull_output(), timer)
}

/// GP0 to GP7, as one port.
struct LowByte;

impl LowByte {
    const PINS: u32 = 0xff;

    fn sio() -> &'static pac::sio::RegisterBlock {
        // SAFETY: only the bits of the port's own pins are written, through atomic aliases.
        unsafe { &*pac::SIO::ptr() }
    }
}

// SAFETY, of each `bits` below: these registers take any mask of pins.
impl Port for LowByte {
    type Error = Infallible;

    #[inline]
    fn write(&mut self, byte: u8) -> Result<(), Infallible> {
        let sio = Self::sio();
        let flips = (sio.gpio_out().read().bits() ^ u32::from(byte)) & Self::PINS;
        sio.gpio_out_xor().write(|w| unsafe { w.bits(flips) });
        sio.gpio_oe_set().write(|w| unsafe { w.bits(Self::PINS) });
        Ok(())
    }
}

impl ReadPort for LowByte {
    #[inline]
    fn release(&mut self) -> Result<(), Infallible> {
        Self::sio().gpio_oe_clr().write(|w| unsafe { w.bits(Self::PINS) });
        Ok(())
    }

    #[inline]
    fn read(&mut self) -> Result<u8, Infallible> {
        Ok(Sio::read_bank0() as u8)
    }
}

/// A delay that counts cycles, since the timer would stretch each strobe to a microsecond.
struct Spin;

impl DelayNs for Spin {
    #[inline]
    fn delay_ns(&mut self, ns: u32) {
        cortex_m::asm::delay(ns.div_ceil(CYCLE_NANOS));
    }
}
