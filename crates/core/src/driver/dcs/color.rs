//! From the bits of a pixel to the shade on the glass.

use crate::driver::Layout;

/// The order of the glass's colours. The wrong one swaps red and blue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ColorOrder {
    /// Red first.
    #[default]
    Rgb,
    /// Blue first.
    Bgr,
}

/// The bits in a pixel on the bus. It follows from the panel's format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Depth {
    /// [`Color12`](crate::format::Color12).
    Bits12 = 0x03,
    /// [`Color16`](crate::format::Color16).
    Bits16 = 0x05,
    /// [`Color18`](crate::format::Color18).
    Bits18 = 0x06,
}

impl Depth {
    #[inline]
    pub(super) fn of(layout: &Layout) -> Self {
        match (layout.cell_width, layout.cell_bytes) {
            (2, _) => Self::Bits12,
            (_, 2) => Self::Bits16,
            _ => Self::Bits18,
        }
    }
}

/// One of the chip's four gamma curves. On an ST7735 with its GS pin low, the exponents are the
/// second of each pair.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum GammaCurve {
    /// 2.2, or 1.0.
    #[default]
    Curve1 = 0x01,
    /// 1.8, or 2.5.
    Curve2 = 0x02,
    /// 2.5, or 2.2.
    Curve3 = 0x04,
    /// 1.0, or 1.8.
    Curve4 = 0x08,
}
