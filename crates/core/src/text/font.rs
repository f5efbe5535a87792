//! A font, and how it is stored.

use core::fmt;

use super::error::FontError;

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
    pub(super) width: u8,
    pub(super) spacing: u8,
    /// The first row, and the rows.
    pub(super) underline: (u8, u8),
    pub(super) strikethrough: (u8, u8),
    pub(super) overhangs: bool,
    replacement: u16,
    /// Most text lies in this one.
    first_range: Range,
    ranges: &'a [[u8; 8]],
    pub(super) metrics: &'a [[u8; 4]],
    pub(super) bits: &'a [u8],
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

/// Characters that follow one another, as their glyphs do.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Range {
    start: u32,
    len: u16,
    first_glyph: u16,
}

impl Range {
    const fn of(&[a, b, c, d, n0, n1, g0, g1]: &[u8; 8]) -> Self {
        Self {
            start: u32::from_le_bytes([a, b, c, d]),
            len: u16::from_le_bytes([n0, n1]),
            first_glyph: u16::from_le_bytes([g0, g1]),
        }
    }

    #[inline]
    fn index(self, character: char) -> Option<u16> {
        // A character before the start wraps round to far beyond the end.
        let nth = u32::from(character).wrapping_sub(self.start);
        (nth < self.len.into()).then_some(self.first_glyph.wrapping_add(nth as u16))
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
            first_range: Range::of(if let [first, ..] = ranges { first } else { &[0; 8] }),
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

    /// The number of the glyph that stands for `character`.
    #[inline]
    pub(super) fn shown(&self, character: char) -> u16 {
        self.index(character).unwrap_or(self.replacement)
    }

    #[inline]
    fn index(&self, character: char) -> Option<u16> {
        self.first_range.index(character).or_else(|| self.search(character))
    }

    #[cold]
    fn search(&self, character: char) -> Option<u16> {
        let after = self.ranges.partition_point(|range| Range::of(range).start <= character.into());
        Range::of(self.ranges.get(..after)?.last()?).index(character)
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
