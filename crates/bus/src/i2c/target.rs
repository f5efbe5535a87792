//! A chip at an address, and what comes before each write to it.

use embedded_hal::i2c::I2c as HalI2c;
use embedded_hal_async::i2c::I2c as AsyncHalI2c;

use crate::{Dc, Error};

const HIGHEST_ADDRESS: u8 = 0x7F;

/// The usual 7-bit addresses, between which the SA0 pin (D/C on the other buses) selects.
///
/// [`I2c::with_address`](crate::I2c::with_address) takes any other.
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
pub(super) const fn control(dc: Dc) -> u8 {
    match dc {
        Dc::Command => 0x00,
        Dc::Data => 0x40,
    }
}

/// A dropped write may leave its transaction open, as on embassy-rp, and the next write then runs on in
/// the old state. A lone control byte goes first to bring the stop. Otherwise it says nothing.
#[derive(Debug)]
pub(super) struct Target<I2C> {
    pub(super) i2c: I2C,
    pub(super) address: u8,
    /// Set while an async write is under way, so that it stays set if the write is dropped.
    pub(super) dropped: bool,
}

impl<I2C> Target<I2C> {
    /// HALs drop the top bit of an address that is too high, and so reach some other device.
    fn check_address<T>(&self) -> Result<(), Error<T>> {
        if self.address > HIGHEST_ADDRESS { Err(Error::AddressOutOfRange) } else { Ok(()) }
    }

    /// Makes sure that the next write reaches the chip, in a transaction of its own.
    pub(super) fn prepare(&mut self) -> Result<(), Error<I2C::Error>>
    where
        I2C: HalI2c,
    {
        self.check_address()?;
        if self.dropped {
            let lone = [control(Dc::Command)];
            self.i2c.write(self.address, &lone).map_err(Error::Transfer)?;
            self.dropped = false;
        }
        Ok(())
    }

    /// The async twin of [`prepare`](Self::prepare).
    pub(super) async fn prepare_async(&mut self) -> Result<(), Error<I2C::Error>>
    where
        I2C: AsyncHalI2c,
    {
        self.check_address()?;
        if self.dropped {
            let lone = [control(Dc::Command)];
            self.i2c.write(self.address, &lone).await.map_err(Error::Transfer)?;
            self.dropped = false;
        }
        Ok(())
    }
}
