//! Someone else's interface, as a bus for our drivers.

use display_interface::{
    AsyncWriteOnlyDataCommand, DataFormat, DisplayError, WriteOnlyDataCommand,
};

use crate::{AsyncBus, Bus, Dc, Error, Wiring, spi};

/// Any [`WriteOnlyDataCommand`] as a [`Bus`], and any [`AsyncWriteOnlyDataCommand`] as an
/// [`AsyncBus`].
///
/// Bytes go out as `DataFormat::U8`. Timing, and the state of the lines after a failure, are up to
/// the interface. Its protocol is unknown, so no driver can check that its chip speaks it.
/// display-interface-i2c 0.5 panics on more than seven command bytes: use [`I2c`](crate::I2c).
#[derive(Debug)]
pub struct DisplayInterface<DI>(DI);

impl<DI> DisplayInterface<DI> {
    /// Takes the interface.
    pub const fn new(interface: DI) -> Self {
        Self(interface)
    }

    /// Gives it back.
    pub fn release(self) -> DI {
        self.0
    }
}

impl<DI> Wiring for DisplayInterface<DI> {
    type Error = Error<DisplayError>;
    // SPI lies between the other buses that an interface may stand for.
    const WRITE_COST: u8 = spi::WRITE_COST;
    const ASYNC_WRITE_COST: u8 = spi::ASYNC_WRITE_COST;
}

impl<DI: WriteOnlyDataCommand> Bus for DisplayInterface<DI> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        match dc {
            _ if bytes.is_empty() => Ok(()),
            Dc::Command => self.0.send_commands(DataFormat::U8(bytes)),
            Dc::Data => self.0.send_data(DataFormat::U8(bytes)),
        }
        .map_err(Error::Transfer)
    }
}

impl<DI: AsyncWriteOnlyDataCommand> AsyncBus for DisplayInterface<DI> {
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        match dc {
            _ if bytes.is_empty() => Ok(()),
            Dc::Command => self.0.send_commands(DataFormat::U8(bytes)).await,
            Dc::Data => self.0.send_data(DataFormat::U8(bytes)).await,
        }
        .map_err(Error::Transfer)
    }
}
