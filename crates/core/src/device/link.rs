//! How a chip's bytes go over a bus: straight out, or each after a status check.

use dotglass_bus::{AsyncBus, AsyncReadBus, Bus, Dc, Read, ReadBus, Wiring};

use crate::{
    driver::{Checked, Handshake, Plain, Protocol},
    error::Error,
};

/// A blocking bus that can speak the protocol `P`: any [`Bus`] for [`Plain`], and a [`ReadBus`] or
/// a [`Timed`](crate::Timed) one for [`Checked`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot drive this chip with blocking calls",
    note = "wrap the HAL's peripheral in a wiring, such as `Spi4::new(spi_device, dc)`; an `SpiBus` becomes an `SpiDevice` through embedded-hal-bus",
    note = "on an async peripheral, call the methods whose names end in `_async`",
    note = "the T6963C's status must be read: give the 8080 bus its `.rd(pin)`, or wrap it in `Timed`"
)]
pub trait Link<P>: Wiring {
    #[doc(hidden)]
    fn send<R>(
        &mut self,
        dc: Dc,
        bytes: &[u8],
        handshake: Handshake,
    ) -> Result<(), Error<Self::Error, R>>;
}

/// An async bus that can speak the protocol `P`, as [`Link`] is a blocking one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot drive this chip with async calls",
    note = "wrap an embedded-hal-async peripheral in a wiring, such as `Spi4::new(spi_device, dc)`; an `SpiBus` becomes an `SpiDevice` through embedded-hal-bus",
    note = "on a blocking peripheral, call the methods without `_async`",
    note = "the T6963C's status must be read: give the 8080 bus its `.rd(pin)`, or wrap it in `Timed`"
)]
#[allow(async_fn_in_trait, reason = "embedded executors need no `Send` bound")]
pub trait AsyncLink<P>: Wiring {
    #[doc(hidden)]
    async fn send<R>(
        &mut self,
        dc: Dc,
        bytes: &[u8],
        handshake: Handshake,
    ) -> Result<(), Error<Self::Error, R>>;
}

#[diagnostic::do_not_recommend]
impl<B: Bus> Link<Plain> for B {
    #[inline]
    fn send<R>(&mut self, dc: Dc, bytes: &[u8], _: Handshake) -> Result<(), Error<B::Error, R>> {
        self.write(dc, bytes).map_err(Error::Bus)
    }
}

#[diagnostic::do_not_recommend]
impl<B: AsyncBus> AsyncLink<Plain> for B {
    async fn send<R>(
        &mut self,
        dc: Dc,
        bytes: &[u8],
        _: Handshake,
    ) -> Result<(), Error<B::Error, R>> {
        self.write(dc, bytes).await.map_err(Error::Bus)
    }
}

#[diagnostic::do_not_recommend]
impl<B: ReadBus> Link<Checked> for B {
    fn send<R>(
        &mut self,
        dc: Dc,
        bytes: &[u8],
        handshake: Handshake,
    ) -> Result<(), Error<B::Error, R>> {
        for byte in bytes {
            until_ready(self, handshake)?;
            self.write(reversed(dc), &[byte ^ handshake.flip]).map_err(Error::Bus)?;
        }
        Ok(())
    }
}

#[diagnostic::do_not_recommend]
impl<B: AsyncReadBus> AsyncLink<Checked> for B {
    async fn send<R>(
        &mut self,
        dc: Dc,
        bytes: &[u8],
        handshake: Handshake,
    ) -> Result<(), Error<B::Error, R>> {
        for byte in bytes {
            until_ready_async(self, handshake).await?;
            self.write(reversed(dc), &[byte ^ handshake.flip]).await.map_err(Error::Bus)?;
        }
        Ok(())
    }
}

/// Reads `bytes` under the protocol `P`.
pub(super) fn receive<P: Protocol, B: ReadBus, R>(
    bus: &mut B,
    how: Read,
    bytes: &mut [u8],
    handshake: Handshake,
) -> Result<(), Error<B::Error, R>> {
    let (true, Read::Strobes(dc)) = (P::CHECKED, how) else {
        return bus.read(how, bytes).map_err(Error::Bus);
    };
    for byte in bytes.chunks_mut(1) {
        until_ready(bus, handshake)?;
        bus.read(Read::Strobes(reversed(dc)), byte).map_err(Error::Bus)?;
    }
    Ok(())
}

pub(super) async fn receive_async<P: Protocol, B: AsyncReadBus, R>(
    bus: &mut B,
    how: Read,
    bytes: &mut [u8],
    handshake: Handshake,
) -> Result<(), Error<B::Error, R>> {
    let (true, Read::Strobes(dc)) = (P::CHECKED, how) else {
        return bus.read(how, bytes).await.map_err(Error::Bus);
    };
    for byte in bytes.chunks_mut(1) {
        until_ready_async(bus, handshake).await?;
        bus.read(Read::Strobes(reversed(dc)), byte).await.map_err(Error::Bus)?;
    }
    Ok(())
}

const STATUS: Read = Read::Strobes(reversed(Dc::Command));

/// What lines with pull-ups read when no chip drives them.
const NOBODY: u8 = 0xFF;

pub(super) const fn reversed(dc: Dc) -> Dc {
    match dc {
        Dc::Command => Dc::Data,
        Dc::Data => Dc::Command,
    }
}

fn until_ready<B: ReadBus, R>(bus: &mut B, handshake: Handshake) -> Result<(), Error<B::Error, R>> {
    for _ in 0..handshake.polls {
        let mut status = [0];
        bus.read(STATUS, &mut status).map_err(Error::Bus)?;
        if handshake.is_met(status) {
            return Ok(());
        }
    }
    handshake.give_up()
}

async fn until_ready_async<B: AsyncReadBus, R>(
    bus: &mut B,
    handshake: Handshake,
) -> Result<(), Error<B::Error, R>> {
    for _ in 0..handshake.polls {
        let mut status = [0];
        bus.read(STATUS, &mut status).await.map_err(Error::Bus)?;
        if handshake.is_met(status) {
            return Ok(());
        }
    }
    handshake.give_up()
}

impl Handshake {
    #[inline]
    fn is_met(self, [status]: [u8; 1]) -> bool {
        status & self.ready == self.ready && status != NOBODY
    }

    fn give_up<B, R>(self) -> Result<(), Error<B, R>> {
        if self.optional { Ok(()) } else { Err(Error::Timeout) }
    }
}
