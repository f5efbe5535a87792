//! A patch of eight rows, in three bytes.

use super::span::Span;

/// Some of eight rows, and one range of columns below 256.
///
/// All zeros is empty, so that a static frame costs no flash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Page {
    /// A bit for each row.
    rows: u8,
    /// The complement of the first column.
    not_start: u8,
    end: u8,
}

impl Page {
    pub(crate) const EMPTY: Self = Self { rows: 0, not_start: 0, end: 0 };

    pub(crate) const fn rows(self) -> u8 {
        self.rows
    }

    pub(crate) const fn columns(self) -> Span {
        Span::new(!self.not_start as u16, self.end as u16)
    }

    #[inline]
    pub(crate) fn add(&mut self, rows: u8, columns: Span) {
        self.rows |= rows;
        if !columns.start as u8 > self.not_start {
            self.not_start = !columns.start as u8;
        }
        if columns.end > self.end.into() {
            self.end = columns.end as u8;
        }
    }

    #[inline]
    pub(crate) fn remove(&mut self, rows: u8) {
        self.rows &= !rows;
        if self.rows == 0 {
            *self = Self::EMPTY;
        }
    }
}
