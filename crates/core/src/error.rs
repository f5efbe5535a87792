//! What can go wrong.

use core::{convert::Infallible, fmt};

use dotglass_bus::{NoPin, Wiring};
use embedded_hal::digital::ErrorType;

/// The result of a call on a display with the bus `B` and the reset pin `R`: a `T`, or an [`Error`]
/// that carries theirs.
pub type Outcome<B, R = NoPin, T = ()> =
    Result<T, Error<<B as Wiring>::Error, <R as ErrorType>::Error>>;

/// Why a call on a [`Display`](crate::Display) failed.
///
/// `B` is the bus's error and `R` the reset pin's. Nothing drawn is lost by any of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, R = Infallible> {
    /// A transfer failed. The next call brings the chip back in step by itself.
    Bus(B),
    /// The reset pin failed.
    Reset(R),
    /// The chip never reported ready: it is absent, unpowered or stuck.
    Timeout,
    /// The request was turned down, and changed nothing.
    Refused(Refusal),
    /// The chip was powered off, or a sequence with waits was cut short.
    /// Only [`reinit`](crate::Display::reinit) can be sure of its state.
    NeedsReinit,
}

/// Why a request was turned down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Refusal {
    /// A value lies outside the range that its documentation gives.
    OutOfRange,
    /// The panel's glass does not fit the chip's RAM.
    Geometry,
    /// This variant of the chip lacks the feature.
    Unsupported,
    /// The request contradicts another setting in force.
    Conflict,
    /// The chip is scrolling, and its RAM must be left alone until it is stopped.
    Scrolling,
    /// The chip is locked, and would ignore the request.
    Locked,
    /// The offset would move the glass by a part of a [cell](crate::format), which takes a
    /// [`panel!`](crate::panel) of its own.
    Alignment,
}

impl Refusal {
    /// `Ok` if `condition` holds, and this refusal otherwise.
    pub const fn unless(self, condition: bool) -> Result<(), Self> {
        if condition { Ok(()) } else { Err(self) }
    }
}

impl<B, R> From<Refusal> for Error<B, R> {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

/// Lets `?` follow a call that draws into a frame, as it follows one that sends.
impl<B, R> From<Infallible> for Error<B, R> {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::OutOfRange => "a value is out of range",
            Self::Geometry => "the glass does not fit the chip's RAM",
            Self::Unsupported => "this variant of the chip lacks the feature",
            Self::Conflict => "the request contradicts a setting in force",
            Self::Scrolling => "the chip is scrolling; stop it first",
            Self::Locked => "the chip is locked; unlock it first",
            Self::Alignment => "the offset moves the glass by a part of a byte; define a panel",
        })
    }
}

// HAL errors promise `Debug` and no more.
impl<B: fmt::Debug, R: fmt::Debug> fmt::Display for Error<B, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::Reset(error) => write!(f, "the reset pin failed: {error:?}"),
            Self::Timeout => f.write_str("the chip never reported ready"),
            Self::Refused(refusal) => refusal.fmt(f),
            Self::NeedsReinit => f.write_str("the chip's state is unknown; call `reinit`"),
        }
    }
}

impl core::error::Error for Refusal {}

impl<B: fmt::Debug, R: fmt::Debug> core::error::Error for Error<B, R> {}

/// Why some bytes are no [`Bitmap`](crate::Bitmap) of the size given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BitmapError {
    /// They are too few or too many.
    Length {
        /// The bytes that the bitmap takes.
        expected: usize,
        /// The bytes given.
        found: usize,
    },
    /// The stride is shorter than a row.
    Stride {
        /// The bytes in a row.
        expected: usize,
        /// The stride given.
        found: usize,
    },
}

impl fmt::Display for BitmapError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (what, expected, found) = match self {
            Self::Length { expected, found } => ("the bitmap", expected, found),
            Self::Stride { expected, found } => ("a row of the bitmap", expected, found),
        };
        write!(f, "{what} takes {expected} bytes, but was given {found}")
    }
}

impl core::error::Error for BitmapError {}
