//! A font and its colours.

use embedded_graphics::text::{DecorationColor, renderer::CharacterStyle};
use embedded_graphics_core::pixelcolor::PixelColor;

use super::font::Font;

/// How text looks: what `MonoTextStyle` is for embedded-graphics' fonts, with the same fields.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FontStyle<'a, C> {
    /// The glyphs.
    pub font: &'a Font<'a>,
    /// Their colour, or `None` to leave them out.
    pub text_color: Option<C>,
    /// The colour around them, or `None` to let what lies beneath show.
    pub background_color: Option<C>,
    /// The colour of the line beneath them.
    pub underline_color: DecorationColor<C>,
    /// The colour of the line through them.
    pub strikethrough_color: DecorationColor<C>,
}

impl<'a, C: PixelColor> FontStyle<'a, C> {
    /// Transparent text in `color`.
    pub const fn new(font: &'a Font<'a>, color: C) -> Self {
        Self {
            font,
            text_color: Some(color),
            background_color: None,
            underline_color: DecorationColor::None,
            strikethrough_color: DecorationColor::None,
        }
    }

    /// On a background, so that it covers the text that was there before.
    #[must_use]
    pub const fn background(self, color: C) -> Self {
        Self { background_color: Some(color), ..self }
    }

    /// Underlined in the text's colour.
    #[must_use]
    pub const fn underline(self) -> Self {
        Self { underline_color: DecorationColor::TextColor, ..self }
    }

    /// Struck through in the text's colour.
    #[must_use]
    pub const fn strikethrough(self) -> Self {
        Self { strikethrough_color: DecorationColor::TextColor, ..self }
    }
}

impl<C: PixelColor> CharacterStyle for FontStyle<'_, C> {
    type Color = C;

    fn set_text_color(&mut self, color: Option<C>) {
        self.text_color = color;
    }

    fn set_background_color(&mut self, color: Option<C>) {
        self.background_color = color;
    }

    fn set_underline_color(&mut self, color: DecorationColor<C>) {
        self.underline_color = color;
    }

    fn set_strikethrough_color(&mut self, color: DecorationColor<C>) {
        self.strikethrough_color = color;
    }
}
