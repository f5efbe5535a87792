//! Rectangles of whole pixels or cells.

use embedded_graphics_core::{
    geometry::{Point, Size},
    primitives::Rectangle,
};

use super::span::Span;

/// A rectangle. A chip is given them in [cells](crate::format) of its RAM, and never empty.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(align(4))] // Copied by words: a Cortex-M0 would call `memcpy` otherwise.
pub struct Window {
    /// Left to right.
    pub columns: Span,
    /// Top to bottom.
    pub rows: Span,
}

impl Window {
    pub(crate) const EMPTY: Self = Self::sized(0, 0);

    /// The window of these columns and rows.
    pub const fn new(columns: Span, rows: Span) -> Self {
        Self { columns, rows }
    }

    /// The window of this size at the origin.
    pub const fn sized(columns: u16, rows: u16) -> Self {
        Self::new(Span::new(0, columns), Span::new(0, rows))
    }

    /// These columns of one row.
    pub(crate) const fn line(columns: Span, row: u16) -> Self {
        Self::new(columns, Span::one(row))
    }

    pub(crate) const fn dot((x, y): (u16, u16)) -> Self {
        Self::line(Span::one(x), y)
    }

    /// The first column and row.
    pub(crate) const fn corner(self) -> (u16, u16) {
        (self.columns.start, self.rows.start)
    }

    /// Columns times rows.
    pub const fn area(self) -> usize {
        (self.columns.count() as u32 * self.rows.count() as u32) as usize
    }

    /// Whether it holds nothing.
    pub const fn is_empty(self) -> bool {
        self.columns.is_empty() || self.rows.is_empty()
    }

    pub(crate) const fn transposed(self) -> Self {
        Self::new(self.rows, self.columns)
    }

    pub(crate) const fn shifted(self, right: u16, down: u16) -> Self {
        Self::new(self.columns.shifted(right), self.rows.shifted(down))
    }

    /// The same window, counted from the top left corner of `outer`.
    pub(crate) const fn within(self, outer: Self) -> Self {
        Self::new(self.columns.from(outer.columns.start), self.rows.from(outer.rows.start))
    }

    /// The least window around both.
    #[inline]
    pub(crate) fn hull(self, other: Self) -> Self {
        Self::new(self.columns.hull(other.columns), self.rows.hull(other.rows))
    }

    pub(crate) fn rectangle(self) -> Rectangle {
        let corner = Point::new(self.columns.start.into(), self.rows.start.into());
        Rectangle::new(corner, Size::new(self.columns.count().into(), self.rows.count().into()))
    }
}
