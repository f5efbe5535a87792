#![doc = include_str!("../README.md")]

mod font;
#[cfg(feature = "picture")]
mod picture;
mod source;

pub use font::{FontError, Glyph, Typeface};
#[cfg(feature = "picture")]
pub use {
    dotglass_core::format,
    image,
    picture::{Dots, Mask, NamedFormat, Picture, PictureError, Shade, Shading},
};
