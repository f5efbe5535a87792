//! What embedded-hal lacks: a byte-wide port, and lines that can turn around.

use embedded_hal::digital::{InputPin, OutputPin};

/// The eight data lines of a parallel bus.
///
/// Implement it over a GPIO port register to set all eight with one store.
pub trait Port {
    /// The HAL's error.
    type Error;

    /// Drives `byte` on the lines, D7 being its top bit. Lines that were released become outputs.
    fn write(&mut self, byte: u8) -> Result<(), Self::Error>;
}

/// Data lines that the chip can drive too.
pub trait ReadPort: Port {
    /// Stops driving the lines, until the next [`write`](Port::write).
    fn release(&mut self) -> Result<(), Self::Error>;

    /// Samples the released lines.
    fn read(&mut self) -> Result<u8, Self::Error>;
}

/// A pin that changes direction at run time.
///
/// Its level may be set while it is an input, and holds from the next `set_as_output`.
pub trait FlexPin: OutputPin + InputPin {
    /// Stops driving the line.
    fn set_as_input(&mut self) -> Result<(), Self::Error>;

    /// Drives the line, at the level last set.
    fn set_as_output(&mut self) -> Result<(), Self::Error>;
}
