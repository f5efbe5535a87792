//! The size of RAM, and how a place in it is addressed.

use dotglass_core::driver::{Layout, Paging, Span, Steps, Window};

use crate::opcode;

pub(crate) const COLUMNS: u8 = 132;
/// The rows that scroll. The icon row lies below them.
pub(crate) const ROWS: u8 = 64;
pub(crate) const PAGES: u8 = ROWS / 8;
pub(crate) const ICON_PAGE: u8 = PAGES;

pub(crate) const PAGING: Paging =
    Paging::new(opcode::PAGE, opcode::COLUMN_HIGH, opcode::COLUMN_LOW, COLUMNS as u16);

/// Points the chip at one byte of RAM.
pub(crate) fn point_at(page: u8, column: u8, out: &mut impl Steps) {
    let cell = Window::new(Span::one(column.into()), Span::one(page.into()));
    PAGING.open(None, cell, out);
}

/// Whether the icon row is left to icons, and is not the last row of the glass.
#[inline]
pub(crate) fn has_icon_row(layout: &Layout) -> bool {
    layout.cells.rows.end <= ICON_PAGE.into()
}
