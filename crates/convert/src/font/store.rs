//! Writing the layout that `dotglass_core::text::Font` documents and reads.

use std::ops::Range;

use super::{
    error::{FontError, byte, signed_byte},
    glyph::Glyph,
    typeface::Typeface,
};
use crate::source;

const MAGIC_AND_VERSION: &[u8] = b"DGF\x01";
const OVERHANGS: u8 = 1;
const PADDING: usize = 3;

impl Typeface {
    /// The bytes that `font!` and `Font::new` take.
    ///
    /// # Errors
    ///
    /// If it has no glyphs, or is beyond one of the [limits](crate#limits).
    pub fn to_bytes(&self) -> Result<Vec<u8>, FontError> {
        let mut glyphs = Vec::from_iter(self.glyphs.values());
        let first = glyphs.first().ok_or(FontError::NoGlyphs)?;
        let blank = Glyph::from_fn(first.advance, 0, |_, _| false);
        let stand_in = self.stand_in().unwrap_or(&blank);
        let replacement = glyphs.iter().position(|&it| it == stand_in).unwrap_or_else(|| {
            glyphs.push(stand_in);
            glyphs.len() - 1
        });
        let glyph_count = count("glyphs", glyphs.len())?;

        let rows = self.rows(&glyphs);
        let height = byte("the height of a line", rows.len() as i64)?;
        let lowered = |measure, row: u8| byte(measure, i32::from(row) - rows.start);
        let overhangs = glyphs.iter().any(|glyph| overhangs(glyph));
        let pitch = glyphs[0].advance;
        let fixed = pitch > 0 && !overhangs && glyphs.iter().all(|glyph| glyph.advance == pitch);
        let columns = |glyph: &&Glyph| if fixed { 0..pitch.into() } else { trimmed(glyph) };
        let columns = Vec::from_iter(glyphs.iter().map(columns));
        let ranges = self.ranges();

        let mut bytes = MAGIC_AND_VERSION.to_vec();
        bytes.extend([height, lowered("the baseline's row", self.baseline)?]);
        bytes.extend([if fixed { pitch } else { 0 }, self.spacing]);
        bytes.extend([lowered("the underline's row", self.underline.0)?, self.underline.1]);
        let (row, thickness) = self.strikethrough;
        bytes.extend([lowered("the strikethrough's row", row)?, thickness]);
        bytes.extend([if overhangs { OVERHANGS } else { 0 }, 0]);
        // Neither of the first two is more than the glyphs.
        for number in [replacement as u16, ranges.len() as u16, glyph_count] {
            bytes.extend(number.to_le_bytes());
        }
        for Run { character, length, glyph } in ranges {
            bytes.extend(character.to_le_bytes());
            bytes.extend([length, glyph].map(u16::to_le_bytes).as_flattened());
        }
        if !fixed {
            bytes.extend(metrics(&glyphs, &columns)?.as_flattened());
        }
        bytes.extend(bits(&glyphs, &columns, &rows));
        Ok(bytes)
    }

    /// Rust source of those bytes, as a `pub const` of the type `&[u8]` to give to `font!`.
    ///
    /// It names no crate, so it suits any driver. `name` is respelt as a constant's if need be.
    ///
    /// # Errors
    ///
    /// As [`to_bytes`](Self::to_bytes).
    pub fn to_rust(&self, name: &str) -> Result<String, FontError> {
        let (name, bytes) = (source::constant(name, "FONT"), source::slice(&self.to_bytes()?));
        let doc = format!("The bytes of a font. Open it with `font!({name})`.");
        Ok(source::item(&doc, &format!("pub const {name}: &[u8] = {bytes};")))
    }

    /// The rows of the line, and any beyond it that a glyph reaches.
    fn rows(&self, glyphs: &[&Glyph]) -> Range<i32> {
        let dots = glyphs.iter().flat_map(|glyph| glyph.dots());
        dots.fold(0..self.height.into(), |rows, (_, y)| rows.start.min(y)..rows.end.max(y + 1))
    }

    fn ranges(&self) -> Vec<Run> {
        let mut runs = Vec::<Run>::new();
        for (character, glyph) in self.characters().map(u32::from).zip(0..u16::MAX) {
            match runs.last_mut() {
                Some(run) if run.character + u32::from(run.length) == character => run.length += 1,
                _ => runs.push(Run { character, length: 1, glyph }),
            }
        }
        runs
    }
}

/// Characters that follow one another, as their glyphs do.
struct Run {
    character: u32,
    length: u16,
    glyph: u16,
}

fn count(unit: &'static str, found: usize) -> Result<u16, FontError> {
    found.try_into().or(Err(FontError::TooLarge { unit, found }))
}

fn overhangs(glyph: &Glyph) -> bool {
    let columns = glyph.columns();
    columns.start < 0 || columns.end > glyph.advance.into()
}

/// The columns to store of a proportional glyph: no blank ones, as far as a bearing can skip them.
fn trimmed(glyph: &Glyph) -> Range<i32> {
    let columns = glyph.columns();
    columns.start.min(i8::MAX.into())..columns.end
}

fn metrics(glyphs: &[&Glyph], columns: &[Range<i32>]) -> Result<Vec<[u8; 4]>, FontError> {
    let [end_low, end_high] = count("columns", columns.iter().map(Range::len).sum())?.to_le_bytes();
    let (mut entries, mut first) = (Vec::new(), 0_u16);
    for (glyph, columns) in glyphs.iter().zip(columns) {
        let ([low, high], bearing) =
            (first.to_le_bytes(), signed_byte("a bearing", columns.start)?);
        entries.push([low, high, bearing.cast_unsigned(), glyph.advance]);
        first += columns.len() as u16;
    }
    entries.push([end_low, end_high, 0, 0]);
    Ok(entries)
}

fn bits(glyphs: &[&Glyph], columns: &[Range<i32>], rows: &Range<i32>) -> Vec<u8> {
    let (all, height) = (columns.iter().map(Range::len).sum::<usize>(), rows.len());
    let mut bytes = vec![0; (all * height).div_ceil(8) + PADDING];
    let mut first = 0;
    for (glyph, columns) in glyphs.iter().zip(columns) {
        for (x, y) in glyph.dots() {
            let bit = (first + (x - columns.start) as usize) * height + (y - rows.start) as usize;
            bytes[bit / 8] |= 1 << (bit % 8);
        }
        first += columns.len();
    }
    bytes
}
