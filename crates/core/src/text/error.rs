//! What can be wrong with a stored font.

use core::fmt;

/// Why some bytes are no [`Font`](crate::text::Font).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FontError {
    /// They do not begin as a font does.
    NotAFont,
    /// They are of this version of the layout, which is not known.
    Version(u8),
    /// They are not as many as their header says.
    Length,
}

impl fmt::Display for FontError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAFont => f.write_str("not a dotglass font; make one with `dotglass convert`"),
            Self::Version(version) => {
                write!(f, "a font of version {version} needs a newer dotglass")
            }
            Self::Length => f.write_str("the font is cut short, or has bytes to spare"),
        }
    }
}

impl core::error::Error for FontError {}
