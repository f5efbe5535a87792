//! What a BDF file says before its glyphs.

use std::collections::BTreeMap;

use bdf2::{BoundingBox, Entry, Property};

use super::charset::Charset;
use crate::font::{
    error::{FontError, byte},
    typeface::Typeface,
};

#[derive(Default)]
pub(super) struct Header {
    /// These two hold for a glyph that lacks its own.
    pub(super) bounds: Option<BoundingBox>,
    pub(super) advance: Option<u32>,
    properties: BTreeMap<String, Property>,
}

impl Header {
    /// Takes note of `entry`, and tells whether it has a place in a header.
    pub(super) fn take(&mut self, entry: &Entry) -> bool {
        match entry {
            Entry::FontBoundingBox(bounds) => self.bounds = Some(*bounds),
            Entry::DeviceWidth(columns, _) => self.advance = Some(*columns),
            Entry::Property(name, value) => _ = self.properties.insert(name.clone(), value.clone()),
            Entry::Unknown(_) => {}
            _ => return false,
        }
        true
    }

    /// The line, with no glyphs yet.
    pub(super) fn typeface(&self) -> Result<Typeface, FontError> {
        let BoundingBox { height, y, .. } = self.bounds.unwrap_or_default();
        let (height, y) = (i64::from(height), i64::from(y));
        // The baseline is a row of the line, and the line grows if these say too little.
        let ascent = byte("the ascent", self.number("FONT_ASCENT").unwrap_or(height + y).max(1))?;
        let descent = byte("the descent", self.number("FONT_DESCENT").unwrap_or(-y).max(0))?;
        let height = byte("the height of a line", u16::from(ascent) + u16::from(descent))?;

        let small = |name| u8::try_from(self.number(name)?).ok();
        let row = ascent.saturating_add(small("UNDERLINE_POSITION").unwrap_or(1));
        let rows = small("UNDERLINE_THICKNESS").unwrap_or(1).max(1);
        Ok(Typeface::new(height, ascent - 1).underline(row, rows))
    }

    pub(super) fn charset(&self) -> Result<Charset, FontError> {
        let text = |name| match self.properties.get(name) {
            Some(Property::String(text)) => text.clone(),
            Some(Property::Integer(number)) => number.to_string(),
            None => String::new(),
        };
        Charset::named(&text("CHARSET_REGISTRY"), &text("CHARSET_ENCODING"))
    }

    /// The number of the glyph for characters that the font lacks.
    pub(super) fn default_code(&self) -> Option<u32> {
        self.number("DEFAULT_CHAR")?.try_into().ok()
    }

    fn number(&self, name: &str) -> Option<i64> {
        match self.properties.get(name)? {
            Property::Integer(number) => Some(*number),
            Property::String(_) => None,
        }
    }
}
