//! Which cells may differ from the chip's RAM: for each page, some rows and one range of columns.

use crate::{
    Panel,
    panel::{Measures, Memory},
    window::{Span, Window},
};

/// The damage in eight rows of pixels. All zeros is clean, so that a static frame costs no flash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Page {
    /// A bit for each row of cells.
    rows: u8,
    /// The complement of the first column.
    not_start: u8,
    end: u8,
}

impl Page {
    pub(crate) const CLEAN: Self = Self { rows: 0, not_start: 0, end: 0 };

    #[inline]
    fn columns(self) -> Span {
        Span::new((!self.not_start).into(), self.end.into())
    }

    #[inline]
    fn mark(&mut self, rows: u8, columns: Span) {
        self.rows |= rows;
        if !columns.start as u8 > self.not_start {
            self.not_start = !columns.start as u8;
        }
        if columns.end > self.end.into() {
            self.end = columns.end as u8;
        }
    }

    #[inline]
    fn settle(&mut self, rows: u8) {
        self.rows &= !rows;
        if self.rows == 0 {
            *self = Self::CLEAN;
        }
    }
}

pub(crate) struct Damage<P: Panel>(<P::Memory as Memory>::Pages);

impl<P: Panel> Damage<P> {
    pub(crate) const CLEAN: Self = Self(P::Memory::PAGES);
    const PAGE_ROWS: u16 = P::LAYOUT.page_rows();

    /// The page of a row, and the row's place in it.
    #[inline]
    fn place(row: u16) -> (usize, u16) {
        (usize::from(row / Self::PAGE_ROWS), row % Self::PAGE_ROWS)
    }

    /// Calls `visit` with each page that `rows` touch, and their bits in it.
    #[inline]
    fn each_page(&mut self, rows: Span, mut visit: impl FnMut(&mut Page, u8)) {
        let ((mut index, first), (last_index, last)) =
            (Self::place(rows.start), Self::place(rows.last()));
        let mut bits = u8::MAX << first;
        while let Some(page) = self.0.as_mut().get_mut(index) {
            if index >= last_index {
                return visit(page, bits & (u8::MAX >> (7 - last)));
            }
            visit(page, bits & (u8::MAX >> (8 - Self::PAGE_ROWS)));
            (index, bits) = (index + 1, u8::MAX);
        }
    }

    #[inline]
    pub(crate) fn mark_row(&mut self, row: u16, columns: Span) {
        let (index, bit) = Self::place(row);
        if let Some(page) = self.0.as_mut().get_mut(index) {
            page.mark(1 << bit, columns);
        }
    }

    /// Marks a window that is not empty.
    #[inline]
    pub(crate) fn mark(&mut self, window: Window) {
        self.each_page(window.rows, |page, rows| page.mark(rows, window.columns));
    }

    /// Forgets the rows whose damage lies within `window`.
    #[inline]
    pub(crate) fn settle(&mut self, window: Window) {
        self.each_page(window.rows, |page, rows| {
            if window.columns.covers(page.columns()) {
                page.settle(rows);
            }
        });
    }

    /// The damaged columns of a row.
    #[inline]
    pub(crate) fn columns(&self, row: u16) -> Option<Span> {
        let (index, bit) = Self::place(row);
        self.0
            .as_ref()
            .get(index)
            .filter(|page| page.rows >> bit & 1 != 0)
            .map(|page| page.columns())
    }

    /// Takes out the first damaged row from `from` on, and gives it with its columns.
    #[inline]
    pub(crate) fn take_row(&mut self, from: u16) -> Option<(u16, Span)> {
        let (mut index, mut bit) = Self::place(from);
        loop {
            let page = self.0.as_mut().get_mut(index)?;
            let mut rows = page.rows >> bit;
            if rows != 0 {
                while Self::PAGE_ROWS > 1 && rows & 1 == 0 {
                    (rows, bit) = (rows >> 1, bit.wrapping_add(1));
                }
                let columns = page.columns();
                page.settle(1u8.wrapping_shl(bit.into()));
                return Some(((index as u16).wrapping_mul(Self::PAGE_ROWS) | bit, columns));
            }
            (index, bit) = (index + 1, 0);
        }
    }
}
