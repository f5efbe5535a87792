//! Walking from pixel to pixel through rows of cells.
//!
//! An index here wraps on purpose, which is how a step goes backwards. It is only ever given to
//! `get`, so one that has left its slice finds nothing.

use core::marker::PhantomData;

use super::{packing::Format, slots::Slots};
use crate::geometry::{Heading, Span};

/// How far apart the columns and the rows of some cells lie in their slice.
pub(crate) struct Pitch<F> {
    column: usize,
    row: usize,
    format: PhantomData<F>,
}

impl<F: Format> Pitch<F> {
    pub(crate) const fn new(column: usize, row: usize) -> Self {
        Self { column, row, format: PhantomData }
    }

    /// The index of a cell.
    pub(crate) const fn index(&self, column: u16, row: u16) -> usize {
        let left = (column as usize).wrapping_mul(self.column);
        (row as usize).wrapping_mul(self.row).wrapping_add(left)
    }

    pub(crate) const fn cursor(&self, pixel: (u16, u16)) -> Cursor {
        let (column, row, slot) = Slots::<F>::locate(pixel);
        Cursor { index: self.index(column, row), slot }
    }

    pub(crate) const fn step(&self, heading: Heading) -> Step<F> {
        let grain = Slots::<F>::GRAIN;
        let distance = if heading.is_vertical() { self.row } else { self.column };
        let slots = match heading.is_vertical() == grain.is_vertical() && Slots::<F>::COUNT > 1 {
            false => 0,
            true if heading.is_backwards() == grain.is_backwards() => 1,
            true => -1,
        };
        let cells = if heading.is_backwards() { distance.wrapping_neg() } else { distance };
        Step { cells, slots, format: PhantomData }
    }
}

/// A pixel's cell, and its slot there.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    pub(crate) index: usize,
    pub(crate) slot: u32,
}

/// What takes a [`Cursor`] to the next pixel in some heading.
pub(crate) struct Step<F> {
    cells: usize,
    slots: i32,
    format: PhantomData<F>,
}

impl<F> Clone for Step<F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F> Copy for Step<F> {}

impl<F: Format> Step<F> {
    /// For a step along a cell's slots: those that up to `most` pixels take from `slot` on, and
    /// whether they rise.
    #[inline]
    pub(crate) fn slots_ahead(&self, slot: u32, most: usize) -> (Span, bool) {
        let (slot, most) = (Span::one(slot as u16), most.min(Slots::<F>::COUNT as usize) as u16);
        if self.slots > 0 {
            (Span::sized(slot.start, most).overlap(Span::new(0, Slots::<F>::COUNT as u16)), true)
        } else {
            (Span::new(slot.end.saturating_sub(most), slot.end), false)
        }
    }

    /// Takes a cursor past these [`slots_ahead`](Self::slots_ahead).
    #[inline]
    pub(crate) fn pass(&self, cursor: &mut Cursor, slots: Span) {
        cursor.slot = if self.slots > 0 { slots.last() } else { slots.start }.into();
        self.advance(cursor);
    }

    /// The index of the cell so many further on.
    pub(crate) const fn skip_cells(&self, index: usize, count: usize) -> usize {
        index.wrapping_add(self.cells.wrapping_mul(count))
    }

    /// The index of the next cell.
    pub(crate) const fn next_cell(&self, index: usize) -> usize {
        index.wrapping_add(self.cells)
    }

    #[inline]
    pub(crate) fn advance(&self, cursor: &mut Cursor) {
        if Slots::<F>::COUNT > 1 && self.slots != 0 {
            cursor.slot = cursor.slot.wrapping_add_signed(self.slots);
            if cursor.slot < Slots::<F>::COUNT {
                return;
            }
            cursor.slot = if self.slots > 0 { 0 } else { Slots::<F>::COUNT - 1 };
        }
        cursor.index = self.next_cell(cursor.index);
    }
}
