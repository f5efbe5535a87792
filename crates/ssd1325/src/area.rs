//! The part of RAM that a command works on.

use core::ops::RangeInclusive;

use dotglass_core::Refusal;

use crate::opcode::COLUMNS;

/// A rectangle of RAM, whatever the display's rotation. A column is a byte: two pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Area {
    pub(crate) left: u8,
    pub(crate) right: u8,
    pub(crate) top: u8,
    pub(crate) bottom: u8,
}

impl Area {
    /// These `columns`, of 0 to 63, and these `rows`, of 0 to 79 on the SSD1325 or to 127 on the SSD1327.
    pub const fn new(columns: RangeInclusive<u8>, rows: RangeInclusive<u8>) -> Self {
        Self {
            left: *columns.start(),
            right: *columns.end(),
            top: *rows.start(),
            bottom: *rows.end(),
        }
    }

    /// Checks that it lies within a RAM of so many `rows`.
    pub(crate) fn check(self, rows: u8) -> Result<(), Refusal> {
        Refusal::OutOfRange.unless(
            (self.left..COLUMNS).contains(&self.right) && (self.top..rows).contains(&self.bottom),
        )
    }

    /// Its columns and rows, once it is checked.
    pub(crate) const fn size(self) -> (u8, u8) {
        (
            self.right.wrapping_sub(self.left).wrapping_add(1),
            self.bottom.wrapping_sub(self.top).wrapping_add(1),
        )
    }
}
