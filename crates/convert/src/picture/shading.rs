//! Mixing the shades that a panel lacks.

use std::mem;

use embedded_graphics::pixelcolor::Rgb888;
use image::RgbImage;

use super::decode::channels;

/// What becomes of a shade that the display lacks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shading {
    /// It goes to the nearest. This suits logos and icons.
    #[default]
    Nearest,
    /// It is mixed from the others, by Floyd and Steinberg's method. This suits photos.
    Dither,
}

/// The shares of a pixel's error: across, down, and sixteenths.
const NEIGHBOURS: [(isize, usize, f32); 4] = [(1, 0, 7.0), (-1, 1, 3.0), (0, 1, 5.0), (1, 1, 1.0)];

impl Shading {
    /// Leaves `image` so that `round`ing each pixel gives the picture.
    pub(super) fn apply(self, image: &mut RgbImage, round: impl Fn(Rgb888) -> Rgb888) {
        match self {
            Self::Nearest => {}
            Self::Dither => dither(image, |pixel| channels(round(color(pixel)))),
        }
    }
}

pub(super) fn color([red, green, blue]: [u8; 3]) -> Rgb888 {
    Rgb888::new(red, green, blue)
}

/// Rounds each pixel to a shade, and passes its error on to the pixels still to come.
///
/// A pixel that has one of the shades keeps it, so flat areas and blank glass get no stray dots.
fn dither(image: &mut RgbImage, round: impl Fn([u8; 3]) -> [u8; 3]) {
    let no_errors = vec![[0.0; 3]; image.width() as usize];
    let mut below = no_errors.clone();
    for row in image.rows_mut() {
        let mut errors = [mem::take(&mut below), no_errors.clone()];
        for (x, pixel) in row.enumerate() {
            if round(pixel.0) == pixel.0 {
                continue;
            }
            let wanted = [0, 1, 2].map(|c| f32::from(pixel[c]) + errors[0][x][c]);
            pixel.0 = round(wanted.map(|level| level.round() as u8));
            for (across, down, share) in NEIGHBOURS {
                if let Some(error) = errors[down].get_mut(x.wrapping_add_signed(across)) {
                    for c in 0..3 {
                        error[c] += (wanted[c] - f32::from(pixel[c])) * share / 16.0;
                    }
                }
            }
        }
        [_, below] = errors;
    }
}
