//! Where a console's next character goes, and how its lines wrap and scroll.

use crate::error::Refusal;

const TAB_WIDTH: u8 = 8;
const BACKSPACE: char = '\u{8}';

/// A character cell, counted from the top left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TextPosition {
    /// From the left.
    pub column: u8,
    /// From the top.
    pub row: u8,
}

impl TextPosition {
    /// The cell in this column and row.
    pub const fn new(column: u8, row: u8) -> Self {
        Self { column, row }
    }
}

/// A console's cell, as a [`Carriage`] writes it.
pub trait TextCell: Copy {
    /// A cell that shows nothing.
    const BLANK: Self;

    /// Takes on the look of `other`, and notes whether that changes it.
    fn show(&mut self, other: Self);
}

/// The writing end of a console. Its methods take the console's cells, line after line.
#[derive(Clone, Copy, Debug)]
pub struct Carriage {
    /// Past the last column once a line is full. Wrapping waits for the next character, so that
    /// the last cell can be filled without scrolling.
    next: TextPosition,
    columns: u8,
    rows: u8,
}

impl Carriage {
    /// At the top left of a grid of this size.
    pub const fn new(columns: u8, rows: u8) -> Self {
        Self { next: TextPosition::new(0, 0), columns, rows }
    }

    /// Where the next character goes, or the last cell of a line that is full.
    pub fn position(&self) -> TextPosition {
        let column = self.next.column.min(self.columns.saturating_sub(1));
        TextPosition { column, ..self.next }
    }

    /// Puts the next character at `position`.
    ///
    /// # Errors
    ///
    /// [`Refusal::OutOfRange`] if there is no such cell.
    pub fn move_to(&mut self, position: TextPosition) -> Result<(), Refusal> {
        Refusal::OutOfRange.unless(position.column < self.columns && position.row < self.rows)?;
        self.next = position;
        Ok(())
    }

    /// Heeds the control characters of `text`, and puts what `cell` makes of each of the others.
    pub fn write<C: TextCell>(&mut self, cells: &mut [C], text: &str, cell: impl Fn(char) -> C) {
        for character in text.chars() {
            let column = self.next.column;
            match character {
                '\n' => self.new_line(cells),
                '\r' => self.next.column = 0,
                '\t' => {
                    let stop = (column | (TAB_WIDTH - 1)).saturating_add(1);
                    self.next.column = stop.min(self.columns);
                }
                BACKSPACE => self.next.column = column.saturating_sub(1),
                _ => self.put(cells, cell(character)),
            }
        }
    }

    /// Fills the next cell, on a new line if this one is full.
    pub fn put<C: TextCell>(&mut self, cells: &mut [C], written: C) {
        if self.next.column >= self.columns {
            self.new_line(cells);
        }
        if let Some(cell) = self.rest_of_line(cells).first_mut() {
            cell.show(written);
        }
        self.next.column = self.next.column.saturating_add(1);
    }

    /// Blanks every cell, and goes to the top left.
    pub fn clear<C: TextCell>(&mut self, cells: &mut [C]) {
        cells.iter_mut().for_each(|cell| cell.show(C::BLANK));
        self.next = TextPosition::default();
    }

    /// Blanks the line from the next character's place on.
    pub fn clear_rest_of_line<C: TextCell>(&self, cells: &mut [C]) {
        self.rest_of_line(cells).iter_mut().for_each(|cell| cell.show(C::BLANK));
    }

    fn new_line<C: TextCell>(&mut self, cells: &mut [C]) {
        let below = self.next.row.saturating_add(1);
        self.next.column = 0;
        if below < self.rows {
            self.next.row = below;
        } else {
            self.scroll(cells);
        }
    }

    fn scroll<C: TextCell>(&self, mut cells: &mut [C]) {
        while let Some((cell, after)) = cells.split_first_mut() {
            let below = after.get(usize::from(self.columns.saturating_sub(1)));
            cell.show(below.copied().unwrap_or(C::BLANK));
            cells = after;
        }
    }

    fn rest_of_line<'a, C>(&self, cells: &'a mut [C]) -> &'a mut [C] {
        let start = usize::from(self.next.row) * usize::from(self.columns);
        let rest = start + usize::from(self.next.column)..start + usize::from(self.columns);
        cells.get_mut(rest).unwrap_or_default()
    }
}
