//! A frame that belongs to no display.

use core::fmt;

use super::{
    bitmap::Bitmap,
    canvas::Canvas,
    diff::Difference,
    surface::{Row, Rows, Surface},
};
use crate::{
    format::{Cell, Stretch},
    geometry::{Orientation, Transform, Window},
    panel::{CellOf, Memory, Panel},
};

/// The pixels of the panel `P`, with no bus in sight: draw in one while a display sends the last.
///
/// [`present`](crate::Display::present) hands a finished picture to a display. A `Frame` and a
/// [`Dirty`](crate::Dirty) buffer together take the RAM of a [`Shadow`](crate::Shadow), and like
/// it they send nothing for what was erased and drawn again. A new one is all zeros, so it can be
/// a `static` that takes no flash.
pub struct Frame<P: Panel>(Rows<P>);

impl<P: Panel> Frame<P> {
    /// A blank frame.
    pub const fn new() -> Self {
        Self(P::Memory::ROWS)
    }

    /// The frame, to draw on and read in an orientation. What it holds stays where it is.
    pub fn canvas(&mut self, orientation: impl Into<Orientation>) -> Canvas<'_, Self> {
        Canvas::new(self, Transform::new(orientation.into(), P::GLASS))
    }

    /// Its pixels as the chip's RAM has them, whatever the orientation they were drawn in.
    pub fn as_bitmap(&self) -> Bitmap<'_, P::Format> {
        self.bitmap()
    }

    /// Its bytes, for a renderer that writes them itself. They start on a word, and their rows are
    /// the [`stride`](Bitmap::stride) of [`as_bitmap`](Self::as_bitmap) apart. RGB565 has its high byte first,
    /// and glass that starts within a cell has that cell's hidden pixels first.
    pub fn bytes_mut(&mut self) -> &mut [u8] {
        bytemuck::bytes_of_mut(&mut self.0)
    }

    /// One of its rows, against the same row of `other`.
    #[inline]
    pub(crate) fn against<'a>(
        &'a self,
        other: &'a impl Surface<Panel = P>,
        row: u16,
    ) -> Option<Difference<'a, P>> {
        Some(Difference::new(self.words(row)?, other.words(row)?))
    }

    /// Makes `target` the same, and marks there what that changed.
    pub(crate) fn copy_to(&self, target: &mut impl Surface<Panel = P>) {
        let Window { columns, rows } = P::FRAME.frame();
        for row in rows.iter() {
            if let Some(changed) = self.against(target, row).and_then(|row| row.extent(columns)) {
                self.copy_cells(Window::line(changed, row), target);
                target.mark_row(row, changed);
            }
        }
    }

    /// Copies some cells to the same place in `target`.
    #[inline]
    pub(crate) fn copy_cells(&self, cells: Window, target: &mut impl Surface<Panel = P>) {
        let words = Stretch::whole(cells.columns).in_words::<CellOf<P>>();
        for row in cells.rows.iter() {
            let Some((new, old)) = self.words(row).zip(target.words_mut(row)) else { break };
            if let Some(words) = words {
                copy_words(words.units.of(new), words.units.of_mut(old), words);
            } else {
                let new = cells.columns.of(CellOf::<P>::view(new));
                let old = cells.columns.of_mut(Cell::view_mut(old));
                old.iter_mut().zip(new).for_each(|(old, new)| *old = *new);
            }
        }
    }
}

#[inline]
fn copy_words(new: &[u32], old: &mut [u32], stretch: Stretch) {
    let copy = |new: &u32, old: &mut u32, mask: u32| *old ^= (*old ^ new) & mask;
    match (new, old) {
        ([new], [old]) => copy(new, old, stretch.first & stretch.last),
        ([new_first, new @ .., new_last], [first, old @ .., last]) => {
            copy(new_first, first, stretch.first);
            copy(new_last, last, stretch.last);
            if !new.is_empty() && new.len() == old.len() {
                old.copy_from_slice(new);
            }
        }
        _ => {}
    }
}

impl<P: Panel> Surface for Frame<P> {
    type Panel = P;

    fn rows(&self) -> &[Row<P>] {
        self.0.as_ref()
    }

    fn rows_mut(&mut self) -> &mut [Row<P>] {
        self.0.as_mut()
    }
}

impl<P: Panel> Default for Frame<P> {
    fn default() -> Self {
        Self::new()
    }
}

impl<P: Panel> fmt::Debug for Frame<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Frame").finish_non_exhaustive()
    }
}
