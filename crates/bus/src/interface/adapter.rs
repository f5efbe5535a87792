//! Someone else's interface, as a bus for our drivers.

use display_interface::{
    AsyncWriteOnlyDataCommand, DataFormat, DisplayError, WriteOnlyDataCommand,
};

use crate::limited::pieces;
use crate::{AsyncBus, Bus, Dc, Error, Wiring, spi};

/// The most bytes to hand over at once. display-interface-i2c panics on an eighth command byte.
const fn longest(dc: Dc) -> usize {
    match dc {
        Dc::Command => 7,
        Dc::Data => spi::LONGEST_WRITE,
    }
}

/// Any [`WriteOnlyDataCommand`] as a [`Bus`], and any [`AsyncWriteOnlyDataCommand`] as an
/// [`AsyncBus`].
///
/// Bytes go out as `DataFormat::U8`, commands at most seven at a time. Timing, and the state of the
/// lines after a failure or a dropped future, are up to the interface. Its protocol is unknown, so
/// no driver can check that its chip speaks it.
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
        for piece in pieces(bytes, longest(dc)) {
            match dc {
                Dc::Command => self.0.send_commands(DataFormat::U8(piece)),
                Dc::Data => self.0.send_data(DataFormat::U8(piece)),
            }
            .map_err(Error::Transfer)?;
        }
        Ok(())
    }
}

impl<DI: AsyncWriteOnlyDataCommand> AsyncBus for DisplayInterface<DI> {
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        for piece in pieces(bytes, longest(dc)) {
            match dc {
                Dc::Command => self.0.send_commands(DataFormat::U8(piece)).await,
                Dc::Data => self.0.send_data(DataFormat::U8(piece)).await,
            }
            .map_err(Error::Transfer)?;
        }
        Ok(())
    }
}
