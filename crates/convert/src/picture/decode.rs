//! Reading an image file.

use std::io::Cursor;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader};
use image::{Rgb, RgbImage, Rgba};

use super::{
    error::{MAX_PIXELS, MAX_SIDE, PictureError},
    jpeg,
};

/// An image in full colour, of a size that a `Bitmap` can have.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture(pub(super) DynamicImage);

impl Picture {
    /// The most pixels that it can have.
    pub const MAX_PIXELS: u64 = MAX_PIXELS;
    /// The most pixels that it can have on a side.
    pub const MAX_SIDE: u32 = MAX_SIDE;

    /// The image in a PNG, BMP, GIF or JPEG file, turned as its EXIF data says. Of an animation, it
    /// is the first frame.
    ///
    /// # Errors
    ///
    /// If the file is of another format or damaged, or the image is empty or too large.
    pub fn decode(file: &[u8]) -> Result<Self, PictureError> {
        let (format, name) = match image::guess_format(file) {
            Ok(ImageFormat::Png) => (ImageFormat::Png, "PNG"),
            Ok(ImageFormat::Bmp) => (ImageFormat::Bmp, "BMP"),
            Ok(ImageFormat::Gif) => (ImageFormat::Gif, "GIF"),
            Ok(ImageFormat::Jpeg) => (ImageFormat::Jpeg, "JPEG"),
            _ => return Err(PictureError::UnknownFormat),
        };
        let because = |cause: String| PictureError::Unreadable { format: name, cause };
        let unreadable = |error: ImageError| because(error.to_string());

        let reader = ImageReader::with_format(Cursor::new(file), format);
        let mut decoder = reader.into_decoder().map_err(unreadable)?;
        check_size(decoder.dimensions())?;
        if format == ImageFormat::Jpeg && !jpeg::is_complete(file) {
            return Err(because("the file is cut short".into()));
        }
        let orientation = decoder.orientation().map_err(unreadable)?;
        let mut image = DynamicImage::from_decoder(decoder).map_err(unreadable)?;
        image.apply_orientation(orientation);
        Ok(Self(image))
    }

    /// An image that was drawn, scaled or decoded with the [`image`] crate.
    ///
    /// # Errors
    ///
    /// If it is empty or too large.
    pub fn new(image: impl Into<DynamicImage>) -> Result<Self, PictureError> {
        let image = image.into();
        check_size((image.width(), image.height()))?;
        Ok(Self(image))
    }

    /// Its pixels, with `background` showing through those that are transparent.
    pub fn over(self, background: Rgb888) -> RgbImage {
        if !self.0.color().has_alpha() {
            return self.0.into_rgb8();
        }
        let (image, background) = (self.0.into_rgba8(), channels(background));
        RgbImage::from_fn(image.width(), image.height(), |x, y| {
            let Rgba([color @ .., alpha]) = image[(x, y)];
            let weigh = |level: u8, weight: u8| u16::from(level) * u16::from(weight);
            Rgb([0, 1, 2].map(|channel| {
                let sum = weigh(color[channel], alpha) + weigh(background[channel], !alpha);
                ((sum + 127) / 255) as u8
            }))
        })
    }
}

pub(super) fn channels(color: Rgb888) -> [u8; 3] {
    [color.r(), color.g(), color.b()]
}

fn check_size((width, height): (u32, u32)) -> Result<(), PictureError> {
    match u64::from(width) * u64::from(height) {
        0 => Err(PictureError::Empty),
        1..=MAX_PIXELS if width.max(height) <= MAX_SIDE => Ok(()),
        _ => Err(PictureError::TooLarge { width, height }),
    }
}
