//! A character and its look, in three bytes.

use super::carriage::TextCell;

/// How the characters of a [`Console`](crate::text::Console) show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Attribute {
    /// Ink on paper.
    #[default]
    Normal,
    /// Paper on ink.
    Reverse,
}

/// The bits of a cell's high byte. A character has 21 bits.
const CHARACTER: u8 = 0x1F;
const REVERSE: u8 = 0x40;
const DRAWN: u8 = 0x80;

/// Characters are stored with these bits flipped, so that a blank cell is all zeros.
const SPACE: u32 = ' ' as u32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Cell {
    low: [u8; 2],
    high: u8,
}

impl Cell {
    pub(super) fn new(character: char, attribute: Attribute) -> Self {
        let [a, b, high, _] = (u32::from(character) ^ SPACE).to_le_bytes();
        Self {
            low: [a, b],
            high: if attribute == Attribute::Reverse { high | REVERSE } else { high },
        }
    }

    pub(super) fn character(self) -> char {
        let Self { low: [a, b], high } = self;
        char::from_u32(u32::from_le_bytes([a, b, high & CHARACTER, 0]) ^ SPACE).unwrap_or(' ')
    }

    pub(super) const fn is_reversed(self) -> bool {
        self.high & REVERSE != 0
    }

    /// Whether the frame shows it as it is.
    pub(super) const fn is_drawn(self) -> bool {
        self.high & DRAWN != 0
    }

    pub(super) const fn drawn(self) -> Self {
        Self { high: self.high | DRAWN, ..self }
    }

    pub(super) const fn due(self) -> Self {
        Self { high: self.high & !DRAWN, ..self }
    }
}

impl TextCell for Cell {
    const BLANK: Self = Self { low: [0; 2], high: 0 };

    fn show(&mut self, other: Self) {
        if self.due() != other.due() {
            *self = other.due();
        }
    }
}
