//! From the bytes on the bus to colours.

use super::opcode::COLOR_TABLE_LENGTH;

/// Where the red, green and blue entries begin in the colour table.
const TABLE_STARTS: [usize; 3] = [0, 32, 96];
const MAX_6_BITS: u8 = 0x3F;

/// The interface pixel format, by its COLMOD code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Rgb444 = 3,
    Rgb565 = 5,
    Rgb666 = 6,
}

impl Format {
    /// The ST7789's code 7 takes 24 bits and keeps 18, which on the bus is the same as code 6.
    pub(super) const fn from_colmod(colmod: u8) -> Self {
        match colmod & 7 {
            3 => Self::Rgb444,
            5 => Self::Rgb565,
            _ => Self::Rgb666,
        }
    }

    /// The bits that a pixel takes on the bus.
    const fn length(self) -> u32 {
        match self {
            Self::Rgb444 => 12,
            Self::Rgb565 => 16,
            Self::Rgb666 => 24,
        }
    }

    /// The lowest bit and the largest value of red, green and blue.
    const fn fields(self) -> [(u32, u8); 3] {
        match self {
            Self::Rgb444 => [(8, 15), (4, 15), (0, 15)],
            Self::Rgb565 => [(11, 31), (5, 63), (0, 31)],
            Self::Rgb666 => [(18, 63), (10, 63), (2, 63)],
        }
    }
}

/// Gathers the bits of a memory write into whole pixels.
#[derive(Debug)]
pub(super) struct Unpacker {
    format: Format,
    little_endian: bool,
    bits: u32,
    count: u32,
}

impl Unpacker {
    /// Only 16-bit pixels can be little-endian (ST7789 p258).
    pub(super) fn new(format: Format, little_endian: bool) -> Self {
        let little_endian = little_endian && format == Format::Rgb565;
        Self { format, little_endian, bits: 0, count: 0 }
    }

    /// The red, green and blue fields of the pixel that `byte` completes.
    pub(super) fn push(&mut self, byte: u8) -> Option<[u8; 3]> {
        self.bits = self.bits << 8 | u32::from(byte);
        self.count += 8;
        self.count = self.count.checked_sub(self.format.length())?;
        let pixel = self.bits >> self.count;
        let pixel = if self.little_endian { (pixel as u16).swap_bytes().into() } else { pixel };
        Some(self.format.fields().map(|(shift, max)| (pixel >> shift) as u8 & max))
    }
}

/// The colour table, through which 12-bit and 16-bit pixels pass.
///
/// It is random at reset (ST7735S p133), yet drivers do without: it is guessed to be linear.
#[derive(Debug, Default)]
pub(super) struct Palette(Option<[u8; COLOR_TABLE_LENGTH]>);

impl Palette {
    pub(super) fn from_table(entries: &[u8]) -> Self {
        Self(entries.try_into().ok())
    }

    pub(super) fn color(&self, channels: [u8; 3], format: Format) -> [u8; 3] {
        let table = self.0.as_ref().filter(|_| format != Format::Rgb666);
        [0, 1, 2].map(|channel| {
            let (value, (_, max)) = (channels[channel], format.fields()[channel]);
            let entry =
                table.map(|table| table[TABLE_STARTS[channel] + usize::from(value)] & MAX_6_BITS);
            // Linear tables differ in their rounding, which should not show in the picture.
            match entry.filter(|entry| entry.abs_diff(rescale(value, max, MAX_6_BITS)) > 1) {
                Some(entry) => rescale(entry, MAX_6_BITS, u8::MAX),
                None => rescale(value, max, u8::MAX),
            }
        })
    }
}

/// `value` out of `from` as the nearest value out of `to`, which is how embedded-graphics converts.
fn rescale(value: u8, from: u8, to: u8) -> u8 {
    let [value, from, to] = [value, from, to].map(u16::from);
    ((value * to + from / 2) / from) as u8
}

/// A pixel as a memory read sends it, each channel in bits 7 to 2.
pub(super) fn to_18_bits(pixel: [u8; 3]) -> [u8; 3] {
    pixel.map(|level| level & MAX_6_BITS << 2)
}
