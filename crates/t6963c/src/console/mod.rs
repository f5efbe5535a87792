//! The text layer as a terminal.

mod cells;
mod charset;
mod send;

use core::fmt;

pub use cells::{Attribute, TextPanel};
use cells::{Cell, Grid};
pub use charset::Charset;
use dotglass_core::{Refusal, driver::Window};

use crate::{
    TextPosition,
    memory::{layout, text_cells},
};

const TAB_WIDTH: u8 = 8;
const BACKSPACE: char = '\u{8}';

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
    /// Past the last column once a line is full. Wrapping waits for the next character, so that
    /// the last cell can be filled without scrolling.
    next: TextPosition,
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
            next: TextPosition::new(0, 0),
            attribute: Attribute::Normal,
            charset: Charset::DEFAULT,
            sent_at: None,
        }
    }

    /// Where the next character goes, or the last cell of a line that is full.
    pub fn position(&self) -> TextPosition {
        let column = self.next.column.min(Self::COLUMNS.saturating_sub(1));
        TextPosition { column, ..self.next }
    }

    /// Puts the next character at `position`.
    ///
    /// # Errors
    ///
    /// [`Refusal::OutOfRange`] if there is no such cell.
    pub fn move_to(&mut self, position: TextPosition) -> Result<(), Refusal> {
        Refusal::OutOfRange.unless(position.column < Self::COLUMNS && position.row < Self::ROWS)?;
        self.next = position;
        Ok(())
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
        if self.next.column >= Self::COLUMNS {
            self.new_line();
        }
        let written = Cell::new(code, self.attribute);
        if let Some(cell) = self.rest_of_line().next() {
            cell.show(written);
        }
        self.next.column = self.next.column.saturating_add(1);
    }

    /// Blanks every cell, and goes to the top left.
    pub fn clear(&mut self) {
        for cell in self.cells_mut() {
            cell.show(Cell::BLANK);
        }
        self.next = TextPosition::default();
    }

    /// Blanks the line from the next character's place on.
    pub fn clear_rest_of_line(&mut self) {
        for cell in self.rest_of_line() {
            cell.show(Cell::BLANK);
        }
    }

    /// Makes the next transfer send every cell. Call it before using the console on another display.
    pub fn invalidate(&mut self) {
        self.sent_at = None;
    }

    fn new_line(&mut self) {
        let below = self.next.row.saturating_add(1);
        self.next.column = 0;
        if below < Self::ROWS {
            self.next.row = below;
        } else {
            self.scroll();
        }
    }

    fn scroll(&mut self) {
        let mut cells = self.cells_mut();
        while let Some((cell, after)) = cells.split_first_mut() {
            let below = after.get(usize::from(Self::COLUMNS.saturating_sub(1)));
            cell.show(below.copied().unwrap_or(Cell::BLANK));
            cells = after;
        }
    }

    fn rest_of_line(&mut self) -> impl Iterator<Item = &mut Cell> {
        let TextPosition { column, row } = self.next;
        let start = usize::from(row).wrapping_mul(Self::COLUMNS.into());
        let rest = self.cells_mut().get_mut(start..).unwrap_or_default();
        rest.iter_mut().take(Self::COLUMNS.into()).skip(column.into())
    }

    fn cells(&self) -> &[Cell] {
        P::Memory::flat(&self.cells).get(..Self::COUNT).unwrap_or_default()
    }

    fn cells_mut(&mut self) -> &mut [Cell] {
        P::Memory::flat_mut(&mut self.cells).get_mut(..Self::COUNT).unwrap_or_default()
    }
}

impl<P: TextPanel> fmt::Write for Console<P> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            let column = self.next.column;
            match character {
                '\n' => self.new_line(),
                '\r' => self.next.column = 0,
                '\t' => {
                    let stop = (column | (TAB_WIDTH - 1)).saturating_add(1);
                    self.next.column = stop.min(Self::COLUMNS);
                }
                BACKSPACE => self.next.column = column.saturating_sub(1),
                _ => self.write_code(self.charset.code(character)),
            }
        }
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
