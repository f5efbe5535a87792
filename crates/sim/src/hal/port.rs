//! The eight data lines at once.

use crate::wires::DATA_LINES;
use crate::{Error, Sim, Wire};

/// A GPIO port on D0 to D7, which takes no time at all.
#[derive(Clone, Debug)]
pub struct Port(Sim);

impl Sim {
    /// A [`Port`](dotglass_bus::Port) and [`ReadPort`](dotglass_bus::ReadPort) on the data lines.
    pub fn port(&self) -> Port {
        Port(self.clone())
    }
}

impl dotglass_bus::Port for Port {
    type Error = Error;

    fn write(&mut self, byte: u8) -> Result<(), Error> {
        self.0.gpio(Wire::Port, |board, slot| {
            board.traffic(slot).port_writes += 1;
            board.change(slot, DATA_LINES, |lines| {
                lines.set(DATA_LINES, byte.into());
                lines.make_outputs(DATA_LINES);
            });
        })
    }
}

impl dotglass_bus::ReadPort for Port {
    fn release(&mut self) -> Result<(), Error> {
        self.0.gpio(Wire::Port, |board, slot| {
            board.change(slot, DATA_LINES, |lines| lines.release(DATA_LINES));
        })
    }

    fn read(&mut self) -> Result<u8, Error> {
        self.0.gpio(Wire::Port, |board, slot| board.sample(slot, DATA_LINES) as u8)
    }
}
