//! What can go wrong in setting up a simulation, and in its HAL.

use std::fmt;

use embedded_hal::{digital, i2c, spi};

use crate::{Chip, Interface, Line, UnknownModule};

/// The error of every simulated pin, port and bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Error {
    /// Where it happened.
    pub wire: Wire,
    /// The number of the operation: what [`Sim::operations`](crate::Sim::operations) was before it.
    pub operation: u64,
    /// Why it happened.
    pub kind: ErrorKind,
}

/// The pin or bus of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Wire {
    /// A single pin.
    Pin(Line),
    /// The data port.
    Port,
    /// An SPI device or bus.
    Spi,
    /// The I2C bus.
    I2c,
}

/// The reason for an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The test asked for it with [`Sim::fail`](crate::Sim::fail).
    Injected,
    /// No module acknowledged the I2C address. None ever does for a read.
    NoAcknowledge,
    /// A blocking transaction found another one halfway through on the same bus.
    BusInUse,
    /// The transfer is longer than a [`Manner`](crate::hal::Manner) allows. Nothing was sent.
    TooLong,
    /// The call is one that a [`Manner`](crate::hal::Manner) takes away.
    Unsupported,
}

impl fmt::Display for Wire {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Pin(line) => write!(f, "pin {line}"),
            Self::Port => f.write_str("the data port"),
            Self::Spi => f.write_str("SPI"),
            Self::I2c => f.write_str("I2C"),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reason = match self.kind {
            ErrorKind::Injected => "injected fault",
            ErrorKind::NoAcknowledge => "the address was not acknowledged",
            ErrorKind::BusInUse => "the bus is in use",
            ErrorKind::TooLong => "the transfer is too long for the HAL",
            ErrorKind::Unsupported => "the HAL lacks this call",
        };
        write!(f, "operation {} failed on {}: {reason}", self.operation, self.wire)
    }
}

impl core::error::Error for Error {}

impl digital::Error for Error {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Error {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for Error {
    fn kind(&self) -> i2c::ErrorKind {
        match self.kind {
            ErrorKind::NoAcknowledge => {
                i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address)
            }
            _ => i2c::ErrorKind::Other,
        }
    }
}

/// Why a [`Sim`](crate::Sim) could not be made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SetupError {
    /// No preset has the name.
    UnknownModule(UnknownModule),
    /// The chip lacks the bus. The message lists those that it has.
    #[non_exhaustive]
    NoSuchInterface {
        /// The module's chip.
        chip: Chip,
        /// The bus that was asked for.
        wanted: Interface,
        /// The buses that the chip has.
        available: &'static [Interface],
    },
}

impl From<UnknownModule> for SetupError {
    fn from(error: UnknownModule) -> Self {
        Self::UnknownModule(error)
    }
}

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownModule(error) => error.fmt(f),
            Self::NoSuchInterface { chip, wanted, available } => {
                let names: Vec<_> = available.iter().map(Interface::to_string).collect();
                write!(f, "the {chip} has no {wanted} bus; it has {}", names.join(", "))
            }
        }
    }
}

impl core::error::Error for SetupError {}
