//! Which cells may differ from the chip's RAM: for each eight rows of pixels, some rows of cells
//! and one range of columns.

use crate::{
    geometry::{Page, Span, Window},
    panel::{Memory, Panel},
};

pub(crate) struct Damage<P: Panel>(<P::Memory as Memory>::Pages);

impl<P: Panel> Damage<P> {
    pub(crate) const CLEAN: Self = Self(P::Memory::PAGES);
    const PAGE_ROWS: u16 = P::FRAME.page_rows();

    /// The page of a row, and the row's bit in it.
    const fn place(row: u16) -> (usize, u8) {
        ((row / Self::PAGE_ROWS) as usize, 1 << (row % Self::PAGE_ROWS))
    }

    /// Calls `visit` with each page that `rows` touch, and their bits in it.
    #[inline]
    fn each_page(&mut self, rows: Span, mut visit: impl FnMut(&mut Page, u8)) {
        let ((_, first), (_, last)) = (Self::place(rows.start), Self::place(rows.last()));
        let pages = rows.grouped(Self::PAGE_ROWS).of_mut(self.0.as_mut());
        let Some((last_page, others)) = pages.split_last_mut() else { return };
        let mut from_first = !(first - 1);
        for page in others {
            visit(page, from_first & u8::MAX >> (8 - Self::PAGE_ROWS));
            from_first = u8::MAX;
        }
        visit(last_page, from_first & (last | (last - 1)));
    }

    #[inline]
    pub(crate) fn mark_row(&mut self, row: u16, columns: Span) {
        let (index, bit) = Self::place(row);
        if let Some(page) = self.0.as_mut().get_mut(index) {
            page.add(bit, columns);
        }
    }

    /// Marks a window that is not empty.
    #[inline]
    pub(crate) fn mark(&mut self, window: Window) {
        self.each_page(window.rows, |page, rows| page.add(rows, window.columns));
    }

    /// Forgets the rows whose damage lies within `window`.
    #[inline]
    pub(crate) fn settle(&mut self, window: Window) {
        self.each_page(window.rows, |page, rows| {
            if window.columns.covers(page.columns()) {
                page.remove(rows);
            }
        });
    }

    /// The damaged columns of a row.
    #[inline]
    pub(crate) fn columns(&self, row: u16) -> Option<Span> {
        let (index, bit) = Self::place(row);
        self.0.as_ref().get(index).filter(|page| page.rows() & bit != 0).map(|page| page.columns())
    }

    /// Takes out the first damaged row from `from` on, and gives it with its columns.
    #[inline]
    pub(crate) fn take_row(&mut self, from: u16) -> Option<Window> {
        let (index, bit) = Self::place(from);
        let (mut top, mut wanted) = (from - from % Self::PAGE_ROWS, !(bit - 1));
        for page in self.0.as_mut().get_mut(index..)? {
            if let rows @ 1.. = page.rows() & wanted {
                let nth = (0..Self::PAGE_ROWS - 1).find(|nth| rows & Self::place(*nth).1 != 0);
                let (nth, columns) = (nth.unwrap_or(Self::PAGE_ROWS - 1), page.columns());
                page.remove(Self::place(nth).1);
                return Some(Window::line(columns, top | nth));
            }
            (top, wanted) = (Span::sized(top, Self::PAGE_ROWS).end, u8::MAX);
        }
        None
    }
}
