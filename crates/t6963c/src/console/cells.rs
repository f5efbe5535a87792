//! A console's cells, and the arrays that hold them.

use dotglass_core::{Panel, driver::Arrays, text::TextCell};

use crate::Config;

/// How a character shows while the blend is [`Blend::Attributes`](crate::Blend::Attributes).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum Attribute {
    /// Dark on light.
    #[default]
    Normal = 0x00,
    /// Not at all.
    Hidden = 0x03,
    /// Light on dark.
    Reverse = 0x05,
    /// Bold. A T6963C refuses a console that has it.
    Bold = 0x07,
    /// Dark on light, blinking.
    Blink = 0x08,
    /// Hidden, with the blink bit set.
    BlinkHidden = 0x0B,
    /// Light on dark, blinking.
    BlinkReverse = 0x0D,
    /// Bold and blinking. A T6963C refuses a console that has it.
    BlinkBold = 0x0F,
}

/// The two bytes that a cell has in RAM. The value is the bit that marks one as changed.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(super) enum Plane {
    Codes = 0x40,
    Attributes = 0x80,
}

/// The bits of an attribute that the chip heeds.
const ATTRIBUTE: u8 = 0x0F;

#[derive(Clone, Copy, Debug)]
pub struct Cell {
    code: u8,
    /// The attribute, and above it the planes that have changed.
    marks: u8,
}

impl Cell {
    pub(super) const fn new(code: u8, attribute: Attribute) -> Self {
        Self { code, marks: attribute as u8 }
    }

    pub(super) const fn byte(self, plane: Plane) -> u8 {
        match plane {
            Plane::Codes => self.code,
            Plane::Attributes => self.marks & ATTRIBUTE,
        }
    }

    pub(super) const fn has_changed(self, plane: Plane) -> bool {
        self.marks & plane as u8 != 0
    }

    pub(super) const fn is_bold(self) -> bool {
        const BOLD: u8 = Attribute::Bold as u8;
        self.marks & BOLD == BOLD
    }

    pub(super) const fn mark_sent(&mut self) {
        self.marks &= ATTRIBUTE;
    }
}

impl TextCell for Cell {
    const BLANK: Self = Self::new(0, Attribute::Normal);

    fn show(&mut self, other: Self) {
        for plane in [Plane::Codes, Plane::Attributes] {
            if self.byte(plane) != other.byte(plane) {
                self.marks |= plane as u8;
            }
        }
        self.code = other.code;
        self.marks = self.marks & !ATTRIBUTE | other.byte(Plane::Attributes);
    }
}

/// A panel of this chip. Each is one, so a [`Console`](crate::Console) can size itself for any.
pub trait TextPanel: Panel<Chip = Config, Memory: Grid> {}

impl<P: Panel<Chip = Config, Memory: Grid>> TextPanel for P {}

/// An array with room for a panel's cells.
pub trait Grid {
    type Cells;
    const BLANK: Self::Cells;

    fn flat(cells: &Self::Cells) -> &[Cell];
    fn flat_mut(cells: &mut Self::Cells) -> &mut [Cell];
}

// A character is as wide as a byte of the frame and as high as one of its pages.
impl<const WORDS: usize, const ROWS: usize, const PAGES: usize> Grid
    for Arrays<WORDS, ROWS, PAGES>
{
    type Cells = [[[Cell; 4]; WORDS]; PAGES];
    const BLANK: Self::Cells = [[[Cell::BLANK; 4]; WORDS]; PAGES];

    fn flat(cells: &Self::Cells) -> &[Cell] {
        cells.as_flattened().as_flattened()
    }

    fn flat_mut(cells: &mut Self::Cells) -> &mut [Cell] {
        cells.as_flattened_mut().as_flattened_mut()
    }
}
