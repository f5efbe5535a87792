//! Cells or words in a line, of which those at the ends count only in part.

use super::cell::Cell;
use crate::geometry::Span;

#[derive(Clone, Copy)]
pub(crate) struct Stretch {
    /// The cells or the words, which are at least one.
    pub(crate) units: Span,
    /// The bits that count in the first of them, and in the last.
    pub(crate) first: u32,
    pub(crate) last: u32,
}

impl Stretch {
    pub(crate) const fn whole(units: Span) -> Self {
        Self { units, first: u32::MAX, last: u32::MAX }
    }

    /// The bits that count in one of its units.
    #[inline]
    pub(crate) fn mask(self, unit: u16) -> u32 {
        let from = if unit == self.units.start { self.first } else { u32::MAX };
        from & if unit == self.units.last() { self.last } else { u32::MAX }
    }

    /// The words of a row that hold this stretch of cells, if a word holds whole ones.
    #[inline]
    pub(crate) fn in_words<C: Cell>(self) -> Option<Self> {
        let bytes = self.units.ungrouped(C::BYTES as u16);
        let (before, after) = (u32::from(bytes.start % 4) * 8, u32::from(!bytes.last() % 4) * 8);
        let (from, up_to) = (u32::MAX << before, u32::MAX >> after);
        let cell = C::BYTES as u32 * 8;
        let first = C::from_bits(self.first).word()? | (from << cell).to_le();
        let last = C::from_bits(self.last).word()? | (up_to >> cell).to_le();
        Some(Self {
            units: bytes.grouped(4),
            first: first & from.to_le(),
            last: last & up_to.to_le(),
        })
    }
}
