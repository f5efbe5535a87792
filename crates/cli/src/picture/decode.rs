//! Reading an image file.

use std::io::Cursor;

use anyhow::{Result, anyhow, bail, ensure};
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader};
use image::{Rgb, RgbImage, Rgba};

use super::jpeg;

/// The largest file, in bytes.
pub(crate) const MAX_FILE_SIZE: usize = 256 << 20;
/// 8192x8192, which holds the photos of a 64-megapixel camera.
const MAX_PIXELS: u64 = 1 << 26;
/// What GIF and JPEG allow. Scaling takes memory in proportion to a side.
const MAX_SIDE: u32 = u16::MAX as u32;

/// The size limits, for the help text.
pub(crate) fn limits() -> String {
    let mebibytes = MAX_FILE_SIZE >> 20;
    format!("An image can be up to {mebibytes} MiB, {MAX_PIXELS} pixels, and {MAX_SIDE} on a side.")
}

/// The image in `file`, turned as its EXIF data says and laid over `background`.
pub(crate) fn decode(file: &[u8], background: [u8; 3]) -> Result<RgbImage> {
    let (format, name) = match image::guess_format(file) {
        Ok(ImageFormat::Png) => (ImageFormat::Png, "PNG"),
        Ok(ImageFormat::Bmp) => (ImageFormat::Bmp, "BMP"),
        Ok(ImageFormat::Gif) => (ImageFormat::Gif, "GIF"),
        Ok(ImageFormat::Jpeg) => (ImageFormat::Jpeg, "JPEG"),
        _ => bail!("this is not a PNG, BMP, GIF or JPEG image"),
    };
    // The library's errors quote their causes, which a chain would print again.
    let unreadable = |error: ImageError| anyhow!("cannot read this {name}: {error}");

    let reader = ImageReader::with_format(Cursor::new(file), format);
    let mut decoder = reader.into_decoder().map_err(unreadable)?;
    check_size(decoder.dimensions())?;
    ensure!(
        format != ImageFormat::Jpeg || jpeg::is_complete(file),
        "cannot read this JPEG: the file is cut short"
    );
    let orientation = decoder.orientation().map_err(unreadable)?;
    let mut image = DynamicImage::from_decoder(decoder).map_err(unreadable)?;
    image.apply_orientation(orientation);
    Ok(flatten(image, background))
}

fn check_size((width, height): (u32, u32)) -> Result<()> {
    let pixels = u64::from(width) * u64::from(height);
    ensure!(pixels > 0, "the image has no pixels");
    ensure!(
        pixels <= MAX_PIXELS && width.max(height) <= MAX_SIDE,
        "{width}x{height} is over the limit of {MAX_PIXELS} pixels, or {MAX_SIDE} on a side"
    );
    Ok(())
}

fn flatten(image: DynamicImage, background: [u8; 3]) -> RgbImage {
    if !image.color().has_alpha() {
        return image.into_rgb8();
    }
    let image = image.into_rgba8();
    RgbImage::from_fn(image.width(), image.height(), |x, y| {
        let Rgba([color @ .., alpha]) = image[(x, y)];
        let weigh = |level: u8, weight: u8| u16::from(level) * u16::from(weight);
        Rgb([0, 1, 2].map(|channel| {
            let sum = weigh(color[channel], alpha) + weigh(background[channel], !alpha);
            ((sum + 127) / 255) as u8
        }))
    })
}
