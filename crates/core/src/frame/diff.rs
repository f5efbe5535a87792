//! Where a row differs from its like in another frame, found a word at a time.
//!
//! Places here count words or cells within one row, so no sum comes near the wrap.

use core::{marker::PhantomData, ops::Range};

use crate::{
    format::Cell,
    geometry::Span,
    panel::{CellOf, Panel},
};

/// More words than these are worth the call of [`equal_words`].
const FEW: usize = 8;

/// Two rows of frames of the panel `P`.
///
/// Asked about some columns, it answers for the words that hold them.
pub(crate) struct Difference<'a, P> {
    new: &'a [u32],
    old: &'a [u32],
    panel: PhantomData<P>,
}

/// A word in which the rows differ.
#[derive(Clone, Copy)]
struct Change {
    word: usize,
    /// The bits that differ, the first byte lowest.
    bits: u32,
}

impl<'a, P: Panel> Difference<'a, P> {
    const CELL_BYTES: usize = CellOf::<P>::BYTES;

    pub(crate) const fn new(new: &'a [u32], old: &'a [u32]) -> Self {
        Self { new, old, panel: PhantomData }
    }

    /// From the first cell of `columns` that differs to the last.
    #[inline]
    pub(crate) fn extent(&self, columns: Span) -> Option<Span> {
        let words = self.words(columns);
        let first = self.first(words.clone())?;
        let (new, old) = (self.new.get(..words.end)?, self.old.get(..words.end)?);
        let last = self.change(last_unequal(new, old)?)?;
        Self::cells(first, last)
    }

    /// From the first cell of `columns` that differs to the first gap of more than `bridge` cells.
    #[inline]
    pub(crate) fn run(&self, columns: Span, bridge: u16) -> Option<Span> {
        let words = self.words(columns);
        let first = self.first(words.clone())?;
        let bridge = usize::from(bridge);
        // A change so many words on is within the bridge whichever its bytes, and one further than
        // `far` is beyond it. Only between the two do the bytes have to be looked at.
        let near = (bridge * Self::CELL_BYTES).saturating_sub(2) / 4;
        let far = (bridge + 2) * Self::CELL_BYTES / 4 + 1;
        let mut last = first;
        for word in first.word.wrapping_add(1)..words.end {
            let distance = word.wrapping_sub(last.word);
            let gap = |next| Self::first_cell(next).saturating_sub(Self::last_cell(last));
            match self.change(word) {
                Some(next) if distance <= near || gap(next) <= bridge + 1 => last = next,
                None if distance < far => {}
                _ => break,
            }
        }
        Self::cells(first, last)
    }

    #[inline]
    fn words(&self, columns: Span) -> Range<usize> {
        let words = columns.ungrouped(Self::CELL_BYTES as u16).grouped(4);
        words.start.into()..usize::from(words.end).min(self.new.len()).min(self.old.len())
    }

    #[inline]
    fn change(&self, word: usize) -> Option<Change> {
        let bits = u32::from_le(self.new.get(word)? ^ self.old.get(word)?);
        (bits != 0).then_some(Change { word, bits })
    }

    #[inline]
    fn first(&self, mut words: Range<usize>) -> Option<Change> {
        if words.len() > FEW {
            let equal = equal_words(self.new.get(words.clone())?, self.old.get(words.clone())?);
            words.start = words.start.wrapping_add(equal);
        }
        words.find_map(|word| self.change(word))
    }

    /// The cells between two changes, without the padding at the end of a row.
    #[inline]
    fn cells(first: Change, last: Change) -> Option<Span> {
        let cells = Span::between(Self::first_cell(first), Self::last_cell(last));
        cells.overlap(P::FRAME.frame().columns).unless_empty()
    }

    // A Cortex-M0 cannot count leading zeros, so these two ask byte by byte.

    #[inline]
    fn first_cell(Change { word, bits }: Change) -> usize {
        let byte = match bits {
            _ if bits << 24 != 0 => 0,
            _ if bits << 16 != 0 => 1,
            _ => 2 + usize::from(bits << 8 == 0),
        };
        (word << 2 | byte) / Self::CELL_BYTES
    }

    #[inline]
    fn last_cell(Change { word, bits }: Change) -> usize {
        let byte = match bits {
            _ if bits >> 24 != 0 => 3,
            _ if bits >> 16 != 0 => 2,
            _ => usize::from(bits >> 8 != 0),
        };
        (word << 2 | byte) / Self::CELL_BYTES
    }
}

/// How many words are equal from the first on, counted in fours. Out of line, so that its loop
/// keeps to registers.
#[inline(never)]
fn equal_words(new: &[u32], old: &[u32]) -> usize {
    let Some(old) = old.get(..new.len()) else { return 0 };
    let mut fours = new.as_chunks::<4>().0.iter().zip(old.as_chunks::<4>().0);
    let unequal = fours.position(|([a, b, c, d], [e, f, g, h])| (a, b, c, d) != (e, f, g, h));
    unequal.unwrap_or(new.len() / 4) << 2
}

/// The last word that differs. Out of line for the same reason.
#[inline(never)]
fn last_unequal(new: &[u32], old: &[u32]) -> Option<usize> {
    new.iter().zip(old.get(..new.len())?).rposition(|(new, old)| new != old)
}
