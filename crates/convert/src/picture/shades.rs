//! From a picture's colours to those that a display has.

use dotglass_core::format::{ColorIndex, Format, Indexed, Rgb444};
use embedded_graphics::{
    pixelcolor::{BinaryColor, Gray2, Gray4, Gray8, Rgb565, Rgb666, Rgb888},
    prelude::*,
};
use image::{GrayImage, Luma, RgbImage};

use super::{
    decode::{Picture, channels},
    dots::Dots,
    error::PictureError,
    shading::{Shading, color},
};

/// A colour type that a picture can be reduced to.
pub trait Shade: PixelColor + From<Rgb888> + Into<Rgb888> {
    /// Whether it has brightness only.
    const GRAY: bool = false;

    /// The colour to draw so that the glass looks most like `wanted`.
    fn showing(wanted: Rgb888, _blank_glass: Rgb888) -> Self {
        wanted.into()
    }
}

impl Shade for BinaryColor {
    const GRAY: bool = true;

    /// `On` is whatever the blank glass is not: lit on an OLED, dark on an LCD.
    fn showing(wanted: Rgb888, blank_glass: Rgb888) -> Self {
        (Self::from(wanted) != Self::from(blank_glass)).into()
    }
}

impl Shade for Gray2 {
    const GRAY: bool = true;
}

impl Shade for Gray4 {
    const GRAY: bool = true;
}

impl Shade for Gray8 {
    const GRAY: bool = true;
}

impl Shade for Rgb444 {}

impl Shade for Rgb565 {}

impl Shade for Rgb666 {}

impl Shade for Rgb888 {}

/// Which parts of a picture a mask sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Mask {
    /// Those that are not transparent, whatever their colour.
    Opaque,
    /// Those that are dark, and not transparent.
    Dark,
    /// Those that are light, and not transparent.
    Light,
}

impl Picture {
    /// The picture in the format `F`, for glass that is `blank_glass` where it shows nothing: black
    /// on an OLED or a TFT, white on any other LCD.
    ///
    /// Transparent parts take that colour, and with one bit a pixel, `On` is the other colour.
    pub fn shade<F: Format<Color: Shade>>(self, blank_glass: Rgb888, shading: Shading) -> Dots<F> {
        let mut image = self.over(blank_glass);
        if F::Color::GRAY && shading == Shading::Dither {
            // Else errors of hue, which no shade can mend, would pile up.
            image.pixels_mut().for_each(|pixel| pixel.0 = [Gray8::from(color(pixel.0)).luma(); 3]);
        }
        shading.apply(&mut image, |wanted| F::Color::from(wanted).into());
        dots(&image, |wanted| Shade::showing(wanted, blank_glass))
    }

    /// A one-bit mask of `parts` of the picture, for `Paint::stencil`.
    pub fn mask<F: Format<Color = BinaryColor>>(self, parts: Mask, shading: Shading) -> Dots<F> {
        match parts {
            Mask::Dark => self.shade(Rgb888::WHITE, shading),
            Mask::Light => self.shade(Rgb888::BLACK, shading),
            Mask::Opaque => {
                let image = self.0.into_luma_alpha8();
                let alpha = |x, y| Luma([image[(x, y)][1]]);
                let alphas = GrayImage::from_fn(image.width(), image.height(), alpha);
                Self(alphas.into()).mask(Mask::Light, shading)
            }
        }
    }

    /// The picture as places in the `palette` of a `Paletted` panel. Transparent parts take the first.
    ///
    /// # Errors
    ///
    /// If the palette is empty, or has more colours than `BITS` can tell apart.
    pub fn index<const BITS: u32>(
        self,
        palette: &[impl Into<Rgb888> + Copy],
        shading: Shading,
    ) -> Result<Dots<Indexed<BITS>>, PictureError> {
        if !(1..=1 << BITS).contains(&palette.len()) {
            return Err(PictureError::Palette(palette.len()));
        }
        let palette = Vec::<Rgb888>::from_iter(palette.iter().map(|&entry| entry.into()));
        let nearest = |wanted| {
            let places = 0..palette.len();
            places.min_by_key(|&place| distance(palette[place], wanted)).unwrap_or_default()
        };
        let mut image = self.over(palette[0]);
        shading.apply(&mut image, |wanted| palette[nearest(wanted)]);
        Ok(dots(&image, |wanted| ColorIndex(nearest(wanted) as u8)))
    }
}

fn dots<F: Format>(image: &RgbImage, draw: impl Fn(Rgb888) -> F::Color) -> Dots<F> {
    // The sides of a `Picture` fit 16 bits.
    let (width, height) = (image.width() as u16, image.height() as u16);
    Dots::from_fn(width, height, |x, y| draw(color(image[(x.into(), y.into())].0)))
}

/// The square of the distance between two colours.
fn distance(one: Rgb888, other: Rgb888) -> u32 {
    let pairs = channels(one).into_iter().zip(channels(other));
    pairs.map(|(one, other)| u32::from(one.abs_diff(other)).pow(2)).sum()
}
