//! The picture of one character.

use std::ops::Range;

use super::error::{FontError, byte};

/// The dots of one character, where they stand, and how far the pen moves after them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Glyph {
    /// The column and row of each dot that is set, from the left.
    dots: Vec<(u8, u8)>,
    left: i8,
    top: i16,
    pub(super) advance: u8,
}

impl Glyph {
    /// A glyph with a dot wherever `is_set(x, y)`. It begins at the pen and at the top of the line,
    /// and moves the pen by its width.
    pub fn from_fn(width: u8, height: u8, mut is_set: impl FnMut(u8, u8) -> bool) -> Self {
        let mut dots = Vec::new();
        for x in 0..width {
            for y in 0..height {
                if is_set(x, y) {
                    dots.push((x, y));
                }
            }
        }
        Self { dots, left: 0, top: 0, advance: width }
    }

    /// A glyph drawn in text, from the top. A space or a `.` is blank, and anything else a dot.
    ///
    /// # Errors
    ///
    /// If it is more than 255 dots wide or high.
    pub fn from_rows(rows: &[&str]) -> Result<Self, FontError> {
        let dots = |row: &&str| Vec::from_iter(row.chars().map(|dot| !matches!(dot, ' ' | '.')));
        let rows = Vec::from_iter(rows.iter().map(dots));
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        Ok(Self::from_fn(
            byte("a glyph's width", width as i64)?,
            byte("a glyph's height", rows.len() as i64)?,
            |x, y| rows[usize::from(y)].get(usize::from(x)) == Some(&true),
        ))
    }

    /// Its corner `left` columns right of the pen, and `top` rows below the top of the line.
    /// Either may be negative.
    #[must_use]
    pub fn at(self, left: i8, top: i16) -> Self {
        Self { left, top, ..self }
    }

    /// Moving the pen by so many columns.
    #[must_use]
    pub fn advance(self, columns: u8) -> Self {
        Self { advance: columns, ..self }
    }

    /// Its dots, from the pen and the top of the line.
    pub(super) fn dots(&self) -> impl Iterator<Item = (i32, i32)> {
        let (left, top) = (i32::from(self.left), i32::from(self.top));
        self.dots.iter().map(move |&(x, y)| (left + i32::from(x), top + i32::from(y)))
    }

    /// The columns from its first dot to its last, counted from the pen.
    pub(super) fn columns(&self) -> Range<i32> {
        let column = |&(x, _): &(u8, u8)| i32::from(self.left) + i32::from(x);
        let ends = self.dots.first().zip(self.dots.last());
        ends.map_or(0..0, |(first, last)| column(first)..column(last) + 1)
    }
}
