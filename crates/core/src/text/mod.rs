//! Text at the speed of memory.
//!
//! A [`Font`] holds its glyphs ready to be shifted into a frame. Put a [`FontStyle`] in the place of
//! embedded-graphics' `MonoTextStyle`, and give the `Text` to [`Paint::text`]:
//! baselines, alignment, line breaks and decorations stay as they were.
//!
//! ```
//! use dotglass_core::{Paint, text::{Font, FontStyle}};
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::Text};
//!
//! fn greet(display: &mut impl Paint<Color = BinaryColor>, font: &Font) {
//!     let style = FontStyle::new(font, BinaryColor::On);
//!     display.text(&Text::new("Hello", Point::new(0, 10), style));
//! }
//! ```
//!
//! Such a `Text` also draws on any other target, pixel by pixel. For `writeln!` with wrapping and
//! scrolling, there is the [`Console`].

mod columns;
mod console;
mod error;
mod font;
mod glyph;
mod line;
mod paint;
mod renderer;
mod style;

pub use self::{
    console::{Attribute, Carriage, Console, Cursor, FixedFont, TextCell, TextPosition},
    error::FontError,
    font::Font,
    paint::Paint,
    style::FontStyle,
};
