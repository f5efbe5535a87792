//! The text layer as a terminal.

mod cells;
mod charset;
mod send;

use core::fmt;

pub use cells::{Attribute, TextPanel};
use cells::{Cell, Grid};
pub use charset::Charset;
use dotglass_core::{Refusal, driver::Window, text::Carriage};

use crate::{
    TextPosition,
    memory::{layout, text_cells},
};

/// The characters on the panel `P`, at two bytes of RAM each.
///
/// Writing to it causes no traffic and cannot fail. `display.set(&mut console)` then sends the cells
/// that changed, and moves the chip's cursor to the console's [`position`](Self::position). It
/// sends every cell if the chip may hold anything else: after a reinit, a failed transfer or
/// another console.
///
/// Lines wrap, and the text scrolls up at the bottom. The chip draws the characters, so they stay
/// upright whatever the display's rotation.
///
/// | Character | Moves |
/// |---|---|
/// | `\n` | To the start of the next line |
/// | `\r` | To the start of the line |
/// | `\t` | To the next multiple of eight columns, or the end of the line |
/// | `\u{8}` | One column back within the line, erasing nothing |
pub struct Console<P: TextPanel> {
    cells: <P::Memory as Grid>::Cells,
    carriage: Carriage,
    attribute: Attribute,
    charset: Charset,
    /// The chip's count of text writes when it last had these cells.
    sent_at: Option<u32>,
}

impl<P: TextPanel> Console<P> {
    const CELLS: Window = text_cells(&layout::<P>());
    const COUNT: usize = Self::CELLS.area();

    /// The characters in a line.
    pub const COLUMNS: u8 = Self::CELLS.columns.len() as u8;
    /// The lines.
    pub const ROWS: u8 = Self::CELLS.rows.len() as u8;

    /// A blank console with the [default](Charset::DEFAULT) characters.
    pub const fn new() -> Self {
        Self {
            cells: <P::Memory as Grid>::BLANK,
            carriage: Carriage::new(Self::COLUMNS, Self::ROWS),
            attribute: Attribute::Normal,
            charset: Charset::DEFAULT,
            sent_at: None,
        }
    }

    /// Where the next character goes, or the last cell of a line that is full.
    pub fn position(&self) -> TextPosition {
        self.carriage.position()
    }

    /// Puts the next character at `position`.
    ///
    /// # Errors
    ///
    /// [`Refusal::OutOfRange`] if there is no such cell.
    pub fn move_to(&mut self, position: TextPosition) -> Result<(), Refusal> {
        self.carriage.move_to(position)
    }

    /// Gives this attribute to the characters written from now on.
    pub fn set_attribute(&mut self, attribute: Attribute) {
        self.attribute = attribute;
    }

    /// Maps the characters written from now on through `charset`.
    pub fn set_charset(&mut self, charset: Charset) {
        self.charset = charset;
    }

    /// Writes the character of this code, such as one of the [`Glyphs`](crate::Glyphs).
    pub fn write_code(&mut self, code: u8) {
        self.carriage.put(Self::used(&mut self.cells), Cell::new(code, self.attribute));
    }

    /// Blanks every cell, and goes to the top left.
    pub fn clear(&mut self) {
        self.carriage.clear(Self::used(&mut self.cells));
    }

    /// Blanks the line from the next character's place on.
    pub fn clear_rest_of_line(&mut self) {
        self.carriage.clear_rest_of_line(Self::used(&mut self.cells));
    }

    /// Makes the next transfer send every cell. Call it before using the console on another display.
    pub fn invalidate(&mut self) {
        self.sent_at = None;
    }

    fn cells(&self) -> &[Cell] {
        P::Memory::flat(&self.cells).get(..Self::COUNT).unwrap_or_default()
    }

    /// The arrays have room to spare.
    fn used(cells: &mut <P::Memory as Grid>::Cells) -> &mut [Cell] {
        P::Memory::flat_mut(cells).get_mut(..Self::COUNT).unwrap_or_default()
    }
}

impl<P: TextPanel> fmt::Write for Console<P> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let cell = |character| Cell::new(self.charset.code(character), self.attribute);
        self.carriage.write(Self::used(&mut self.cells), text, cell);
        Ok(())
    }
}

impl<P: TextPanel> Default for Console<P> {
    fn default() -> Self {
        Self::new()
    }
}

impl<P: TextPanel> fmt::Debug for Console<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Console")
            .field("position", &self.position())
            .field("attribute", &self.attribute)
            .finish_non_exhaustive()
    }
}
