//! From Unicode to the chip's character codes.

use core::ops::RangeInclusive;

/// The ROM holds ASCII from the space on, at the codes from 0.
const FIRST_ASCII: u8 = b' ';
const FIRST_UPPER: u8 = 0x60;
const FIRST_GLYPH: u8 = 0x80;

/// The characters that a [`Console`](crate::Console) can show. Printable ASCII always is among them.
///
/// ```
/// use dotglass_t6963c::Charset;
///
/// let charset = Charset { glyphs: "°Ω", ..Charset::DEFAULT };
/// assert_eq!(['A', 'é', 'Ω', '?', '€'].map(|c| charset.code(c)), [0x21, 0x62, 0x81, 0x1F, 0x1F]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Charset {
    /// The ROM's characters at the codes 0x60 to 0x7F. They depend on its mask, which the module's
    /// datasheet does not name. Any beyond 32 are ignored.
    pub upper: &'static str,
    /// The characters that [`Glyphs`](crate::Glyphs) put at the codes 0x80 to 0xFF. They win over
    /// the ROM's. Any beyond 128 are ignored.
    pub glyphs: &'static str,
    /// The code shown for any other character.
    pub stand_in: u8,
}

impl Charset {
    /// Toshiba's mask 0101, no glyphs, and `?` for the rest. The upper characters are inferred, as
    /// no legible chart of them was at hand.
    pub const DEFAULT: Self = Self {
        upper: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
        glyphs: "",
        stand_in: b'?' - FIRST_ASCII,
    };

    /// The code that shows `character`.
    pub fn code(&self, character: char) -> u8 {
        let find = |table: &str, codes: RangeInclusive<u8>| {
            table.chars().zip(codes).find_map(|(it, code)| (it == character).then_some(code))
        };
        let ascii =
            matches!(character, ' '..='~').then(|| (character as u8).wrapping_sub(FIRST_ASCII));
        find(self.glyphs, FIRST_GLYPH..=u8::MAX)
            .or(ascii)
            .or_else(|| find(self.upper, FIRST_UPPER..=FIRST_GLYPH - 1))
            .unwrap_or(self.stand_in)
    }
}

impl Default for Charset {
    fn default() -> Self {
        Self::DEFAULT
    }
}
