//! The I2C controller.

use std::mem;
use std::ops::Range;

use embedded_hal::i2c::{ErrorType, Operation};

use super::task::{Style, block_on};
use super::transaction::Transaction;
use crate::wires::Board;
use crate::{Error, ErrorKind, Line, Sim, Wire, fault};

/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: u32 = 9;

/// An I2C bus. The writes of one transaction run together, with no start between them, unless a
/// [`Manner`](crate::hal::Manner) says otherwise. Only an SH1106 answers a read.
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
    async fn transact(
        &self,
        address: u8,
        parts: &mut [Operation<'_>],
        style: Style,
    ) -> Result<(), Error> {
        if self.0.board().manners.i2c_lacks_transaction {
            return Err(self.0.board().faults.begin(Wire::I2c).error(ErrorKind::Unsupported));
        }
        self.run(address, parts, style).await
    }

    async fn run(
        &self,
        address: u8,
        parts: &mut [Operation<'_>],
        style: Style,
    ) -> Result<(), Error> {
        let sim = &self.0;
        let mut transaction = Transaction::begin(sim, Wire::I2c, style).await?;
        let operation = &mut transaction.operation;
        let manners = sim.board().manners;
        let lengths = || parts.iter().filter_map(written).map(<[u8]>::len);
        operation.check_length(lengths().sum(), manners.i2c_limit)?;
        sim.board().traffic(sim.slot).count_transfer(lengths());
        self.start(address, operation)?;
        let mut wrote = None;
        for part in parts {
            let writes = written(part).is_some();
            if wrote.replace(writes).is_some_and(|wrote| wrote != writes || manners.i2c_restarts) {
                self.start(address, operation)?;
            }
            let bytes = match part {
                Operation::Write(bytes) => *bytes,
                Operation::Read(bytes) => {
                    self.receive(bytes, operation)?;
                    continue;
                }
            };
            let send = |range: Range<usize>| {
                let mut board = sim.board();
                bytes[range].iter().try_for_each(|&byte| {
                    operation.pass_byte()?;
                    self.clock_byte(&mut board);
                    board.i2c_byte(sim.slot, byte);
                    Ok(())
                })
            };
            // Only a future that is dropped leaves this set.
            sim.board().i2c_open = manners.i2c_stays_open;
            let outcome = style.in_halves(bytes.len(), send).await;
            sim.board().i2c_open = false;
            outcome?;
        }
        operation.finish()
    }

    /// Sends a start and `address`, unless the last write was left open.
    fn start(&self, address: u8, operation: &fault::Operation) -> Result<(), Error> {
        let mut board = self.0.board();
        if mem::take(&mut board.i2c_open) {
            return Ok(());
        }
        self.clock_byte(&mut board);
        let answered = board.i2c_start(self.0.slot, address);
        if answered { Ok(()) } else { Err(operation.error(ErrorKind::NoAcknowledge)) }
    }

    fn receive(&self, bytes: &mut [u8], operation: &mut fault::Operation) -> Result<(), Error> {
        let mut board = self.0.board();
        for byte in bytes {
            operation.pass_byte()?;
            self.clock_byte(&mut board);
            *byte = board.i2c_read(self.0.slot).ok_or(operation.error(ErrorKind::NoAcknowledge))?;
        }
        Ok(())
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
        block_on(self.transact(address, operations, Style::Blocking))
    }

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Error> {
        block_on(self.run(address, &mut [Operation::Write(bytes)], Style::Blocking))
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Error> {
        self.transact(address, operations, Style::Async).await
    }

    async fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Error> {
        self.run(address, &mut [Operation::Write(bytes)], Style::Async).await
    }
}
