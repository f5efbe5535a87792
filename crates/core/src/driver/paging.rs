//! The addressing of chips that take a page and two nibbles of a column, a byte each.

use super::{Addressing, Price, Steps, Window};

/// A page-addressed chip's opcodes. Each takes its value in the low nibble.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Paging {
    page: u8,
    column_high: u8,
    column_low: u8,
    columns: u16,
}

impl Paging {
    /// The prices of [`open`](Self::open).
    pub const ADDRESSING: Addressing = Addressing::rows(Price::new(3, 2), Price::new(2, 2));

    /// The three opcodes, for a RAM of so many `columns`.
    pub const fn new(page: u8, column_high: u8, column_low: u8, columns: u16) -> Self {
        Self { page, column_high, column_low, columns }
    }

    /// Points the chip at the start of `window`, leaving out what `previous` has set already.
    #[inline]
    pub fn open(self, previous: Option<Window>, window: Window, out: &mut impl Steps) {
        let (page, column) = (window.rows.start, window.columns.start);
        let high = self.column_high | (column >> 4) as u8;
        let mut bytes = [self.page | page as u8, high, self.column_low | column as u8 & 0x0F];
        let mut skip = 0;
        // Where the pointer stands after the last column is not specified.
        if let Some(previous) =
            previous.filter(|it| it.rows.len() == 1 && it.columns.end < self.columns)
        {
            // Chips may keep the nibble as it was set or as it has counted on, so both must agree.
            let same_high =
                ((previous.columns.start ^ column) | (previous.columns.end ^ column)) >> 4 == 0;
            if same_high {
                bytes[1] = bytes[0];
            }
            skip = usize::from(same_high) + usize::from(previous.rows.start == page);
        }
        out.command(bytes.get(skip..).unwrap_or_default());
    }
}
