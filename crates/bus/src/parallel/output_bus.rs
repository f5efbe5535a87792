//! A data port made of display-interface-parallel-gpio's `OutputBus`.

use display_interface_parallel_gpio::{DisplayError, OutputBus};

use crate::Port;

/// An 8-bit [`OutputBus`] as a write-only [`Port`].
///
/// That crate's `Generic8BitBus` takes eight pins of different types, but drops their errors.
#[derive(Debug)]
pub struct OutputBusPort<B>(B);

impl<B> OutputBusPort<B> {
    /// Takes the `OutputBus`.
    pub const fn new(bus: B) -> Self {
        Self(bus)
    }

    /// Gives it back.
    pub fn release(self) -> B {
        self.0
    }
}

impl<B: OutputBus<Word = u8>> Port for OutputBusPort<B> {
    type Error = DisplayError;

    fn write(&mut self, byte: u8) -> Result<(), DisplayError> {
        self.0.set_value(byte)
    }
}
