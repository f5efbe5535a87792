//! The shades that a panel has, and mixing those that it lacks.

use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Gray4, Gray8, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use image::RgbImage;

/// Red, green and blue as the eye sees them.
type Plain = [u8; 3];

/// A colour type that a driver draws in.
pub(crate) trait Shade: PixelColor + From<Rgb888> + Into<Rgb888> {
    /// Whether it has brightness only.
    const GRAY: bool = true;

    /// The colour to draw so that the glass looks most like `wanted`.
    fn showing(wanted: Plain, _blank_glass: Plain) -> Self {
        nearest(wanted)
    }
}

impl Shade for BinaryColor {
    /// `On` is whatever the blank glass is not: lit on an OLED, dark on an LCD.
    fn showing(wanted: Plain, blank_glass: Plain) -> Self {
        (nearest::<Self>(wanted) != nearest(blank_glass)).into()
    }
}

impl Shade for Gray2 {}

impl Shade for Gray4 {}

impl Shade for Rgb565 {
    const GRAY: bool = false;
}

fn nearest<C: From<Rgb888>>([red, green, blue]: Plain) -> C {
    Rgb888::new(red, green, blue).into()
}

fn round_to<C: From<Rgb888> + Into<Rgb888>>(wanted: Plain) -> Plain {
    let color: Rgb888 = nearest::<C>(wanted).into();
    [color.r(), color.g(), color.b()]
}

/// Floyd and Steinberg's shares of a pixel's error: across, down, and sixteenths.
const NEIGHBOURS: [(i32, u32, f32); 4] = [(1, 0, 7.0), (-1, 1, 3.0), (0, 1, 5.0), (1, 1, 1.0)];

/// The shades of a [`Shade`] type, as a value.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Palette {
    round: fn(Plain) -> Plain,
    gray: bool,
}

impl Palette {
    pub(crate) const fn of<C: Shade>() -> Self {
        Self { round: round_to::<C>, gray: C::GRAY }
    }

    /// Rounds each pixel to a shade, and passes its error on to the pixels still to come.
    ///
    /// A pixel that has one of the shades keeps it, so flat areas and blank glass get no stray dots.
    pub(crate) fn dither(self, image: &mut RgbImage) {
        let (width, height) = image.dimensions();
        let mut errors = image::Rgb32FImage::new(width, height);
        for (x, y, pixel) in image.enumerate_pixels_mut() {
            if self.gray {
                pixel.0 = round_to::<Gray8>(pixel.0);
            }
            if (self.round)(pixel.0) == pixel.0 {
                continue;
            }
            let wanted = [0, 1, 2].map(|c| f32::from(pixel[c]) + errors[(x, y)][c]);
            pixel.0 = (self.round)(wanted.map(|level| level.round() as u8));
            for (across, down, share) in NEIGHBOURS {
                let neighbour = x.wrapping_add_signed(across);
                if let Some(error) = errors.get_pixel_mut_checked(neighbour, y + down) {
                    for c in 0..3 {
                        error[c] += (wanted[c] - f32::from(pixel[c])) * share / 16.0;
                    }
                }
            }
        }
    }
}
