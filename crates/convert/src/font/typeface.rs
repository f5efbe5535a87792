//! A font that can still be changed.

use std::collections::{BTreeMap, BTreeSet};

use super::{error::FontError, glyph::Glyph};

/// Glyphs and the measures of their line, on their way to becoming a `Font`.
///
/// ```
/// use dotglass_convert::{Glyph, Typeface};
///
/// let icons = Typeface::new(3, 2)
///     .glyph('↑', Glyph::from_rows(&[".#.", "###", ".#."])?)
///     .glyph('|', Glyph::from_rows(&["#", "#", "#"])?)
///     .spacing(1)
///     .to_bytes()?;
/// assert!(dotglass_core::text::Font::new(&icons)?.contains('↑'));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Typeface {
    pub(super) height: u8,
    pub(super) baseline: u8,
    pub(super) spacing: u8,
    /// The first row, and the rows.
    pub(super) underline: (u8, u8),
    pub(super) strikethrough: (u8, u8),
    pub(super) glyphs: BTreeMap<char, Glyph>,
    pub(super) replacement: Option<Glyph>,
}

impl Typeface {
    /// No glyphs yet, in a line of `height` rows. Letters stand on the row `baseline`, counted from 0.
    ///
    /// The line grows to hold any glyph that reaches above or below it.
    pub fn new(height: u8, baseline: u8) -> Self {
        Self {
            height,
            baseline,
            spacing: 0,
            underline: (baseline.saturating_add(2), 1),
            strikethrough: (height / 2, 1),
            glyphs: BTreeMap::new(),
            replacement: None,
        }
    }

    /// With this glyph for `character`, in place of any that it had.
    pub fn glyph(mut self, character: char, glyph: Glyph) -> Self {
        self.glyphs.insert(character, glyph);
        self
    }

    /// With so many blank columns between two glyphs.
    pub fn spacing(self, columns: u8) -> Self {
        Self { spacing: columns, ..self }
    }

    /// With an underline of so many `rows`, from `row` down.
    pub fn underline(self, row: u8, rows: u8) -> Self {
        Self { underline: (row, rows), ..self }
    }

    /// With a strikethrough of so many `rows`, from `row` down.
    pub fn strikethrough(self, row: u8, rows: u8) -> Self {
        Self { strikethrough: (row, rows), ..self }
    }

    /// Showing the glyph of `character` for the characters that it lacks.
    ///
    /// Without this, the replacement is that of the font it came from, or else the glyph of U+FFFD,
    /// or that of `?`, or a blank.
    ///
    /// # Errors
    ///
    /// If it lacks `character` too.
    pub fn replacement(self, character: char) -> Result<Self, FontError> {
        let glyph = self.glyphs.get(&character).ok_or(FontError::NoReplacement(character))?;
        Ok(Self { replacement: Some(glyph.clone()), ..self })
    }

    /// With no characters but these, as far as it has them. The replacement stays as it is.
    pub fn only(mut self, characters: impl IntoIterator<Item = char>) -> Self {
        let chosen = BTreeSet::from_iter(characters);
        self.replacement = self.stand_in().cloned();
        self.glyphs.retain(|character, _| chosen.contains(character));
        self
    }

    /// The characters that have a glyph, in rising order.
    pub fn characters(&self) -> impl Iterator<Item = char> {
        self.glyphs.keys().copied()
    }

    /// The replacement glyph, unless that is to be a blank.
    pub(super) fn stand_in(&self) -> Option<&Glyph> {
        let usual = [char::REPLACEMENT_CHARACTER, '?'].iter().find_map(|it| self.glyphs.get(it));
        self.replacement.as_ref().or(usual)
    }
}
