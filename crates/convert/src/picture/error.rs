//! Why a picture cannot be read.

use std::fmt;

/// 8192x8192, which holds the photos of a 64-megapixel camera.
pub(super) const MAX_PIXELS: u64 = 1 << 26;
/// What a `Bitmap`, GIF and JPEG allow.
pub(super) const MAX_SIDE: u32 = u16::MAX as u32;

/// Why there is no [`Picture`](crate::Picture), or no [`Dots`](crate::Dots) of it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PictureError {
    /// The file is none of PNG, BMP, GIF and JPEG.
    UnknownFormat,
    /// The file is damaged, or of a kind that the decoder lacks.
    Unreadable {
        /// Its format, such as `"PNG"`.
        format: &'static str,
        /// What the decoder says.
        cause: String,
    },
    /// The image has no pixels.
    Empty,
    /// The image has too many pixels, in all or on a side.
    TooLarge {
        /// Its pixels across.
        width: u32,
        /// Its pixels down.
        height: u32,
    },
    /// The palette has this many colours: none, or more than an index can tell apart.
    Palette(usize),
}

impl fmt::Display for PictureError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownFormat => f.write_str("this is not a PNG, BMP, GIF or JPEG image"),
            Self::Unreadable { format, cause } => write!(f, "cannot read this {format}: {cause}"),
            Self::Empty => f.write_str("the image has no pixels"),
            Self::TooLarge { width, height } => write!(
                f,
                "{width}x{height} is over the limit of {MAX_PIXELS} pixels, or {MAX_SIDE} on a side"
            ),
            Self::Palette(count) => {
                write!(f, "a palette of {count} colours does not fit the format")
            }
        }
    }
}

impl std::error::Error for PictureError {}
