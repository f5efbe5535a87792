//! From an image file to the dots of a panel.

mod decode;
mod fit;
mod jpeg;
mod shades;

pub(crate) use decode::{MAX_FILE_SIZE, decode, limits};
pub(crate) use fit::Fit;
pub(crate) use shades::{Palette, Shade};
