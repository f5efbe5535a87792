//! The embedded-hal traits, blocking and async, over a [`Sim`].
//!
//! These types are made by the methods of [`Sim`]; name them to write a driver's type.

mod delay;
mod i2c;
mod pin;
mod port;
mod queue;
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

pub use crate::fault::manner::Manner;
use crate::fault::manner::Manners;
use crate::wires::Board;
use crate::{Error, Sim, Wire};

impl Sim {
    /// Gives the buses and delays these manners of real HALs, in place of any they had.
    ///
    /// They start with none, and share them with every [neighbour](Sim::neighbour).
    ///
    /// ```
    /// use dotglass_sim::{ErrorKind, Interface, Sim, hal::Manner};
    /// use embedded_hal::spi::SpiDevice;
    ///
    /// let sim = Sim::named("htm0144a01", Interface::Spi4)?;
    /// sim.set_manners(&[Manner::SpiLimit(4096)]);
    /// let error = sim.spi_device().write(&[0; 4097]).unwrap_err();
    /// assert_eq!(error.kind, ErrorKind::TooLong);
    /// # Ok::<(), dotglass_sim::SetupError>(())
    /// ```
    pub fn set_manners(&self, manners: &[Manner]) {
        self.board().manners = Manners::new(manners);
    }

    /// Carries out an operation on a pin or the port, unless it is to fail first.
    fn gpio<T>(&self, wire: Wire, act: impl FnOnce(&mut Board, usize) -> T) -> Result<T, Error> {
        let mut board = self.board();
        let mut operation = board.faults.begin(wire);
        operation.pass_byte()?;
        let value = act(&mut board, self.slot);
        operation.finish().map(|()| value)
    }
}
