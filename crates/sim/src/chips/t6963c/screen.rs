//! How text, graphics, attributes and the cursor make up the picture.

use std::time::Duration;

use super::font;
use crate::chips::bit;

const CELL_HEIGHT: usize = 8;
/// The bytes of 256 glyphs, the unit of the offset register.
pub(super) const GLYPH_BLOCK: usize = 256 * CELL_HEIGHT;
/// How long a blinking cell is shown, and then hidden. A guess: it depends on the clock.
const BLINK_TIME: Duration = Duration::from_millis(500);

// p20. Bold is the RA6963's.
const ATTRIBUTE_HIDDEN: u8 = 0b011;
const ATTRIBUTE_REVERSE: u8 = 0b101;
const ATTRIBUTE_BOLD: u8 = 0b111;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Mix {
    #[default]
    Or,
    Xor,
    And,
    Attributes,
}

/// Where a layer lies in RAM.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Plane {
    pub(super) home: usize,
    pub(super) stride: usize,
}

impl Plane {
    const fn address(self, column: usize, row: usize) -> usize {
        self.home + row * self.stride + column
    }
}

/// The registers that shape the picture.
#[derive(Debug, Default)]
pub(super) struct Layout {
    pub(super) text: Plane,
    pub(super) graphics: Plane,
    pub(super) glyphs: usize,
    pub(super) rom_off: bool,
    pub(super) mix: Mix,
    pub(super) text_on: bool,
    pub(super) graphics_on: bool,
    pub(super) cursor_on: bool,
    pub(super) cursor_blinks: bool,
    /// In cells, column first.
    pub(super) cursor: (usize, usize),
    /// The lines of the cursor above the bottom one.
    pub(super) cursor_rise: usize,
    pub(super) blink_time: Option<Duration>,
    pub(super) reversed: bool,
}

impl Layout {
    /// With the display off. The RA6963's additions are guessed to be cleared as well.
    pub(super) fn after_reset(self) -> Self {
        let Self { text, graphics, glyphs, rom_off, mix, cursor, cursor_rise, .. } = self;
        Self { text, graphics, glyphs, rom_off, mix, cursor, cursor_rise, ..Self::default() }
    }

    pub(super) fn blink_shown(&self, now: Duration) -> bool {
        (now.as_nanos() / self.blink_time.unwrap_or(BLINK_TIME).as_nanos()).is_multiple_of(2)
    }

    /// Moves the cursor by `step` cells in reading order.
    pub(super) fn move_cursor(&mut self, step: i16) {
        let stride = self.text.stride.max(1);
        let cell = (self.cursor.1 * stride + self.cursor.0).saturating_add_signed(step.into());
        self.cursor = (cell % stride, cell / stride);
    }
}

/// The picture at one moment.
pub(super) struct Screen<'a> {
    pub(super) layout: &'a Layout,
    pub(super) ram: &'a [u8],
    pub(super) blink_shown: bool,
    pub(super) has_bold: bool,
}

impl Screen<'_> {
    /// The dots of byte `column` on pixel row `y`, laid out like a byte of graphics.
    pub(super) fn dots(&self, column: usize, y: usize) -> u8 {
        let layout = self.layout;
        let (row, line) = (y / CELL_HEIGHT, y % CELL_HEIGHT);
        let text = layout
            .text_on
            .then(|| self.glyph_line(self.byte(layout.text.address(column, row)), line));
        let graphics =
            |row| layout.graphics_on.then(|| self.byte(layout.graphics.address(column, row)));
        let dots = match (layout.mix, text, graphics(y)) {
            (Mix::Attributes, text, _) => {
                text.map_or(0, |text| self.styled(text, graphics(row).unwrap_or(0)))
            }
            (Mix::Or, Some(text), Some(graphics)) => text | graphics,
            (Mix::Xor, Some(text), Some(graphics)) => text ^ graphics,
            (Mix::And, Some(text), Some(graphics)) => text & graphics,
            (_, text, graphics) => text.or(graphics).unwrap_or(0),
        };
        // The datasheet draws the cursor on an empty cell only. It is taken to cover a character.
        let covered = layout.cursor_on
            && layout.cursor == (column, row)
            && line + layout.cursor_rise >= CELL_HEIGHT - 1
            && (self.blink_shown || !layout.cursor_blinks);
        let dots = if covered { u8::MAX } else { dots };
        if layout.reversed { !dots } else { dots }
    }

    fn byte(&self, address: usize) -> u8 {
        self.ram[address % self.ram.len()]
    }

    fn glyph_line(&self, code: u8, line: usize) -> u8 {
        let from_rom = if self.layout.rom_off { None } else { font::line(code, line) };
        from_rom.unwrap_or_else(|| {
            self.byte(self.layout.glyphs + usize::from(code) * CELL_HEIGHT + line)
        })
    }

    fn styled(&self, dots: u8, attribute: u8) -> u8 {
        let blinks = bit(attribute, 3);
        match attribute & 0b111 {
            _ if blinks && !self.blink_shown => 0,
            ATTRIBUTE_HIDDEN => 0,
            ATTRIBUTE_REVERSE => !dots,
            ATTRIBUTE_BOLD if self.has_bold => dots | dots << 1,
            _ => dots,
        }
    }
}
