//! Reading one of embedded-graphics' fonts.

use embedded_graphics::{
    image::GetPixel, mono_font::MonoFont, pixelcolor::BinaryColor, prelude::*,
};

use super::{
    error::{FontError, byte},
    glyph::Glyph,
    typeface::Typeface,
};

impl Typeface {
    /// Those of `characters` that `font` has, with its measures and its replacement glyph.
    ///
    /// A `MonoFont` cannot list its characters. `' '..='ÿ'` covers ASCII and Latin-1.
    ///
    /// # Errors
    ///
    /// If one of its measures is over 255.
    pub fn from_mono(
        font: &MonoFont<'_>,
        characters: impl IntoIterator<Item = char>,
    ) -> Result<Self, FontError> {
        let width = byte("a glyph's width", font.character_size.width)?;
        let height = byte("a glyph's height", font.character_size.height)?;
        let (under, through) = (font.underline, font.strikethrough);
        let mut typeface = Self::new(height, byte("the baseline's row", font.baseline)?)
            .spacing(byte("the spacing", font.character_spacing)?)
            .underline(
                byte("the underline's row", under.offset)?,
                byte("the underline's height", under.height)?,
            )
            .strikethrough(
                byte("the strikethrough's row", through.offset)?,
                byte("the strikethrough's height", through.height)?,
            );

        let glyph = |index| {
            let corner = corner(font, index);
            Glyph::from_fn(width, height, |x, y| {
                let Some(Point { x: left, y: top }) = corner else { return false };
                let point = Point { x: left + i32::from(x), y: top + i32::from(y) };
                matches!(font.image.pixel(point), Some(BinaryColor::On))
            })
        };
        // No font has this, which Unicode keeps from ever being a character.
        let replacement = font.glyph_mapping.index(char::MAX);
        typeface.replacement = Some(glyph(replacement));
        for character in characters {
            let index = font.glyph_mapping.index(character);
            if index != replacement || is_own(font, character, index) {
                typeface.glyphs.insert(character, glyph(index));
            }
        }
        Ok(typeface)
    }
}

/// Where a glyph begins in the font's image, if it lies within it.
fn corner(font: &MonoFont<'_>, index: usize) -> Option<Point> {
    let (image, glyph) = (font.image.size(), font.character_size);
    let across = image.width.checked_div(glyph.width)?;
    let index = u32::try_from(index).ok()?;
    let row = index.checked_div(across)?;
    (row < image.height.checked_div(glyph.height)?)
        .then(|| Point::zero() + Size::new(index % across * glyph.width, row * glyph.height))
}

/// Whether the replacement glyph is this character's own, as far as the mapping shows.
///
/// It looks the same either way, but leaving it out would split a range of characters in two.
fn is_own(font: &MonoFont<'_>, character: char, index: usize) -> bool {
    let next = char::from_u32(u32::from(character) + 1).map(|it| font.glyph_mapping.index(it));
    character == '?' || next == index.checked_add(1)
}
