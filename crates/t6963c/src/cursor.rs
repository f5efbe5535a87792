//! The chip's text cursor.

/// Whether the cursor shows. It belongs to the text layer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Cursor {
    /// Never.
    #[default]
    Hidden = 0x00,
    /// Always.
    Steady = 0x02,
    /// Half of the time.
    Blinking = 0x03,
}

/// The pixel rows that the cursor fills from the bottom of its cell: 1 for an underline, up to 8
/// for a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CursorHeight(pub u8);

/// A character cell, counted from the top left of the upright glass.
///
/// As a setting it moves the cursor there. Setting a [`Console`](crate::Console) does so too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TextPosition {
    /// From the left.
    pub column: u8,
    /// From the top.
    pub row: u8,
}

impl TextPosition {
    /// The cell in this column and row.
    pub const fn new(column: u8, row: u8) -> Self {
        Self { column, row }
    }
}
