//! The stand-in for a line that is not wired.

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};

/// A line that the board ties off. Setting it does nothing and cannot fail.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoPin;

impl ErrorType for NoPin {
    type Error = Infallible;
}

impl OutputPin for NoPin {
    #[inline]
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    #[inline]
    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}
