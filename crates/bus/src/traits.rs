//! What a driver asks of a bus.

use crate::Timing;

/// The state in which bytes travel: the level of the D/C line, or the bit that stands for it.
///
/// The T6963C reads the line the other way round. Its driver swaps the two, so a bus need not care.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Dc {
    /// D/C low.
    Command,
    /// D/C high.
    Data,
}

/// The protocol that a chip must be strapped for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Interface {
    /// SPI with a D/C line.
    Spi4,
    /// SPI with D/C as the first bit of a 9-bit word.
    Spi3,
    /// I2C with a control byte.
    I2c,
    /// Eight data lines with WR and RD strobes.
    I8080,
    /// Eight data lines with R/W and an E strobe.
    M6800,
}

/// What the blocking and the async side of a bus share.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a display bus",
    note = "wrap the HAL's peripheral in a wiring, such as `Spi4::new(spi_device, dc)` or `I2c::new(i2c, address)`",
    note = "a wiring takes embedded-hal 1.0 peripherals and output pins"
)]
pub trait Wiring {
    /// Why a transfer failed.
    type Error;

    /// The protocol spoken, if known. A driver does not compile on one that its chip lacks.
    const INTERFACE: Option<Interface> = None;

    /// What starting a blocking write costs, in the time of one byte. The flush planner weighs it.
    ///
    /// [`Priced`](crate::Priced) replaces a bus's figures with your own.
    const WRITE_COST: u8 = 0;

    /// The same for an async write, which may have to set up DMA and wake its task.
    const ASYNC_WRITE_COST: u8 = Self::WRITE_COST;

    /// Hears the chip's parallel timing, before the first transfer.
    fn adopt(&mut self, _timing: Timing) {}
}

/// Writes bytes, blocking.
///
/// # For implementers
///
/// - Return only when the last byte has reached the chip, and send nothing for an empty slice.
/// - After an error, trust no remembered level: the next call must still deliver its bytes in the
///   state it names. A byte that was cut short may arrive or not, but never in the other state.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a blocking display bus",
    note = "wrap the HAL's peripheral in a wiring, such as `Spi4::new(spi_device, dc)` or `I2c::new(i2c, address)`",
    note = "`Spi4` takes an `SpiDevice`, which owns CS: embedded-hal-bus makes one of an `SpiBus`",
    note = "on an async peripheral, call the methods whose names end in `_async`"
)]
pub trait Bus: Wiring {
    /// Sends `bytes` in the state `dc`.
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error>;
}

/// Writes bytes, async. A future that is dropped counts as an error in the contract of [`Bus`].
///
/// To empty a queue that outlived it, a bus may send the chip more bytes in the dropped write's
/// state. They arrive where that write stopped, which may be just past its end.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async display bus",
    note = "wrap an embedded-hal-async peripheral in a wiring, such as `Spi4::new(spi_device, dc)`",
    note = "on a blocking peripheral, call the methods without `_async`"
)]
#[allow(async_fn_in_trait, reason = "embedded executors need no `Send` bound")]
pub trait AsyncBus: Wiring {
    /// Sends `bytes` in the state `dc`.
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error>;
}

/// How to get bytes out of a chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Read {
    /// One read strobe a byte, in this state. Parallel buses only.
    Strobes(Dc),
    /// Send an opcode and take its reply in the data state, with the chip selected throughout.
    /// A parallel bus discards one read first.
    Reply {
        /// The command that the chip answers.
        opcode: u8,
        /// The clocks that a serial bus lets pass before the first bit.
        dummy_clocks: u8,
    },
}

/// Reads bytes, blocking.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is wired for writing only",
    note = "reading takes a parallel bus with its RD or R/W pin and a `ReadPort`, or a TFT's SDA line on a `FlexPin`"
)]
pub trait ReadBus: Bus {
    /// Fills `bytes` from the chip.
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), Self::Error>;
}

/// Reads bytes, async.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is wired for writing only",
    note = "reading takes a parallel bus with its RD or R/W pin and a `ReadPort`, or a TFT's SDA line on a `FlexPin`"
)]
#[allow(async_fn_in_trait, reason = "embedded executors need no `Send` bound")]
pub trait AsyncReadBus: AsyncBus {
    /// Fills `bytes` from the chip.
    async fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), Self::Error>;
}
