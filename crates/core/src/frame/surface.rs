//! Rows of cells: all that drawing needs of a buffer.

use super::bitmap::Bitmap;
use crate::{
    format::{Cell, Pitch, Slices},
    geometry::{Span, Window},
    panel::{CellOf, Memory, Panel},
};

/// One row of a frame of the panel `P`, and all of them.
pub(crate) type Row<P> = <<P as Panel>::Memory as Memory>::Row;
pub(crate) type Rows<P> = <<P as Panel>::Memory as Memory>::Rows;

/// Rows of cells that can be drawn in.
///
/// A row or a column that it lacks gives `None`, which only a pixel outside a band comes to.
pub trait Surface {
    type Panel: Panel;

    /// Whether only cells whose value changed may be marked.
    const EXACT: bool = false;

    fn rows(&self) -> &[Row<Self::Panel>];

    fn rows_mut(&mut self) -> &mut [Row<Self::Panel>];

    /// The rows of the frame that it holds, if not all.
    fn band(&self) -> Option<Span> {
        None
    }

    /// Notes that cells of a row were drawn in.
    fn mark_row(&mut self, _row: u16, _columns: Span) {}

    /// The same for a window that is not empty.
    fn mark(&mut self, _cells: Window) {}

    #[inline]
    fn words(&self, row: u16) -> Option<&[u32]> {
        Some(self.rows().get(usize::from(row))?.as_ref())
    }

    #[inline]
    fn words_mut(&mut self, row: u16) -> Option<&mut [u32]> {
        Some(self.rows_mut().get_mut(usize::from(row))?.as_mut())
    }

    #[inline]
    fn row_mut(&mut self, row: u16, columns: Span) -> Option<&mut [CellOf<Self::Panel>]> {
        Cell::view_mut(self.words_mut(row)?).get_mut(columns.start.into()..columns.end.into())
    }

    #[inline]
    fn cell_mut(&mut self, row: u16, column: u16) -> Option<&mut CellOf<Self::Panel>> {
        Cell::view_mut(self.words_mut(row)?).get_mut(usize::from(column))
    }

    /// Every cell, at the distances of [`pitch`].
    #[inline]
    fn cells_mut(&mut self) -> &mut [CellOf<Self::Panel>] {
        Cell::view_mut(bytemuck::must_cast_slice_mut(self.rows_mut()))
    }

    /// The bytes of these cells, row by row.
    #[inline]
    fn slices(&self, cells: Window) -> Slices<'_> {
        let (stride, cell_bytes) = (size_of::<Row<Self::Panel>>(), Self::Panel::FRAME.cell_bytes);
        Slices::rows(bytemuck::must_cast_slice(self.rows()), stride, cells, cell_bytes)
    }

    /// The glass, as RAM has it.
    #[inline]
    fn bitmap(&self) -> Bitmap<'_, <Self::Panel as Panel>::Format> {
        let (glass, (left, top)) = (Self::Panel::GLASS, const { Self::Panel::FRAME.margin() });
        let pixels = Window::sized(glass.width(), glass.height()).shifted(left, top);
        Bitmap::over(bytemuck::must_cast_slice(self.rows()), size_of::<Row<Self::Panel>>(), pixels)
    }
}

/// The distances in [`Surface::cells_mut`].
pub(super) const fn pitch<P: Panel>() -> Pitch<P::Format> {
    Pitch::new(1, size_of::<Row<P>>() / size_of::<CellOf<P>>())
}
