//! Control lines, which a wiring may lack.

use embedded_hal::digital::{OutputPin, PinState};

use crate::{Dc, Error, Line};

/// In a bus's type, the place of an optional pin that it was not given.
///
/// Unlike [`NoPin`](crate::NoPin) it is no pin at all, so whatever needs the line does not compile.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Unwired;

/// An `OutputPin` whose error is `P`, or [`Unwired`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an `OutputPin` with the error type `{P}`",
    note = "the control pins of one bus share an error type"
)]
pub trait Control<P> {
    /// Whether there is a pin.
    const WIRED: bool;

    /// Sets the level, and blames `line` for a failure.
    fn drive<T>(&mut self, line: Line, level: PinState) -> Result<(), Error<T, P>>;
}

impl<PIN: OutputPin> Control<PIN::Error> for PIN {
    const WIRED: bool = true;

    #[inline]
    fn drive<T>(&mut self, line: Line, level: PinState) -> Result<(), Error<T, PIN::Error>> {
        self.set_state(level).map_err(|error| Error::Pin(line, error))
    }
}

impl<P> Control<P> for Unwired {
    const WIRED: bool = false;

    #[inline]
    fn drive<T>(&mut self, _: Line, _: PinState) -> Result<(), Error<T, P>> {
        Ok(())
    }
}

impl Dc {
    /// The level of the D/C line.
    pub(crate) const fn level(self) -> PinState {
        match self {
            Self::Command => PinState::Low,
            Self::Data => PinState::High,
        }
    }

    /// The word of 3-wire SPI: the D/C bit, then `byte`.
    pub(crate) const fn word(self, byte: u8) -> u16 {
        u16::from_be_bytes([matches!(self, Self::Data) as u8, byte])
    }
}
