//! Fitting an image to a display of another size.

use std::fmt;

use embedded_graphics::pixelcolor::{Rgb888, RgbColor};
use image::imageops::{self, FilterType};
use image::{Rgb, RgbImage};

type Size = (u32, u32);

/// How an image goes on a display: centred, and scaled down in proportion if it is too large.
///
/// A small image is not enlarged, so that art made dot by dot stays as it was made.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fit {
    image: Size,
    placed: Size,
    display: Size,
}

impl Fit {
    pub(crate) fn new(image: Size, display: Size) -> Self {
        let ratio = |room, side| f64::from(room) / f64::from(side);
        let scale = ratio(display.0, image.0).min(ratio(display.1, image.1)).min(1.0);
        let scaled = |side| (f64::from(side) * scale).round().max(1.0) as u32;
        Self { image, placed: (scaled(image.0), scaled(image.1)), display }
    }

    /// Whether the image has the display's size already.
    pub(crate) fn is_exact(self) -> bool {
        self.image == self.display
    }

    /// `image` at the display's size, with `background` around it.
    pub(crate) fn apply(self, image: &RgbImage, background: Rgb888) -> RgbImage {
        let background = [background.r(), background.g(), background.b()];
        let ((width, height), (room_across, room_down)) = (self.placed, self.display);
        let placed = imageops::resize(image, width, height, FilterType::Triangle);
        let mut fitted = RgbImage::from_pixel(room_across, room_down, Rgb(background));
        let (left, top) = ((room_across - width) / 2, (room_down - height) / 2);
        imageops::replace(&mut fitted, &placed, left.into(), top.into());
        fitted
    }
}

impl fmt::Display for Fit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [image, placed, display] = [self.image, self.placed, self.display]
            .map(|(width, height)| format!("{width}x{height}"));
        write!(f, "the image is {image} and the display {display}: ")?;
        if self.placed == self.image {
            f.write_str("centred at its own size")?;
        } else {
            write!(f, "scaled down to {placed}")?;
            if self.placed != self.display {
                f.write_str(" and centred")?;
            }
        }
        if self.image == (self.display.1, self.display.0) {
            f.write_str("; a quarter turn with --rotation would fit it exactly")?;
        }
        Ok(())
    }
}
