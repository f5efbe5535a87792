//! A piece of glass, measured in cells.

use dotglass_bus::Interface;

use super::{cell::Cell, packing::Format};
use crate::geometry::{Glass, Window};

/// A panel's glass, measured in the cells of its pixel format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Layout {
    /// The glass, in pixels.
    pub glass: Glass,
    /// The cells of RAM that the glass touches. A frame holds these.
    pub cells: Window,
    /// Pixels across a cell.
    pub cell_width: u16,
    /// Pixels down a cell.
    pub cell_height: u16,
    /// Bytes in a cell.
    pub cell_bytes: usize,
    /// For [`Chip::check`](crate::driver::Chip::check) alone: the bus, if it is known, so that a
    /// variant that lacks it can refuse.
    pub interface: Option<Interface>,
}

impl Layout {
    /// The layout of `glass` in the format `F`.
    pub const fn new<F: Format>(glass: Glass) -> Self {
        let (cell_width, cell_height) = F::PACKING.size();
        let Window { columns, rows } = glass.pixels();
        let cells = Window::new(columns.grouped(cell_width), rows.grouped(cell_height));
        Self { glass, cells, cell_width, cell_height, cell_bytes: F::Cell::BYTES, interface: None }
    }

    pub(crate) const fn on(self, interface: Option<Interface>) -> Self {
        Self { interface, ..self }
    }

    /// The same frame with its first visible pixel at this RAM column and row, unless that lies at
    /// another place in its cell.
    #[inline]
    pub(crate) fn at(self, (left, top): (u16, u16)) -> Option<Self> {
        let (column, row) =
            (left.checked_div(self.cell_width)?, top.checked_div(self.cell_height)?);
        let (old_left, old_top) = self.glass.pixels().corner();
        let aligned = left.abs_diff(old_left).is_multiple_of(self.cell_width)
            && top.abs_diff(old_top).is_multiple_of(self.cell_height);
        let (glass, cells) = (self.glass.at(left, top), self.frame().shifted(column, row));
        aligned.then_some(Self { glass, cells, ..self })
    }

    /// Whether the glass lies within a RAM of this many pixels across and down.
    pub const fn fits(&self, width: u16, height: u16) -> bool {
        let pixels = self.glass.pixels();
        pixels.columns.end <= width && pixels.rows.end <= height
    }

    /// The words in a row of a frame. Rows start on a word, and on a cell.
    #[doc(hidden)]
    pub const fn row_words(&self) -> usize {
        let words = (self.cells.columns.len() * self.cell_bytes).div_ceil(4);
        if self.cell_bytes == 3 { words.next_multiple_of(3) } else { words }
    }

    /// Whether a frame's rows follow one another with no padding.
    pub(crate) const fn is_contiguous(&self) -> bool {
        self.row_words() * 4 == self.cells.columns.len() * self.cell_bytes
    }

    /// The pages whose damage is tracked.
    #[doc(hidden)]
    pub const fn pages(&self) -> usize {
        self.cells.rows.len().div_ceil(self.page_rows() as usize)
    }

    /// The rows of cells in a page, which is eight pixels high.
    pub(crate) const fn page_rows(&self) -> u16 {
        if self.cell_height > 1 { 1 } else { 8 }
    }

    /// The whole frame, in its own cells.
    pub(crate) const fn frame(&self) -> Window {
        Window::sized(self.cells.columns.len() as u16, self.cells.rows.len() as u16)
    }

    /// The hidden pixels of a frame, left of the glass and above it.
    pub(crate) const fn margin(&self) -> (u16, u16) {
        let Window { columns, rows } = self.glass.pixels();
        (columns.start % self.cell_width, rows.start % self.cell_height)
    }
}
