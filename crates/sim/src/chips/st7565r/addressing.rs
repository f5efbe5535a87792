//! The address pointer, and what else the reset command clears.

use crate::chips::Context;

/// p26.
pub(super) const COLUMNS: usize = 132;
/// Eight pages of dots, and the icon row.
pub(super) const PAGES: usize = 9;

/// What the pointer does after the last column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Wrap {
    /// It stays there (p26).
    #[default]
    Never,
    Column,
    /// It goes on in the next page. That is a guess at what the UC1701X's p17 means.
    ColumnAndPage,
}

#[derive(Debug, Default)]
pub(super) struct Addressing {
    pub(super) column: u8,
    pub(super) page: u8,
    /// The column counter has stopped at the last column.
    pub(super) overrun: bool,
    /// In read-modify-write mode, the column to return to.
    pub(super) held_column: Option<u8>,
    pub(super) start_line: u8,
    pub(super) commons_reversed: bool,
}

impl Addressing {
    pub(super) const fn set_column(&mut self, column: u8) {
        (self.column, self.overrun) = (column, false);
    }

    pub(super) fn set_upper_column(&mut self, nibble: u8, cx: &mut Context<'_>) {
        cx.in_range("upper column nibble", nibble.into(), 0..=(COLUMNS - 1) >> 4);
        self.set_column(self.column & 0x0F | nibble << 4);
    }

    pub(super) fn advance(&mut self, wrap: Wrap) {
        match wrap {
            _ if usize::from(self.column) < COLUMNS - 1 => self.column += 1,
            Wrap::Never => self.overrun = true,
            Wrap::Column => self.set_column(0),
            Wrap::ColumnAndPage => {
                self.set_column(0);
                self.page = (self.page + 1) % PAGES as u8;
            }
        }
    }
}
