//! Why a font cannot be made.

use std::fmt;

/// Why a font cannot be read or stored.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FontError {
    /// The file does not begin as a BDF file does.
    NotBdf,
    /// The file ends before its `ENDFONT`.
    CutShort,
    /// A line of the file cannot be used.
    Line {
        /// Which, counted from 1.
        number: usize,
        /// What is wrong with it.
        cause: String,
    },
    /// The file numbers its glyphs in this character set, which cannot be turned into Unicode.
    Charset(String),
    /// It has no glyphs, or none of those chosen.
    NoGlyphs,
    /// It lacks the character that was to stand in for others.
    NoReplacement(char),
    /// One of its measures is beyond what a stored font can hold.
    OutOfRange {
        /// Which measure.
        measure: &'static str,
        /// Its value.
        found: i64,
        /// The nearest value that would do.
        limit: i64,
    },
    /// Its glyphs are too many, or differ in width and have too many columns in all.
    TooLarge {
        /// `"glyphs"` or `"columns"`.
        unit: &'static str,
        /// How many there are. A font holds 65,535.
        found: usize,
    },
}

impl fmt::Display for FontError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotBdf => f.write_str("this is not a BDF font"),
            Self::CutShort => f.write_str("the file is cut short: it has no ENDFONT"),
            Self::Line { number, cause } => write!(f, "line {number}: {cause}"),
            Self::Charset(name) => {
                write!(f, "the font's characters are in {name}; use its ISO10646 edition")
            }
            Self::NoGlyphs => f.write_str("the font has no glyphs, or none of those chosen"),
            Self::NoReplacement(character) => {
                let code = u32::from(*character);
                write!(f, "the font has no {character:?} (U+{code:04X}) to use as the replacement")
            }
            Self::OutOfRange { measure, found, limit } => {
                write!(f, "{measure} is {found}, beyond the limit of {limit}")
            }
            Self::TooLarge { unit, found } => {
                write!(f, "{found} {unit} are over the limit of 65535; choose fewer characters")
            }
        }
    }
}

impl std::error::Error for FontError {}

/// `value`, if a byte holds it.
pub(super) fn byte(measure: &'static str, value: impl Into<i64>) -> Result<u8, FontError> {
    let found = value.into();
    found.try_into().or(Err(FontError::OutOfRange { measure, found, limit: found.clamp(0, 255) }))
}

/// `value`, if a signed byte holds it.
pub(super) fn signed_byte(measure: &'static str, value: impl Into<i64>) -> Result<i8, FontError> {
    let found = value.into();
    let limit = found.clamp(i8::MIN.into(), i8::MAX.into());
    found.try_into().or(Err(FontError::OutOfRange { measure, found, limit }))
}
