//! I2C in plain writes from a buffer.

use embedded_hal::i2c::{ErrorType, I2c as HalI2c};
use embedded_hal_async::i2c::I2c as AsyncHalI2c;

use super::target::{Address, Target, control};
use super::zero_copy::ZeroCopyI2c;
use crate::limited::{payload, pieces};
use crate::{AsyncBus, Bus, Dc, Error, Interface, Wiring};

/// A control byte and 128 more: under the 255 that some HALs stop at, and enough to keep the cost
/// of starting afresh under 2% of a frame's time.
const USUAL_BYTES: usize = 129;

/// I2C, in a way that suits every popular HAL. Write-only.
///
/// Each transaction is one plain `write` of at most 129 bytes, from a buffer on the stack or in the
/// future. [`limit`](Self::limit) sets another size, and [`zero_copy`](Self::zero_copy) needs none.
#[derive(Debug)]
pub struct I2c<I2C>(Target<I2C>);

impl<I2C> I2c<I2C> {
    /// Takes a blocking or async I2C peripheral, or one device's share of it.
    pub const fn new(i2c: I2C, address: Address) -> Self {
        Self::with_address(i2c, address as u8)
    }

    /// The same for any 7-bit address. If a board prints an 8-bit one, such as `0x7E`, halve it.
    ///
    /// Above `0x7F`, each write gives [`Error::AddressOutOfRange`] and sends nothing.
    pub const fn with_address(i2c: I2C, address: u8) -> Self {
        Self(Target { i2c, address, dropped: false })
    }

    /// Sends at most `BYTES` in a transaction, counting the control byte but not the address.
    ///
    /// The buffer then has that size. Less than 2 does not compile:
    ///
    /// ```compile_fail,E0080
    /// # use dotglass_bus::{Address, I2c};
    /// I2c::new((), Address::Primary).limit::<1>();
    /// ```
    pub const fn limit<const BYTES: usize>(self) -> LimitedI2c<I2C, BYTES> {
        let _ = const { room(BYTES) };
        LimitedI2c(self)
    }

    /// Sends the caller's slices as they are, which only some HALs get right. See [`ZeroCopyI2c`].
    pub fn zero_copy(self) -> ZeroCopyI2c<I2C> {
        ZeroCopyI2c(self.0)
    }

    /// Gives back the peripheral.
    pub fn release(self) -> I2C {
        self.0.i2c
    }

    fn send<const BYTES: usize>(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Error<I2C::Error>>
    where
        I2C: HalI2c,
    {
        let (target, mut buffer) = (&mut self.0, [0; BYTES]);
        for piece in pieces(bytes, const { room(BYTES) }) {
            target.prepare()?;
            target
                .i2c
                .write(target.address, frame(dc, piece, &mut buffer))
                .map_err(Error::Transfer)?;
        }
        Ok(())
    }

    async fn send_async<const BYTES: usize>(
        &mut self,
        dc: Dc,
        bytes: &[u8],
    ) -> Result<(), Error<I2C::Error>>
    where
        I2C: AsyncHalI2c,
    {
        let target = &mut self.0;
        let mut buffer = [0; BYTES];
        for piece in pieces(bytes, const { room(BYTES) }) {
            target.prepare_async().await?;
            target.dropped = true;
            let outcome = target.i2c.write(target.address, frame(dc, piece, &mut buffer)).await;
            target.dropped = false;
            outcome.map_err(Error::Transfer)?;
        }
        Ok(())
    }
}

/// What the control byte leaves of a buffer. For `const` blocks only.
const fn room(bytes: usize) -> usize {
    payload(bytes.saturating_sub(1)).get()
}

/// Puts the control byte and `bytes` in `buffer`, and returns the part to send.
fn frame<'a>(dc: Dc, bytes: &[u8], buffer: &'a mut [u8]) -> &'a [u8] {
    if let Some(first) = buffer.first_mut() {
        *first = control(dc);
    }
    for (slot, &byte) in buffer.iter_mut().skip(1).zip(bytes) {
        *slot = byte;
    }
    buffer.get(..=bytes.len()).unwrap_or(buffer)
}

impl<I2C: ErrorType> Wiring for I2c<I2C> {
    type Error = Error<I2C::Error>;
    const INTERFACE: Option<Interface> = Some(Interface::I2c);
    const WRITE_COST: u8 = super::WRITE_COST;
}

impl<I2C: HalI2c> Bus for I2c<I2C> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        self.send::<USUAL_BYTES>(dc, bytes)
    }
}

impl<I2C: AsyncHalI2c> AsyncBus for I2c<I2C> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> impl Future<Output = Result<(), Self::Error>> {
        self.send_async::<USUAL_BYTES>(dc, bytes)
    }
}

/// I2C in plain writes of at most `BYTES`, made by [`I2c::limit`].
#[derive(Debug)]
pub struct LimitedI2c<I2C, const BYTES: usize>(I2c<I2C>);

impl<I2C, const BYTES: usize> LimitedI2c<I2C, BYTES> {
    /// Gives back the bus, with its usual limit.
    pub fn release(self) -> I2c<I2C> {
        self.0
    }
}

impl<I2C: ErrorType, const BYTES: usize> Wiring for LimitedI2c<I2C, BYTES> {
    type Error = Error<I2C::Error>;
    const INTERFACE: Option<Interface> = Some(Interface::I2c);
    const WRITE_COST: u8 = super::WRITE_COST;
}

impl<I2C: HalI2c, const BYTES: usize> Bus for LimitedI2c<I2C, BYTES> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        self.0.send::<BYTES>(dc, bytes)
    }
}

impl<I2C: AsyncHalI2c, const BYTES: usize> AsyncBus for LimitedI2c<I2C, BYTES> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> impl Future<Output = Result<(), Self::Error>> {
        self.0.send_async::<BYTES>(dc, bytes)
    }
}
