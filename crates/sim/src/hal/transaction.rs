//! Holding the serial bus, and letting go however a transaction ends.

use super::task::Style;
use crate::fault::Operation;
use crate::{Error, ErrorKind, Line, Sim, Wire};

/// An SPI or I2C transaction under way. Dropping it raises CS or sends the stop.
pub(super) struct Transaction<'a> {
    sim: &'a Sim,
    wire: Wire,
    pub(super) operation: Operation,
}

impl<'a> Transaction<'a> {
    /// Takes the bus, and on SPI lowers CS. An async transaction waits for its turn.
    pub(super) async fn begin(sim: &'a Sim, wire: Wire, style: Style) -> Result<Self, Error> {
        style.pause().await;
        while style == Style::Async && sim.board().in_transaction {
            style.pause().await;
        }
        let mut board = sim.board();
        let operation = board.faults.begin(wire);
        if board.in_transaction {
            return Err(operation.error(ErrorKind::BusInUse));
        }
        if !operation.is_alive() {
            return Err(operation.error(ErrorKind::Injected));
        }
        board.in_transaction = true;
        if wire == Wire::Spi {
            board.set_line(sim.slot, Line::Cs, false);
        }
        Ok(Self { sim, wire, operation })
    }
}

impl Drop for Transaction<'_> {
    fn drop(&mut self) {
        let mut board = self.sim.board();
        board.in_transaction = false;
        match self.wire {
            Wire::Spi => board.set_line(self.sim.slot, Line::Cs, true),
            _ if board.i2c_open => {}
            _ => board.i2c_stop(),
        }
    }
}
