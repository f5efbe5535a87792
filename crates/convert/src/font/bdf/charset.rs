//! What the numbers of a font's glyphs stand for.

use encoding_rs::Encoding;

use crate::font::error::FontError;

/// How X11's names of the East Asian and other sets without a table here begin.
const UNSUPPORTED: [&str; 7] = ["JIS", "GB", "KS", "BIG5", "CNS", "ISO8859", "IBM"];

#[derive(Clone, Copy)]
pub(super) enum Charset {
    /// Also a set of the font's own, such as that of symbols: its numbers stay as they are.
    Unicode,
    Bytes(&'static Encoding),
}

impl Charset {
    pub(super) fn named(registry: &str, encoding: &str) -> Result<Self, FontError> {
        let name = format!("{registry}-{encoding}").to_ascii_uppercase();
        if name == "ISO8859-1" {
            return Ok(Self::Unicode);
        }
        // As in `KOI8-R`, and in `MICROSOFT-CP1251`.
        let labels = [&name, encoding].map(|label| Encoding::for_label(label.as_bytes()));
        match labels.into_iter().flatten().find(|table| table.is_single_byte()) {
            Some(table) => Ok(Self::Bytes(table)),
            None if UNSUPPORTED.iter().any(|start| name.starts_with(start)) => {
                Err(FontError::Charset(name))
            }
            None => Ok(Self::Unicode),
        }
    }

    pub(super) fn character(self, code: u32) -> Option<char> {
        let Self::Bytes(table) = self else { return char::from_u32(code) };
        let byte = [u8::try_from(code).ok()?];
        table.decode_without_bom_handling_and_without_replacement(&byte)?.chars().next()
    }
}
