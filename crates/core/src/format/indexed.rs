//! Pixels that are places in a palette.

use embedded_graphics_core::pixelcolor::{
    PixelColor,
    raw::{RawData, RawU8},
};

use super::packing::{Format, Packing};

/// A place in the palette of a [`Paletted`](crate::Paletted) panel: what is drawn on one.
///
/// A frame keeps only as many of its low bits as it has for a pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ColorIndex(pub u8);

impl PixelColor for ColorIndex {
    type Raw = RawU8;
}

impl From<RawU8> for ColorIndex {
    fn from(raw: RawU8) -> Self {
        Self(raw.into_inner())
    }
}

impl From<ColorIndex> for RawU8 {
    fn from(index: ColorIndex) -> Self {
        Self::new(index.0)
    }
}

/// A [`ColorIndex`] of 1, 2, 4 or 8 bits for each pixel, the leftmost in a byte's highest bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Indexed<const BITS: u32> {}

impl<const BITS: u32> Format for Indexed<BITS> {
    type Color = ColorIndex;
    type Cell = u8;
    const BITS: u32 = BITS;
    const PACKING: Packing = {
        assert!(matches!(BITS, 1 | 2 | 4 | 8), "an index has 1, 2, 4 or 8 bits");
        Packing::LeftHigh((8 / BITS) as u8)
    };
    const INDEXED: bool = true;

    fn encode(color: ColorIndex) -> u32 {
        u32::from(color.0) & ((1 << BITS) - 1)
    }

    fn decode(bits: u32) -> ColorIndex {
        ColorIndex(bits as u8)
    }
}
