//! A font, and how it is stored.

use core::fmt;

/// Glyphs of one height, fixed or proportional, read straight from flash.
///
/// `dotglass-fonts` has embedded-graphics' fonts. `dotglass convert` makes one of a BDF file, as does
/// `dotglass-convert` in a `build.rs`, and [`font!`](crate::font) takes in its bytes.
///
/// # Layout, version 1
///
/// Numbers are little-endian. Rows count from the top of a line.
///
/// | Bytes | Hold |
/// |---|---|
/// | 4 | `DGF`, and the version |
/// | 1, 1 | The height, and the row of the baseline |
/// | 1, 1 | The width of every glyph, or 0 if they differ; and the blank columns between two |
/// | 2, 2 | The first row and the rows of the underline, and those of the strikethrough |
/// | 1, 1 | Flags, of which bit 0 says that some glyph reaches beyond its advance; and 0 |
/// | 2, 2, 2 | The glyph for characters that it lacks, the number of ranges, and that of glyphs |
/// | 8 for each range | Its first character (4), its length (2) and its first glyph (2). Characters rise |
/// | 4 for each glyph, and 4 more | Only if the widths differ: its first column (2), how far right of the pen that stands (1, signed), and the advance (1). A glyph ends where the next entry begins |
/// | The rest | The columns, glyph after glyph, each from the top, from bit 0 of a byte up and with no gaps. Then 3 bytes of padding |
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Font<'a> {
    pub(super) height: u8,
    pub(super) baseline: u8,
    width: u8,
    pub(super) spacing: u8,
    /// The first row, and the rows.
    pub(super) underline: (u8, u8),
    pub(super) strikethrough: (u8, u8),
    pub(super) overhangs: bool,
    replacement: u16,
    ranges: &'a [[u8; 8]],
    metrics: &'a [[u8; 4]],
    bits: &'a [u8],
}

/// A [`Font`](crate::text::Font) checked while compiling: `font!(include_bytes!("sans.font"))`.
#[macro_export]
macro_rules! font {
    ($bytes:expr) => {
        const {
            match $crate::text::Font::new($bytes) {
                Ok(font) => font,
                Err(_) => panic!("the bytes are not a whole dotglass font of a known version"),
            }
        }
    };
}

const VERSION: u8 = 1;
const OVERHANGS: u8 = 1;
/// So that four bytes can be read wherever a column begins.
const PADDING: usize = 3;

/// Where a character's columns are, and where they go.
#[derive(Clone, Copy, Default)]
pub(super) struct Glyph {
    first_bit: u32,
    pub(super) columns: u16,
    /// From the pen to the first column.
    pub(super) bearing: i8,
    /// From this pen to the next, with the font's spacing.
    pub(super) advance: u16,
}

impl Glyph {
    pub(super) const ENDLESS: Self =
        Self { first_bit: 0, columns: 0, bearing: 0, advance: u16::MAX };

    /// Whether it reaches out of its cell.
    pub(super) fn overhangs(&self, font: &Font<'_>) -> bool {
        let end = i32::from(self.bearing) + i32::from(self.columns) + i32::from(font.spacing);
        self.bearing < 0 || end > self.advance.into()
    }
}

impl<'a> Font<'a> {
    /// The font stored in `bytes`.
    ///
    /// # Errors
    ///
    /// If they are not a font, are of a later version, or are not as long as their header says.
    pub const fn new(bytes: &'a [u8]) -> Result<Self, FontError> {
        let rest = match bytes {
            [b'D', b'G', b'F', VERSION, rest @ ..] => rest,
            [b'D', b'G', b'F', version, ..] => return Err(FontError::Version(*version)),
            _ => return Err(FontError::NotAFont),
        };
        let [height, baseline, width, spacing, u0, u1, s0, s1, flags, _, rest @ ..] = rest else {
            return Err(FontError::Length);
        };
        let [r0, r1, n0, n1, g0, g1, rest @ ..] = rest else { return Err(FontError::Length) };
        let (range_count, glyphs) =
            (u16::from_le_bytes([*n0, *n1]), u16::from_le_bytes([*g0, *g1]));
        let Some((ranges, rest)) = split_table(rest, range_count as u32) else {
            return Err(FontError::Length);
        };
        let Some((metrics, bits)) =
            split_table(rest, if *width == 0 { glyphs as u32 + 1 } else { 0 })
        else {
            return Err(FontError::Length);
        };
        let columns = match metrics.last() {
            Some(&[low, high, _, _]) => u16::from_le_bytes([low, high]) as u32,
            None => glyphs as u32 * *width as u32,
        };
        if bits.len() as u64 != (columns * *height as u32).div_ceil(8) as u64 + PADDING as u64 {
            return Err(FontError::Length);
        }
        Ok(Self {
            height: *height,
            baseline: *baseline,
            width: *width,
            spacing: *spacing,
            underline: (*u0, *u1),
            strikethrough: (*s0, *s1),
            overhangs: *flags & OVERHANGS != 0,
            replacement: u16::from_le_bytes([*r0, *r1]),
            ranges,
            metrics,
            bits,
        })
    }

