//! A grid of characters that is written like a terminal, and drawn into a frame.

use core::fmt;

use embedded_graphics_core::{geometry::Point, pixelcolor::PixelColor};

use super::{
    carriage::{Carriage, TextCell, TextPosition},
    cell::{Attribute, Cell},
    fixed::FixedFont,
    run::{Look, Run},
};
use crate::{error::Refusal, text::paint::Paint};

/// How a [`Console`] marks its [`position`](Console::position). To blink it, hide it now and then.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cursor {
    /// Not at all.
    #[default]
    Hidden,
    /// With a line along the bottom of the cell.
    Underline,
    /// By exchanging the cell's colours.
    Block,
}

/// A terminal of `COLUMNS` by `ROWS` characters in the colour type `C`, at three bytes of RAM each.
/// [`console!`](crate::console) makes one that fills a panel.
///
/// Writing to it cannot fail. [`draw`](Self::draw) then paints the cells that changed, in any
/// orientation and format, and a flush shows them. Lines wrap, and the text scrolls up at the bottom.
///
/// | Character | Moves |
/// |---|---|
/// | `\n` | To the start of the next line |
/// | `\r` | To the start of the line |
/// | `\t` | To the next multiple of eight columns, or the end of the line |
/// | `\u{8}` | One column back within the line, erasing nothing |
pub struct Console<'a, C, const COLUMNS: usize, const ROWS: usize> {
    look: Look<'a, C>,
    carriage: Carriage,
    attribute: Attribute,
    cursor: Cursor,
    /// The cursor as the frame has it.
    drawn_cursor: (Cursor, TextPosition),
    cells: [[Cell; COLUMNS]; ROWS],
}

impl<'a, C: PixelColor, const COLUMNS: usize, const ROWS: usize> Console<'a, C, COLUMNS, ROWS> {
    /// A blank console at the top left of the picture, with no cursor.
    pub const fn new(font: FixedFont<'a>, ink: C, paper: C) -> Self {
        const {
            let fits = matches!((COLUMNS, ROWS), (1..=255, 1..=255));
            assert!(fits, "a console has from 1 to 255 columns and rows");
        }
        Self {
            look: Look { font, origin: Point::zero(), ink, paper },
            carriage: Carriage::new(COLUMNS as u8, ROWS as u8),
            attribute: Attribute::Normal,
            cursor: Cursor::Hidden,
            drawn_cursor: (Cursor::Hidden, TextPosition::new(0, 0)),
            cells: [[Cell::BLANK; COLUMNS]; ROWS],
        }
    }

    /// Its columns and rows.
    pub const fn size(&self) -> (u8, u8) {
        (COLUMNS as u8, ROWS as u8)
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

    /// Shows or hides the cursor.
    pub fn set_cursor(&mut self, cursor: Cursor) {
        self.cursor = cursor;
    }

    /// Moves its top left corner to `origin`. What it drew elsewhere stays there.
    pub fn set_origin(&mut self, origin: Point) {
        self.look.origin = origin;
        self.invalidate();
    }

    /// Blanks every cell, and goes to the top left.
    pub fn clear(&mut self) {
        self.carriage.clear(self.cells.as_flattened_mut());
    }

    /// Blanks the line from the next character's place on.
    pub fn clear_rest_of_line(&mut self) {
        self.carriage.clear_rest_of_line(self.cells.as_flattened_mut());
    }

    /// Makes the next [`draw`](Self::draw) paint every cell. Call it after drawing over the console,
    /// turning the display, or changing to another.
    pub fn invalidate(&mut self) {
        self.cells.as_flattened_mut().iter_mut().for_each(|cell| *cell = cell.due());
    }

    /// Paints the cells that have changed since it was last drawn.
    pub fn draw(&mut self, target: &mut impl Paint<Color = C>) {
        let cursor = (self.cursor, self.position());
        if cursor != self.drawn_cursor {
            for (shape, at) in [self.drawn_cursor, cursor] {
                let line =
                    self.cells.get_mut(usize::from(at.row)).filter(|_| shape != Cursor::Hidden);
                if let Some(cell) = line.and_then(|line| line.get_mut(usize::from(at.column))) {
                    *cell = cell.due();
                }
            }
            self.drawn_cursor = cursor;
        }
        self.paint(target, |cell| !cell.is_drawn());
        self.cells.as_flattened_mut().iter_mut().for_each(|cell| *cell = cell.drawn());
    }

    /// Paints every cell, as each band of a [`render`](crate::Display::render) needs.
    pub fn draw_all(&self, target: &mut impl Paint<Color = C>) {
        self.paint(target, |_| true);
    }

    fn paint(&self, target: &mut impl Paint<Color = C>, due: impl Fn(Cell) -> bool) {
        let position = self.position();
        for (row, line) in (0..u8::MAX).zip(&self.cells) {
            let (mut run, mut underlined) = (None::<Run>, None);
            for (column, &cell) in (0..u8::MAX).zip(line).filter(|&(_, &cell)| due(cell)) {
                let at = TextPosition { column, row };
                let cursor = if at == position { self.cursor } else { Cursor::Hidden };
                let reversed = cell.is_reversed() != (cursor == Cursor::Block);
                if cursor == Cursor::Underline {
                    underlined = Some(reversed);
                }
                if !run.as_mut().is_some_and(|run| run.extend(column, cell.character(), reversed))
                    && let Some(ended) = run.replace(Run::new(at, cell.character(), reversed))
                {
                    self.look.draw(&ended, target);
                }
            }
            if let Some(last) = run {
                self.look.draw(&last, target);
            }
            if let Some(reversed) = underlined {
                self.look.underline(position, reversed, target);
            }
        }
    }
}

impl<C, const COLUMNS: usize, const ROWS: usize> fmt::Write for Console<'_, C, COLUMNS, ROWS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let cell = |character| Cell::new(character, self.attribute);
        self.carriage.write(self.cells.as_flattened_mut(), text, cell);
        Ok(())
    }
}

impl<C, const COLUMNS: usize, const ROWS: usize> fmt::Debug for Console<'_, C, COLUMNS, ROWS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Console")
            .field("position", &self.carriage.position())
            .field("attribute", &self.attribute)
            .finish_non_exhaustive()
    }
}
