//! I2C with a control byte.

use embedded_hal::i2c::{ErrorType, I2c as HalI2c, Operation};
use embedded_hal_async::i2c::I2c as AsyncHalI2c;

use crate::limited::{payload, pieces};
use crate::{AsyncBus, Bus, Dc, Error, Interface, Wiring};

/// The address and the control byte. The start and the stop add a fifth of a byte, and a byte takes
/// so long that an async write costs no more.
const WRITE_COST: u8 = 2;

/// The chip's 7-bit address, which its SA0 pin (D/C on the other buses) selects.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[repr(u8)]
pub enum Address {
    /// `0x3C`, with SA0 low. Boards often print it as `0x78`.
    #[default]
    Primary = 0x3C,
    /// `0x3D`, with SA0 high. Boards often print it as `0x7A`.
    Secondary = 0x3D,
}

/// The control byte that holds for the rest of the transaction.
const fn control(dc: Dc) -> u8 {
    match dc {
        Dc::Command => 0x00,
        Dc::Data => 0x40,
    }
}

/// I2C. Write-only.
///
/// A write is one transaction of two operations, the control byte and the caller's slice, so
/// nothing is copied. embedded-hal requires adjacent writes to go out as one, but some HALs put a
/// repeated start between them, or do not implement `transaction`. The chip then takes the first
/// byte of the slice for a control byte. On such a HAL, use [`limit`](Self::limit).
#[derive(Debug)]
pub struct I2c<I2C> {
    i2c: I2C,
    address: Address,
}

impl<I2C> I2c<I2C> {
    /// Takes a blocking or async I2C peripheral, or one device's share of it.
    pub const fn new(i2c: I2C, address: Address) -> Self {
        Self { i2c, address }
    }

    /// Sends at most `BYTES` in a transaction, counting the control byte but not the address.
    ///
    /// Each transaction is then one plain `write` from a buffer of `BYTES`, on the stack or in the
    /// future. Less than 2 does not compile:
    ///
    /// ```compile_fail,E0080
    /// # use dotglass_bus::{Address, I2c};
    /// I2c::new((), Address::Primary).limit::<1>();
    /// ```
    pub const fn limit<const BYTES: usize>(self) -> LimitedI2c<I2C, BYTES> {
        let _ = LimitedI2c::<I2C, BYTES>::PAYLOAD;
        LimitedI2c(self)
    }

    /// Gives back the peripheral.
    pub fn release(self) -> I2C {
        self.i2c
    }
}

impl<I2C: ErrorType> Wiring for I2c<I2C> {
    type Error = Error<I2C::Error>;
    const INTERFACE: Option<Interface> = Some(Interface::I2c);
    const WRITE_COST: u8 = WRITE_COST;
}

impl<I2C: HalI2c> Bus for I2c<I2C> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        let control = [control(dc)];
        let mut operations = [Operation::Write(&control), Operation::Write(bytes)];
        self.i2c.transaction(self.address as u8, &mut operations).map_err(Error::Transfer)
    }
}

impl<I2C: AsyncHalI2c> AsyncBus for I2c<I2C> {
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        let control = [control(dc)];
        let mut operations = [Operation::Write(&control), Operation::Write(bytes)];
        self.i2c.transaction(self.address as u8, &mut operations).await.map_err(Error::Transfer)
    }
}

/// I2C in plain writes of at most `BYTES`, made by [`I2c::limit`].
#[derive(Debug)]
pub struct LimitedI2c<I2C, const BYTES: usize>(I2c<I2C>);

impl<I2C, const BYTES: usize> LimitedI2c<I2C, BYTES> {
    const PAYLOAD: usize = payload(BYTES.saturating_sub(1)).get();

    /// Gives back the bus, without its limit.
    pub fn release(self) -> I2c<I2C> {
        self.0
    }
}

/// Copies `bytes` in after the control byte that starts `buffer`, and returns the part to send.
fn frame<'a>(bytes: &[u8], buffer: &'a mut [u8]) -> &'a [u8] {
    for (slot, &byte) in buffer.iter_mut().skip(1).zip(bytes) {
        *slot = byte;
    }
    buffer.get(..=bytes.len()).unwrap_or(buffer)
}

impl<I2C: ErrorType, const BYTES: usize> Wiring for LimitedI2c<I2C, BYTES> {
    type Error = Error<I2C::Error>;
    const INTERFACE: Option<Interface> = Some(Interface::I2c);
    const WRITE_COST: u8 = WRITE_COST;
}

impl<I2C: HalI2c, const BYTES: usize> Bus for LimitedI2c<I2C, BYTES> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        let I2c { i2c, address } = &mut self.0;
        let mut buffer = [control(dc); BYTES];
        for piece in pieces(bytes, Self::PAYLOAD) {
            i2c.write(*address as u8, frame(piece, &mut buffer)).map_err(Error::Transfer)?;
        }
        Ok(())
    }
}

impl<I2C: AsyncHalI2c, const BYTES: usize> AsyncBus for LimitedI2c<I2C, BYTES> {
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        let I2c { i2c, address } = &mut self.0;
        let mut buffer = [control(dc); BYTES];
        for piece in pieces(bytes, Self::PAYLOAD) {
            i2c.write(*address as u8, frame(piece, &mut buffer)).await.map_err(Error::Transfer)?;
        }
        Ok(())
    }
}
