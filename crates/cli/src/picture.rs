//! What `show` and `convert` share in reading a picture for a panel.

use dotglass_convert::{Picture, Shading};

/// The largest file, in bytes.
pub(crate) const MAX_FILE_SIZE: usize = 256 << 20;

/// The size limits, for the help text.
pub(crate) fn limits() -> String {
    let (mebibytes, pixels, side) = (MAX_FILE_SIZE >> 20, Picture::MAX_PIXELS, Picture::MAX_SIDE);
    format!("An image can be up to {mebibytes} MiB, {pixels} pixels, and {side} on a side.")
}

/// What `--dither`, or the lack of it, asks for.
pub(crate) fn shading(dither: bool) -> Shading {
    if dither { Shading::Dither } else { Shading::Nearest }
}
