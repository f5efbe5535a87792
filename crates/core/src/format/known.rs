//! The formats of the chips that dotglass drives.

use embedded_graphics_core::{
    pixelcolor::{BinaryColor, Gray2, Gray4, Rgb565, Rgb666, raw::RawU16},
    prelude::{GrayColor, IntoStorage, RgbColor},
};

use super::{
    packing::{Format, Packing},
    rgb444::Rgb444,
};

macro_rules! format {
    ($(#[$doc:meta])* $name:ident: $bits:literal bits of $color:ty, $packing:expr => $cell:ty,
     |$from:ident| $encode:expr, |$to:ident| $decode:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name {}

        impl Format for $name {
            type Color = $color;
            type Cell = $cell;
            const BITS: u32 = $bits;
            const PACKING: Packing = $packing;

            #[inline]
            fn encode($from: $color) -> u32 {
                u32::from($encode)
            }

            #[inline]
            fn decode($to: u32) -> $color {
                $decode
            }
        }
    };
}

format! {
    /// Pages: a byte is eight monochrome pixels high, bit 0 on top.
    MonoPages: 1 bits of BinaryColor, Packing::TopLow(8) => u8,
    |color| color.is_on(), |bits| (bits != 0).into()
}

format! {
    /// Eight monochrome pixels a byte, bit 7 leftmost.
    MonoRows8: 1 bits of BinaryColor, Packing::LeftHigh(8) => u8,
    |color| color.is_on(), |bits| (bits != 0).into()
}

format! {
    /// Six monochrome pixels a byte, bit 5 leftmost.
    MonoRows6: 1 bits of BinaryColor, Packing::LeftHigh(6) => u8,
    |color| color.is_on(), |bits| (bits != 0).into()
}

format! {
    /// Four LCD grays a byte, bits 7:6 leftmost; 3 is black.
    Gray2Rows: 2 bits of Gray2, Packing::LeftHigh(4) => u8,
    |color| !color.luma() & 3, |bits| Gray2::new(!bits as u8)
}

format! {
    /// Four LCD grays a byte, bits 1:0 leftmost; 3 is black.
    Gray2RowsReversed: 2 bits of Gray2, Packing::LeftLow(4) => u8,
    |color| !color.luma() & 3, |bits| Gray2::new(!bits as u8)
}

format! {
    /// Two OLED grays a byte, the high nibble leftmost; 15 is brightest.
    Gray4Rows: 4 bits of Gray4, Packing::LeftHigh(2) => u8,
    |color| color.luma(), |bits| Gray4::new(bits as u8)
}

format! {
    /// 12-bit colour: two pixels in three bytes.
    Color12: 12 bits of Rgb444, Packing::LeftHigh(2) => [u8; 3],
    |color| color.into_storage(), |bits| RawU16::new(bits as u16).into()
}

format! {
    /// 16-bit colour: a pixel in two bytes.
    Color16: 16 bits of Rgb565, Packing::LeftHigh(1) => u16,
    |color| color.into_storage(), |bits| RawU16::new(bits as u16).into()
}

format! {
    /// 18-bit colour: a byte each for red, green and blue, in bits 7:2.
    Color18: 24 bits of Rgb666, Packing::LeftHigh(1) => [u8; 3],
    |color| u32::from_be_bytes([0, color.r(), color.g(), color.b()]) << 2,
    |bits| Rgb666::new((bits >> 18) as u8, (bits >> 10) as u8, (bits >> 2) as u8)
}
