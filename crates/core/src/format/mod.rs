//! How chips pack pixels into bytes.
//!
//! A *cell* is the least that a chip takes at once: a byte of eight monochrome pixels, the two
//! bytes of one RGB565 pixel, the three bytes of two RGB444 pixels. RAM is rows of cells, and a cell
//! of zeros is blank glass.

mod cell;
mod known;
mod rgb444;

pub use cell::Cell;
pub(crate) use cell::Storage;
use embedded_graphics_core::pixelcolor::PixelColor;
pub use known::*;
pub use rgb444::Rgb444;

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
}

/// The arithmetic of the pixel slots in a cell.
pub(crate) trait Slots: Format {
    const WIDTH: u16 = Self::PACKING.size().0;
    const HEIGHT: u16 = Self::PACKING.size().1;
    const COUNT: u32 = (Self::WIDTH * Self::HEIGHT) as u32;
    const PIXEL: u32 = (1 << Self::BITS) - 1;
    /// Times a pixel's bits, a cell full of that pixel.
    const REPEAT: u32 = ((1 << (Self::BITS * Self::COUNT)) - 1) / Self::PIXEL;

    /// The position of a slot's lowest bit.
    #[inline]
    fn shift(slot: u32) -> u32 {
        let place = match Self::PACKING {
            Packing::LeftHigh(_) => Self::COUNT.wrapping_add(!slot),
            Packing::LeftLow(_) | Packing::TopLow(_) => slot,
        };
        place.wrapping_mul(Self::BITS)
    }

    /// The bits of `count` slots from `first` on.
    #[inline]
    fn mask(first: u32, count: u32) -> u32 {
        let lowest = match Self::PACKING {
            Packing::LeftHigh(_) => first.wrapping_add(count).wrapping_sub(1),
            Packing::LeftLow(_) | Packing::TopLow(_) => first,
        };
        (!u32::MAX.wrapping_shl(count.wrapping_mul(Self::BITS))).wrapping_shl(Self::shift(lowest))
    }

    /// `cell` with one slot set to `bits`.
    #[inline]
    fn with(cell: u32, slot: u32, bits: u32) -> u32 {
        let mask = Self::PIXEL.wrapping_shl(Self::shift(slot));
        match (Self::COUNT, Self::BITS, bits) {
            (1, ..) => bits,
            (_, 1, 0) => cell & !mask,
            (_, 1, _) => cell | mask,
            _ => cell & !mask | bits.wrapping_shl(Self::shift(slot)),
        }
    }
}

impl<F: Format> Slots for F {}
