//! The 12-bit colour that embedded-graphics lacks.

use embedded_graphics_core::pixelcolor::{
    Bgr555, Bgr565, Bgr666, Bgr888, BinaryColor, Gray2, Gray4, Gray8, PixelColor, Rgb555, Rgb565,
    Rgb666, Rgb888, RgbColor,
    raw::{RawData, RawU16},
};

/// A colour with four bits each of red, green and blue.
///
/// It converts from and to each of embedded-graphics' colours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rgb444(u16);

impl Rgb444 {
    /// The colour of the low four bits of each channel.
    pub const fn new(r: u8, g: u8, b: u8) -> Self {
        Self((r as u16 & 15) << 8 | (g as u16 & 15) << 4 | b as u16 & 15)
    }
}

impl PixelColor for Rgb444 {
    type Raw = RawU16;
}

impl RgbColor for Rgb444 {
    const MAX_R: u8 = 15;
    const MAX_G: u8 = 15;
    const MAX_B: u8 = 15;
    const BLACK: Self = Self::new(0, 0, 0);
    const RED: Self = Self::new(15, 0, 0);
    const GREEN: Self = Self::new(0, 15, 0);
    const BLUE: Self = Self::new(0, 0, 15);
    const YELLOW: Self = Self::new(15, 15, 0);
    const MAGENTA: Self = Self::new(15, 0, 15);
    const CYAN: Self = Self::new(0, 15, 15);
    const WHITE: Self = Self::new(15, 15, 15);

    fn r(&self) -> u8 {
        (self.0 >> 8) as u8 & 15
    }

    fn g(&self) -> u8 {
        self.0 as u8 >> 4
    }

    fn b(&self) -> u8 {
        self.0 as u8 & 15
    }
}

impl From<RawU16> for Rgb444 {
    fn from(raw: RawU16) -> Self {
        Self(raw.into_inner() & 0xFFF)
    }
}

impl From<Rgb444> for RawU16 {
    fn from(color: Rgb444) -> Self {
        Self::new(color.0)
    }
}

impl From<Rgb888> for Rgb444 {
    fn from(color: Rgb888) -> Self {
        let nearest = |channel: u8| ((u16::from(channel) + 8) / 17) as u8;
        Self::new(nearest(color.r()), nearest(color.g()), nearest(color.b()))
    }
}

impl From<Rgb444> for Rgb888 {
    fn from(color: Rgb444) -> Self {
        let widen = |channel: u8| channel << 4 | channel;
        Self::new(widen(color.r()), widen(color.g()), widen(color.b()))
    }
}

macro_rules! convert_through_rgb888 {
    ($($other:ty),+) => {$(
        impl From<$other> for Rgb444 {
            fn from(color: $other) -> Self {
                Rgb888::from(color).into()
            }
        }

        impl From<Rgb444> for $other {
            fn from(color: Rgb444) -> Self {
                Rgb888::from(color).into()
            }
        }
    )+};
}

convert_through_rgb888!(Rgb555, Bgr555, Rgb565, Bgr565, Rgb666, Bgr666, Bgr888);
convert_through_rgb888!(BinaryColor, Gray2, Gray4, Gray8);
