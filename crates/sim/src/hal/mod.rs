//! The embedded-hal traits, blocking and async, over a [`Sim`].
//!
//! These types are made by the methods of [`Sim`]; name them to write a driver's type.

mod delay;
mod i2c;
mod pin;
mod port;
mod spi_bus;
mod spi_device;
pub(crate) mod task;
mod transaction;
mod word;

pub use delay::Delay;
pub use i2c::I2c;
pub use pin::Pin;
pub use port::Port;
pub use spi_bus::SpiBus;
pub use spi_device::SpiDevice;
pub use word::SpiWord;

use crate::wires::Board;
use crate::{Error, Sim, Wire};

impl Sim {
    /// Carries out an operation on a pin or the port, unless it is to fail first.
    fn gpio<T>(&self, wire: Wire, act: impl FnOnce(&mut Board, usize) -> T) -> Result<T, Error> {
        let mut board = self.board();
        let mut operation = board.faults.begin(wire);
        operation.pass_byte()?;
        let value = act(&mut board, self.slot);
        operation.finish().map(|()| value)
    }
}
