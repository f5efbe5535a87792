//! SPI with its own chip select.

use std::marker::PhantomData;
use std::time::Duration;

use embedded_hal::spi::{ErrorType, Operation};

use super::queue::write_ahead;
use super::task::{Style, block_on};
use super::transaction::Transaction;
use super::word::{SpiWord, exchange, length};
use crate::{Error, Sim, Wire};

/// An SPI device that owns the module's CS, and raises it even if a transaction fails or is dropped.
///
/// The chip sees bits, not words: 9-bit words may be packed in bytes, and CS rising drops an
/// unfinished one. A read is half-duplex, on the released SDA line.
#[derive(Clone, Debug)]
pub struct SpiDevice<W = u8> {
    sim: Sim,
    word: PhantomData<W>,
}

impl Sim {
    /// A blocking and async `SpiDevice<u8>`.
    pub fn spi_device(&self) -> SpiDevice {
        SpiDevice::new(self)
    }

    /// A blocking and async `SpiDevice<u16>` that sends the low 9 bits of each word.
    pub fn spi_device_9bit(&self) -> SpiDevice<u16> {
        SpiDevice::new(self)
    }
}

impl<W: SpiWord> SpiDevice<W> {
    fn new(sim: &Sim) -> Self {
        sim.with_device(|device| device.untie_cs());
        Self { sim: sim.clone(), word: PhantomData }
    }

    async fn run(&self, parts: &mut [Operation<'_, W>], style: Style) -> Result<(), Error> {
        let sim = &self.sim;
        let mut transaction = Transaction::begin(sim, Wire::Spi, style).await?;
        let operation = &mut transaction.operation;
        let manners = sim.board().manners;
        operation.check_length(parts.iter().filter_map(length).sum(), manners.spi_limit)?;
        sim.board().traffic(sim.slot).count_transfer(parts.iter().filter_map(length));
        for part in parts {
            if let Operation::DelayNs(ns) = *part {
                sim.board().spend(sim.slot, Duration::from_nanos(ns.into()));
            }
            if let (Operation::Write(words), Some(depth)) = (&*part, manners.spi_queue) {
                write_ahead(sim, operation, words, depth, style).await?;
                continue;
            }
            let words = length(part).unwrap_or(0);
            let send = |range| exchange(&mut sim.board(), operation, part, range);
            style.in_halves(words, send).await?;
        }
        operation.finish()
    }
}

impl<W> ErrorType for SpiDevice<W> {
    type Error = Error;
}

impl<W: SpiWord> embedded_hal::spi::SpiDevice<W> for SpiDevice<W> {
    fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), Error> {
        block_on(self.run(operations, Style::Blocking))
    }
}

impl<W: SpiWord> embedded_hal_async::spi::SpiDevice<W> for SpiDevice<W> {
    async fn transaction(&mut self, operations: &mut [Operation<'_, W>]) -> Result<(), Error> {
        self.run(operations, Style::Async).await
    }
}
