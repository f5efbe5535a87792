//! Where a row differs from its like in another frame.

use core::marker::PhantomData;

use crate::{format::Cell, geometry::Span};

/// Two rows of cells of the type `C`. Equal stretches are passed a word at a time.
pub(crate) struct Difference<'a, C> {
    new: &'a [u32],
    old: &'a [u32],
    cell: PhantomData<C>,
}

impl<'a, C: Cell> Difference<'a, C> {
    pub(crate) const fn new(new: &'a [u32], old: &'a [u32]) -> Self {
        Self { new, old, cell: PhantomData }
    }

    /// From the first cell of `columns` that differs to the last.
    #[inline]
    pub(crate) fn extent(&self, columns: Span) -> Option<Span> {
        let first = self.first(columns)?;
        let rest = Span::new(first, columns.end);
        let (new, old) = self.words(rest);
        let word = new.iter().zip(old).rposition(|(new, old)| new != old)?;
        let end = Self::cells_in(Span::one(word as u16).shifted(Self::words_of(rest).start)).end;
        self.up_to_last(Span::new(first, end.min(columns.end)))
    }

    /// From the first cell of `columns` that differs to the first gap of more than `bridge` cells.
    #[inline]
    pub(crate) fn run(&self, columns: Span, bridge: u16) -> Option<Span> {
        let mut run = Span::one(self.first(columns)?);
        let ahead =
            |run: Span| Span::one(run.end).widened(bridge).overlap(Span::new(run.end, columns.end));
        while let Some(more) = self.up_to_last(ahead(run)) {
            run.end = more.end;
        }
        Some(run)
    }

    /// The first cell of `columns` that differs.
    fn first(&self, columns: Span) -> Option<u16> {
        let (new, old) = self.words(columns);
        let mut words = Self::words_of(columns);
        words.start = Span::sized(words.start, first_unequal(new, old)? as u16).end;
        let columns = columns.overlap(Self::cells_in(words));
        let nth = self.pairs(columns).position(|(new, old)| new != old)?;
        Some(Span::sized(columns.start, nth as u16).end)
    }

    /// `columns`, up to the last cell that differs.
    #[inline]
    fn up_to_last(&self, columns: Span) -> Option<Span> {
        let last = self.pairs(columns).rposition(|(new, old)| new != old)?;
        Some(Span::between(0, last).shifted(columns.start))
    }

    #[inline]
    fn pairs(
        &self,
        columns: Span,
    ) -> core::iter::Zip<core::slice::Iter<'a, C>, core::slice::Iter<'a, C>> {
        columns.of(C::view(self.new)).iter().zip(columns.of(C::view(self.old)))
    }

    #[inline]
    fn words(&self, columns: Span) -> (&'a [u32], &'a [u32]) {
        (Self::words_of(columns).of(self.new), Self::words_of(columns).of(self.old))
    }

    const fn words_of(cells: Span) -> Span {
        cells.ungrouped(C::BYTES as u16).grouped(4)
    }

    const fn cells_in(words: Span) -> Span {
        words.ungrouped(4).grouped(C::BYTES as u16)
    }
}

/// The first place at which two slices differ. Out of line, so that its loop keeps to registers.
#[inline(never)]
fn first_unequal(new: &[u32], old: &[u32]) -> Option<usize> {
    let (mut new_rest, mut old_rest) = (new, old);
    while let ([a, b, c, d, new @ ..], [e, f, g, h, old @ ..]) = (new_rest, old_rest) {
        if (a ^ e) | (b ^ f) | (c ^ g) | (d ^ h) != 0 {
            break;
        }
        (new_rest, old_rest) = (new, old);
    }
    let more = new_rest.iter().zip(old_rest).position(|(new, old)| new != old)?;
    Some(new.len().wrapping_sub(new_rest.len()).wrapping_add(more))
}
