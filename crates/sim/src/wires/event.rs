//! Events from outside, such as an emulator's, for the same decoders that the HAL objects feed.

use super::{Board, Line, Word};

/// Something that the host did, for [`Sim::feed`](crate::Sim::feed). It takes no time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Event {
    /// The host drives a line, high if `true`.
    Drive(Line, bool),
    /// The host stops driving a line, which keeps its level.
    Release(Line),
    /// An SPI peripheral finished a word. Its rate is that of
    /// [`Sim::set_spi_clock`](crate::Sim::set_spi_clock).
    Spi {
        /// The word, sent from its top bit down.
        word: u16,
        /// Its length. More than 16 counts as 16.
        bits: u8,
    },
    /// An I2C start or repeated start, and the 7-bit address of a write.
    I2cStart(u8),
    /// A byte after the I2C address.
    I2cByte(u8),
    /// An I2C stop.
    I2cStop,
}

impl Event {
    pub(crate) fn apply(self, board: &mut Board, slot: usize) {
        match self {
            Self::Drive(line, high) => board.change(slot, line.mask(), |lines| {
                lines.set_line(line, high);
                lines.make_outputs(line.mask());
            }),
            Self::Release(line) => {
                board.change(slot, line.mask(), |lines| lines.release(line.mask()))
            }
            Self::Spi { word, bits } => {
                board.spi_word(Word { value: Some(word), bits: bits.min(16) });
            }
            Self::I2cStart(address) => {
                board.i2c_start(slot, address);
            }
            Self::I2cByte(byte) => board.i2c_byte(slot, byte),
            Self::I2cStop => board.i2c_stop(),
        }
    }
}
