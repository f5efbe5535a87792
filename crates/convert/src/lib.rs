#![doc = include_str!("../README.md")]

mod font;
mod source;

pub use font::{FontError, Glyph, Typeface};