    /// The rows in a line.
    pub const fn height(&self) -> u32 {
        self.height as u32
    }

    /// The columns from one character to the next, if that is the same for all.
    pub const fn pitch(&self) -> Option<u32> {
        if self.width == 0 { None } else { Some(self.width as u32 + self.spacing as u32) }
    }

    /// Whether it has a glyph of its own for `character`.
    pub fn contains(&self, character: char) -> bool {
        self.index(character).is_some()
    }

    /// The columns that these characters take up in a line.
    pub(super) fn measure(&self, characters: impl Iterator<Item = char>) -> u32 {
        let advance =
            |character| self.pitch().unwrap_or_else(|| self.glyph(character).advance.into());
        characters.map(advance).fold(0, u32::saturating_add).saturating_sub(self.spacing.into())
    }

    #[inline]
    pub(super) fn glyph(&self, character: char) -> Glyph {
        let index = self.index(character).unwrap_or(self.replacement);
        let (first, columns, bearing, advance) = match self.metrics.get(index.into()..) {
            Some(&[[low, high, bearing, advance], [next_low, next_high, ..], ..]) => {
                let first = u16::from_le_bytes([low, high]);
                let columns = u16::from_le_bytes([next_low, next_high]).saturating_sub(first);
                (first.into(), columns, bearing.cast_signed(), advance)
            }
            _ => (u32::from(index) * u32::from(self.width), self.width.into(), 0, self.width),
        };
        let advance = u16::from(advance) + u16::from(self.spacing);
        Glyph { first_bit: first.wrapping_mul(self.height()), columns, bearing, advance }
    }

    #[inline]
    fn index(&self, character: char) -> Option<u16> {
        let start = |&[a, b, c, d, ..]: &[u8; 8]| u32::from_le_bytes([a, b, c, d]);
        let find = |range @ &[.., n0, n1, g0, g1]: &[u8; 8]| {
            let nth = u32::from(character).checked_sub(start(range))?;
            let glyph = u16::from_le_bytes([g0, g1]).wrapping_add(nth as u16);
            (nth < u16::from_le_bytes([n0, n1]).into()).then_some(glyph)
        };
        // Most text lies in the first range.
        self.ranges.first().and_then(find).or_else(|| {
            let after = self.ranges.partition_point(|range| start(range) <= character.into());
            find(self.ranges.get(..after)?.last()?)
        })
    }

    /// 25 pixels of a glyph's column from `row` down, the first in bit 0. Those below the font's
    /// height mean nothing. A column that the glyph lacks is blank.
    #[inline]
    pub(super) fn column(&self, glyph: &Glyph, column: u16, row: u16) -> u32 {
        if column >= glyph.columns {
            return 0;
        }
        // Only a damaged font can wrap this, and `get` then finds nothing or other glyphs' bits.
        let bit = glyph.first_bit.wrapping_add(u32::from(column) * self.height() + u32::from(row));
        let first = (bit / 8) as usize;
        match self.bits.get(first..first.wrapping_add(4)) {
            Some(&[a, b, c, d]) => u32::from_le_bytes([a, b, c, d]) >> (bit % 8),
            _ => 0,
        }
    }
}

/// The first `count` entries of `N` bytes, and the bytes after them.
const fn split_table<const N: usize>(bytes: &[u8], count: u32) -> Option<(&[[u8; N]], &[u8])> {
    match bytes.split_at_checked((count as usize).saturating_mul(N)) {
        Some((table, rest)) => Some((table.as_chunks().0, rest)),
        None => None,
    }
}

impl fmt::Debug for Font<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font")
            .field("height", &self.height)
            .field("pitch", &self.pitch())
            .finish_non_exhaustive()
    }
}

/// Why some bytes are no [`Font`].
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
