//! Finding a character's glyph in a font, and reading its columns.

use super::font::Font;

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

impl Font<'_> {
    /// The columns that `text` takes up in a line.
    pub(super) fn measure(&self, text: &str) -> u32 {
        let width = match self.pitch() {
            Some(pitch) => text.chars().fold(0, |sum: u32, _| sum.saturating_add(pitch)),
            None => {
                text.chars().map(|it| self.glyph(it).advance.into()).fold(0, u32::saturating_add)
            }
        };
        width.saturating_sub(self.spacing.into())
    }

    /// The width of every glyph, if they follow one another with no gap.
    pub(super) const fn filled_width(&self) -> Option<u8> {
        if self.width != 0 && self.spacing == 0 { Some(self.width) } else { None }
    }

    pub(super) fn glyph(&self, character: char) -> Glyph {
        if self.width != 0 {
            return self.fixed_glyph(character);
        }
        let index = self.shown(character);
        let Some(&[[low, high, bearing, advance], [next_low, next_high, ..], ..]) =
            self.metrics.get(index.into()..)
        else {
            return Glyph::default();
        };
        let first = u16::from_le_bytes([low, high]);
        Glyph {
            first_bit: u32::from(first) * self.height(),
            columns: u16::from_le_bytes([next_low, next_high]).saturating_sub(first),
            bearing: bearing.cast_signed(),
            advance: u16::from(advance) + u16::from(self.spacing),
        }
    }

    /// The same, in a font of one width.
    #[inline]
    pub(super) fn fixed_glyph(&self, character: char) -> Glyph {
        let (index, columns) = (self.shown(character), self.width.into());
        let first_bit = u32::from(index) * u32::from(columns) * self.height();
        Glyph { first_bit, columns, bearing: 0, advance: columns + u16::from(self.spacing) }
    }

    /// Writes a glyph's columns from `column` on, which it must have. Each gets up to 24 pixels
    /// from `row` down, the first in bit 0; bits beyond those mean nothing.
    #[inline(always)]
    pub(super) fn columns(&self, glyph: &Glyph, column: u16, row: u16, lanes: &mut [u32]) {
        // Only a damaged font can wrap this, and `get` then finds nothing or other glyphs' bits.
        let mut bit =
            glyph.first_bit.wrapping_add(u32::from(column) * self.height() + u32::from(row));
        let height = self.height();
        // The columns of the commonest small fonts are plain bytes.
        if height == u8::BITS {
            let bytes = self.bits.get((bit / 8) as usize..).unwrap_or_default();
            let columns = bytes.iter().map(|&byte| u32::from(byte) >> (bit % 8));
            return lanes.iter_mut().zip(columns).for_each(|(lane, column)| *lane = column);
        }
        let mut read = |columns: u32| {
            let (first, shift) = ((bit / 8) as usize, bit % 8);
            bit = bit.wrapping_add(columns * height);
            let &[a, b, c, d] = self.bits.get(first..first.wrapping_add(4))? else { return None };
            Some(u32::from_le_bytes([a, b, c, d]) >> shift)
        };
        // One read holds two columns of a small font.
        let (pairs, others) =
            if height <= 12 { lanes.as_chunks_mut() } else { (&mut [][..], lanes) };
        for pair in pairs {
            let Some(word) = read(2) else { return };
            *pair = [word, word.wrapping_shr(height)];
        }
        for lane in others {
            let Some(word) = read(1) else { return };
            *lane = word;
        }
    }

    /// Whether a pixel of a glyph is inked.
    pub(super) fn is_inked(&self, glyph: &Glyph, column: u16, row: u16) -> bool {
        let mut lane = [0];
        if column < glyph.columns {
            self.columns(glyph, column, row, &mut lane);
        }
        matches!(lane, [bits] if bits & 1 != 0)
    }
}
