//! Showing and scrolling a part of the glass.
//!
//! The datasheet leaves the units of these commands open, so their numbers reach the chip as given.

use crate::opcode::ROWS;

/// The blocks of four rows in RAM.
pub(crate) const BLOCKS: u8 = ROWS.div_ceil(4);

/// Experimental: shows only the first lines, and leaves the rest blank.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Partial {
    /// Every line is shown.
    #[default]
    Off,
    /// The lines up to this one, 0 to 129. Whether it counts from the top of the glass or includes
    /// [`first_common`](crate::Config::first_common) is unsettled: try both.
    UpTo(u8),
}

/// Experimental: the part of RAM that [`ScrollStart`] moves.
///
/// The datasheet calls the unit now a row and now a block of four rows; a block is the more likely.
/// Each number is 0 to 32, which is in range either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ScrollArea {
    /// Which part of the glass moves.
    pub mode: ScrollMode,
    /// The first block of RAM that scrolls.
    pub top: u8,
    /// The last, which is not above `top`.
    pub bottom: u8,
    /// The last block of the glass that moves: the blocks fixed on top and those that move, less one.
    pub last_moving: u8,
}

impl ScrollArea {
    /// The chip's own after a reset.
    pub const RESET: Self = Self { mode: ScrollMode::Whole, top: 0, bottom: 0, last_moving: 0 };

    #[inline]
    pub(crate) fn is_valid(self) -> bool {
        self.top <= self.bottom && self.bottom < BLOCKS && self.last_moving < BLOCKS
    }
}

/// Which part of the glass a [`ScrollArea`] moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum ScrollMode {
    /// The middle, between two fixed parts.
    Center,
    /// The top, above a fixed part.
    Top,
    /// The bottom, below a fixed part.
    Bottom,
    /// All of it.
    Whole,
}

/// Experimental: the block of RAM shown first in the [`ScrollArea`], in the same unit, 0 to 32.
/// Drawing is not moved by it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ScrollStart(pub u8);
