//! Clocking buffers of SPI words.

use std::ops::Range;

use embedded_hal::spi::Operation as Buffers;

use crate::Error;
use crate::fault::Operation;
use crate::wires::{Board, Word};

/// A word of the simulated SPI: a `u8` of 8 bits or a `u16` of 9.
pub trait SpiWord: sealed::Sealed {}

impl SpiWord for u8 {}
impl SpiWord for u16 {}

mod sealed {
    pub trait Sealed: Copy + Into<u16> + 'static {
        const BITS: u8;

        fn from_bits(bits: u16) -> Self;
    }

    impl Sealed for u8 {
        const BITS: u8 = 8;

        fn from_bits(bits: u16) -> Self {
            bits as Self
        }
    }

    impl Sealed for u16 {
        const BITS: u8 = 9;

        fn from_bits(bits: u16) -> Self {
            bits
        }
    }
}

/// The words that `buffers` puts on the bus, or `None` for a delay.
pub(super) fn length<W>(buffers: &Buffers<'_, W>) -> Option<usize> {
    match buffers {
        Buffers::Write(words) => Some(words.len()),
        Buffers::Read(words) | Buffers::TransferInPlace(words) => Some(words.len()),
        Buffers::Transfer(read, write) => Some(read.len().max(write.len())),
        Buffers::DelayNs(_) => None,
    }
}

/// Clocks the words in `range` of `buffers`. Where there is nothing to write, the host listens.
pub(super) fn exchange<W: SpiWord>(
    board: &mut Board,
    operation: &mut Operation,
    buffers: &mut Buffers<'_, W>,
    range: Range<usize>,
) -> Result<(), Error> {
    for index in range {
        let (written, read) = match buffers {
            Buffers::Write(words) => (Some(words[index]), None),
            Buffers::Read(words) => (None, words.get_mut(index)),
            Buffers::TransferInPlace(words) => (Some(words[index]), words.get_mut(index)),
            Buffers::Transfer(read, write) => (write.get(index).copied(), read.get_mut(index)),
            Buffers::DelayNs(_) => break,
        };
        let word = Word { value: written.map(W::into), bits: W::BITS };
        let answer = pass(operation, word, |word| board.clock_spi(word))?;
        if let Some(read) = read {
            *read = W::from_bits(answer);
        }
    }
    Ok(())
}

/// Gives `send` the word, or what a fault leaves of it.
pub(super) fn pass<T>(
    operation: &mut Operation,
    word: Word,
    send: impl FnOnce(Word) -> T,
) -> Result<T, Error> {
    match operation.pass_byte() {
        Ok(()) => Ok(send(word)),
        Err(error) => {
            send(word.first(operation.last_bits()));
            Err(error)
        }
    }
}
