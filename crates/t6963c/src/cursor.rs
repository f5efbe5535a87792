//! The chip's text cursor.

/// As a setting it moves the cursor, on the upright glass. Setting a [`Console`](crate::Console) does so too.
pub use dotglass_core::text::TextPosition;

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
