//! The one-bit images of the scenes.

use embedded_graphics::prelude::Size;

use crate::numbers::NOISE;

/// A one-bit image, named so that a screen can hold it ready in a layout of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Art {
    /// The noise of one frame, for a screen of this size.
    Noise(usize, Size),
    /// One of [`ICONS`](Self::ICONS) icons.
    Icon(usize),
    /// A square of noise that fits each screen, either way up, with a margin.
    Tile,
}

impl Art {
    /// How many icons there are.
    pub const ICONS: usize = 4;

    /// Its width and its height.
    pub const fn size(self) -> Size {
        match self {
            Self::Noise(_, size) => size,
            Self::Icon(_) => Size::new_equal(16),
            Self::Tile => Size::new_equal(56),
        }
    }

    /// Its pixels. Each row starts a byte, with its first pixel highest.
    pub const fn rows(self) -> &'static [u8] {
        let bytes: &[u8] = match self {
            Self::Noise(frame, _) => NOISE.split_at(29 * frame).1,
            Self::Icon(number) => &ICONS[number],
            Self::Tile => &NOISE,
        };
        let Size { width, height } = self.size();
        bytes.split_at((width.div_ceil(8) * height) as usize).0
    }
}

/// A battery, a bell, a heart and a signal meter, of 16 by 16 pixels.
#[rustfmt::skip]
static ICONS: [[u8; 32]; Art::ICONS] = [
    icon([0, 0, 0, 0xFFFC, 0x8004, 0xB6C4, 0xB6C7, 0xB6C7, 0xB6C7, 0xB6C7, 0xB6C4, 0x8004, 0xFFFC, 0, 0, 0]),
    icon([0x0180, 0x07E0, 0x0C30, 0x1818, 0x1008, 0x1008, 0x1008, 0x1008, 0x300C, 0x2004, 0x6006, 0xC003, 0xFFFF, 0, 0x03C0, 0x0180]),
    icon([0, 0x3C3C, 0x7E7E, 0xFFFF, 0xFFFF, 0xFFFF, 0xFFFF, 0x7FFE, 0x7FFE, 0x3FFC, 0x1FF8, 0x0FF0, 0x07E0, 0x03C0, 0x0180, 0]),
    icon([7, 7, 7, 7, 0x77, 0x77, 0x77, 0x77, 0x777, 0x777, 0x777, 0x777, 0x7777, 0x7777, 0x7777, 0x7777]),
];

const fn icon(rows: [u16; 16]) -> [u8; 32] {
    let (mut bytes, mut row) = ([0; 32], 0);
    while row < rows.len() {
        [bytes[2 * row], bytes[2 * row + 1]] = rows[row].to_be_bytes();
        row += 1;
    }
    bytes
}
