//! SPI without a chip select, as unhelpful as the trait allows.

use std::mem;
use std::ops::Range;

use embedded_hal::spi::{ErrorType, Operation};

use super::queue::write_ahead;
use super::task::{Style, block_on};
use super::word::{exchange, length, pass};
use crate::wires::Word;
use crate::{Error, Sim, Wire, fault};

/// An SPI bus that holds written bytes until it is flushed or read.
///
/// A driver that moves D/C or CS without flushing first therefore corrupts its bytes. Held bytes
/// are lost if a flush fails or an async call is dropped, as when a DMA transfer is aborted.
/// Under [`Manner::SpiQueue`](crate::hal::Manner::SpiQueue) it holds nothing.
#[derive(Debug)]
pub struct SpiBus {
    sim: Sim,
    held: Vec<Word>,
}

impl Sim {
    /// A blocking and async `SpiBus<u8>`, which reaches every [neighbour](Sim::neighbour) too.
    ///
    /// Give it to embedded-hal-bus with the [`pin`](Sim::pin) of [`Line::Cs`](crate::Line::Cs).
    pub fn spi_bus(&self) -> SpiBus {
        SpiBus { sim: self.clone(), held: Vec::new() }
    }
}

impl SpiBus {
    async fn send(&mut self, bytes: &[u8], style: Style) -> Result<(), Error> {
        let queue = self.sim.board().manners.spi_queue;
        let Some(depth) = queue else {
            return self.hold(bytes, style).await;
        };
        let mut operation = self.begin(bytes.len())?;
        write_ahead(&self.sim, &mut operation, bytes, depth, style).await?;
        operation.finish()
    }

    async fn hold(&mut self, bytes: &[u8], style: Style) -> Result<(), Error> {
        let held = mem::take(&mut self.held);
        style.pause().await;
        self.held = held;
        let mut operation = self.begin(bytes.len())?;
        for &byte in bytes {
            let word = Word { value: Some(byte.into()), bits: 8 };
            pass(&mut operation, word, |word| self.held.push(word))?;
        }
        operation.finish()
    }

    async fn drain(&mut self, style: Style) -> Result<(), Error> {
        let held = mem::take(&mut self.held);
        style.pause().await;
        let mut operation = self.sim.board().faults.begin(Wire::Spi);
        let send = |range: Range<usize>| {
            let mut board = self.sim.board();
            held[range].iter().try_for_each(|&word| {
                pass(&mut operation, word, |word| board.clock_spi(word)).map(drop)
            })
        };
        style.in_halves(held.len(), send).await?;
        operation.finish()
    }

    async fn duplex(&mut self, mut buffers: Operation<'_, u8>, style: Style) -> Result<(), Error> {
        let held = mem::take(&mut self.held);
        style.pause().await;
        for word in held {
            self.sim.board().clock_spi(word);
        }
        let words = length(&buffers).unwrap_or(0);
        let mut operation = self.begin(words)?;
        let send = |range| exchange(&mut self.sim.board(), &mut operation, &mut buffers, range);
        style.in_halves(words, send).await?;
        operation.finish()
    }

    fn begin(&self, words: usize) -> Result<fault::Operation, Error> {
        let mut board = self.sim.board();
        let operation = board.faults.begin(Wire::Spi);
        operation.check_length(words, board.manners.spi_limit)?;
        board.selected_traffic().for_each(|traffic| traffic.count_transfer([words]));
        Ok(operation)
    }
}

impl ErrorType for SpiBus {
    type Error = Error;
}

impl embedded_hal::spi::SpiBus for SpiBus {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Error> {
        block_on(self.duplex(Operation::Read(words), Style::Blocking))
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Error> {
        block_on(self.send(words, Style::Blocking))
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Error> {
        block_on(self.duplex(Operation::Transfer(read, write), Style::Blocking))
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Error> {
        block_on(self.duplex(Operation::TransferInPlace(words), Style::Blocking))
    }

    fn flush(&mut self) -> Result<(), Error> {
        block_on(self.drain(Style::Blocking))
    }
}

impl embedded_hal_async::spi::SpiBus for SpiBus {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), Error> {
        self.duplex(Operation::Read(words), Style::Async).await
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), Error> {
        self.send(words, Style::Async).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Error> {
        self.duplex(Operation::Transfer(read, write), Style::Async).await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Error> {
        self.duplex(Operation::TransferInPlace(words), Style::Async).await
    }

    async fn flush(&mut self) -> Result<(), Error> {
        self.drain(Style::Async).await
    }
}
