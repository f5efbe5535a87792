//! Why a transfer failed.

use core::convert::Infallible;
use core::fmt;

/// A control line, by its name in the datasheets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Line {
    /// Data or command, also called A0, RS and C/D.
    Dc,
    /// Chip select.
    Cs,
    /// The serial clock.
    Sck,
    /// The serial data line.
    Sda,
    /// The 8080 write strobe.
    Wr,
    /// The 8080 read strobe.
    Rd,
    /// The 6800 strobe.
    E,
    /// The 6800 direction line.
    Rw,
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Dc => "D/C",
            Self::Cs => "CS",
            Self::Sck => "SCK",
            Self::Sda => "SDA",
            Self::Wr => "WR",
            Self::Rd => "RD",
            Self::E => "E",
            Self::Rw => "R/W",
        })
    }
}

/// A failure, with the HAL's own error: `T` from what carries the bytes, `P` from a control pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<T, P = Infallible> {
    /// The SPI device, the I2C peripheral or the data port failed.
    Transfer(T),
    /// The pin on this line failed.
    Pin(Line, P),
    /// A serial bus was asked for [`Read::Strobes`](crate::Read::Strobes). No line was touched.
    NoReadStrobe,
    /// The I2C address does not fit in seven bits. Nothing was sent.
    AddressOutOfRange,
}

impl<T: fmt::Debug, P: fmt::Debug> fmt::Display for Error<T, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Transfer(error) => write!(f, "the transfer failed: {error:?}"),
            Self::Pin(line, error) => write!(f, "the {line} pin failed: {error:?}"),
            Self::NoReadStrobe => f.write_str("a serial bus has no read strobe"),
            Self::AddressOutOfRange => {
                f.write_str("the I2C address has more than 7 bits: halve it")
            }
        }
    }
}

impl<T: fmt::Debug, P: fmt::Debug> core::error::Error for Error<T, P> {}

/// The failure of one of eight single data pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct DataPinError<P> {
    /// Which pin: 0 for D0, up to 7 for D7.
    pub bit: u8,
    /// The HAL's error.
    pub error: P,
}

impl<P: fmt::Debug> fmt::Display for DataPinError<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the D{} pin failed: {:?}", self.bit, self.error)
    }
}

impl<P: fmt::Debug> core::error::Error for DataPinError<P> {}
