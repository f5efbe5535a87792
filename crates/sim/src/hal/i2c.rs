//! The I2C controller.

use std::ops::Range;

use embedded_hal::i2c::{ErrorType, Operation};

use super::task::{Style, block_on};
use super::transaction::Transaction;
use crate::wires::Board;
use crate::{Error, ErrorKind, Line, Sim, Wire};

/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: u32 = 9;

/// An I2C bus. The writes of one transaction run together, with no start between them.
#[derive(Clone, Debug)]
pub struct I2c(Sim);

impl Sim {
    /// A blocking and async `I2c`, which reaches every [neighbour](Sim::neighbour) too.
    pub fn i2c(&self) -> I2c {
        I2c(self.clone())
    }

    /// Straps the I2C address: 3C with SA0 low, as at first, and 3D with it high.
    pub fn set_sa0(&self, high: bool) {
        self.board().set_line(self.slot, Line::Dc, high);
    }
}

impl I2c {
    async fn run(&self, address: u8, parts: &[Operation<'_>], style: Style) -> Result<(), Error> {
        let sim = &self.0;
        let mut transaction = Transaction::begin(sim, Wire::I2c, style).await?;
        let operation = &mut transaction.operation;
        if !self.address(address, parts) {
            return Err(operation.error(ErrorKind::NoAcknowledge));
        }
        for part in parts {
            let bytes = written(part).ok_or(operation.error(ErrorKind::NoAcknowledge))?;
            let send = |range: Range<usize>| {
                let mut board = sim.board();
                bytes[range].iter().try_for_each(|&byte| {
                    operation.pass_byte()?;
                    self.clock_byte(&mut board);
                    board.i2c_byte(sim.slot, byte);
                    Ok(())
                })
            };
            style.in_halves(bytes.len(), send).await?;
        }
        operation.finish()
    }

    /// Opens the transaction of `parts`, and tells whether a module answered.
    fn address(&self, address: u8, parts: &[Operation<'_>]) -> bool {
        let (mut board, slot) = (self.0.board(), self.0.slot);
        board.traffic(slot).count_transfer(parts.iter().filter_map(written).map(<[u8]>::len));
        self.clock_byte(&mut board);
        board.i2c_start(slot, address)
    }

    fn clock_byte(&self, board: &mut Board) {
        board.spend(self.0.slot, board.i2c_period * CLOCKS_PER_BYTE);
    }
}

fn written<'a>(part: &Operation<'a>) -> Option<&'a [u8]> {
    match *part {
        Operation::Write(bytes) => Some(bytes),
        Operation::Read(_) => None,
    }
}

impl ErrorType for I2c {
    type Error = Error;
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Error> {
        block_on(self.run(address, operations, Style::Blocking))
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Error> {
        self.run(address, operations, Style::Async).await
    }
}
