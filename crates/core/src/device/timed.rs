//! Waiting in place of a status check.

use dotglass_bus::{AsyncBus, Bus, Dc, Interface, Timing, Wiring};
use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

use super::link::{AsyncLink, Link, reversed};
use crate::{
    driver::{Checked, Handshake},
    error::Error,
};

/// Drives a T6963C over a bus that cannot read, by waiting after each byte.
///
/// This is for boards with RD tied high. It is outside the chip's specification, which asks for a
/// status check, and it cannot notice a chip that is absent. The driver's `Config` has the waits.
#[derive(Debug)]
pub struct Timed<B, D> {
    bus: B,
    delay: D,
}

impl<B, D> Timed<B, D> {
    /// Paces `bus` with `delay`.
    pub const fn new(bus: B, delay: D) -> Self {
        Self { bus, delay }
    }

    /// Gives the bus and the delay back.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }
}

impl<B: Wiring, D> Wiring for Timed<B, D> {
    type Error = B::Error;
    const INTERFACE: Option<Interface> = B::INTERFACE;
    // The wait after a command is about ten times that after a byte of pixels.
    const WRITE_COST: u8 = 10;

    fn adopt(&mut self, timing: Timing) {
        self.bus.adopt(timing);
    }
}

/// Never 0, which nrf-hal's `Timer` takes for a whole turn of its counter.
fn settle_us(handshake: Handshake) -> u32 {
    handshake.settle_us.max(1).into()
}

// Both wait after a failed write too: the byte may have arrived.

impl<B: Bus, D: DelayNs> Link<Checked> for Timed<B, D> {
    fn send<R>(
        &mut self,
        dc: Dc,
        bytes: &[u8],
        handshake: Handshake,
    ) -> Result<(), Error<B::Error, R>> {
        for byte in bytes {
            let written = self.bus.write(reversed(dc), &[byte ^ handshake.flip]);
            self.delay.delay_us(settle_us(handshake));
            written.map_err(Error::Bus)?;
        }
        Ok(())
    }
}

impl<B: AsyncBus, D: AsyncDelayNs> AsyncLink<Checked> for Timed<B, D> {
    async fn send<R>(
        &mut self,
        dc: Dc,
        bytes: &[u8],
        handshake: Handshake,
    ) -> Result<(), Error<B::Error, R>> {
        for byte in bytes {
            let written = self.bus.write(reversed(dc), &[byte ^ handshake.flip]).await;
            self.delay.delay_us(settle_us(handshake)).await;
            written.map_err(Error::Bus)?;
        }
        Ok(())
    }
}
