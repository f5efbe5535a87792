//! From glyphs of any origin to the bytes of a `Font`.

#[cfg(feature = "bdf")]
mod bdf;
mod error;
mod glyph;
mod mono;
mod store;
mod typeface;

pub use self::{error::FontError, glyph::Glyph, typeface::Typeface};
