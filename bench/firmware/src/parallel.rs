//! An 8080 bus on the board's GPIOs.

use core::convert::Infallible;

use dotglass_core::bus::{I8080, Port, ReadBus, ReadPort};
use embedded_hal::{
    delay::DelayNs,
    digital::{OutputPin, PinState::High},
};
use rp2040_hal::{Sio, pac};

use crate::board::Board;

const CYCLE_NANOS: u32 = 8;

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
    let bus = I8080::new(LowByte, dc, wr, Spin).cs(cs).rd(rd).exact_waits();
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
