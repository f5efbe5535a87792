//! What a pixel format states.

use embedded_graphics_core::pixelcolor::PixelColor;

use super::cell::Cell;
use crate::geometry::Heading;

/// A way to pack pixels into cells.
pub trait Format: 'static {
    /// What is drawn.
    type Color: PixelColor;
    /// `u8`, `u16` or `[u8; 3]`. Its bytes are sent high first.
    type Cell: Cell;
    /// The bits in a pixel.
    const BITS: u32;
    /// The pixels in a cell.
    const PACKING: Packing;
    /// Whether its pixels mean nothing to a chip until a palette has widened them.
    #[doc(hidden)]
    const INDEXED: bool = false;

    /// The bits that stand for `color`.
    fn encode(color: Self::Color) -> u32;

    /// The colour that `bits` stand for.
    fn decode(bits: u32) -> Self::Color;
}

/// How many pixels share a cell, and in which order. They fill its low bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Packing {
    /// Side by side, the leftmost in the highest bits.
    LeftHigh(u8),
    /// Side by side, the leftmost in the lowest bits.
    LeftLow(u8),
    /// One above the other, the top one in the lowest bits.
    TopLow(u8),
}

impl Packing {
    /// Pixels across and down.
    pub(crate) const fn size(self) -> (u16, u16) {
        match self {
            Self::LeftHigh(count) | Self::LeftLow(count) => (count as u16, 1),
            Self::TopLow(count) => (1, count as u16),
        }
    }

    /// The way in which a cell's bits rise. A lone pixel is taken to lie in a column.
    pub(crate) const fn grain(self) -> Heading {
        match self {
            Self::TopLow(_) | Self::LeftHigh(1) | Self::LeftLow(1) => Heading::Down,
            Self::LeftHigh(_) => Heading::Left,
            Self::LeftLow(_) => Heading::Right,
        }
    }
}
