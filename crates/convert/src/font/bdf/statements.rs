//! The lines of a BDF file.
//!
//! `bdf2` parses the statements. It gets them one at a time, and only those that matter here, since
//! it panics on some comments and on bitmaps more than 64 dots wide. Those are read here.

use std::{fmt::Display, str::Lines};

use bdf2::{Entry, Reader};

use crate::font::error::FontError;

const MEASURES: [&str; 8] = [
    "FONTBOUNDINGBOX",
    "FONT_ASCENT",
    "FONT_DESCENT",
    "UNDERLINE_POSITION",
    "UNDERLINE_THICKNESS",
    "DEFAULT_CHAR",
    "DWIDTH",
    "BBX",
];
const NAMES: [&str; 2] = ["CHARSET_REGISTRY", "CHARSET_ENCODING"];

/// A line that bears on the glyphs.
pub(super) enum Statement {
    Entry(Entry),
    StartChar,
    /// The rows follow.
    Bitmap,
    /// The glyph has no place in the font's character set.
    Unencoded,
}

pub(super) struct Statements<'a> {
    lines: Lines<'a>,
    /// That of the last line read.
    number: usize,
}

impl<'a> Statements<'a> {
    /// Those after the `STARTFONT`.
    pub(super) fn new(text: &'a str) -> Result<Self, FontError> {
        let mut statements = Self { lines: text.lines(), number: 0 };
        match statements.line() {
            Ok(line) if line.starts_with("STARTFONT") => Ok(statements),
            _ => Err(FontError::NotBdf),
        }
    }

    pub(super) fn next(&mut self) -> Result<Statement, FontError> {
        loop {
            let line = self.line()?.replace('"', " ");
            let words = Vec::from_iter(line.split_whitespace());
            return match words[..] {
                ["STARTCHAR", ..] => Ok(Statement::StartChar),
                ["BITMAP", ..] => Ok(Statement::Bitmap),
                ["ENCODING", "-1", ..] => Ok(Statement::Unencoded),
                ["ENCODING" | "ENDCHAR" | "ENDFONT", ..] => self.parse(&words),
                [keyword, ..] if MEASURES.contains(&keyword) => self.parse(&words),
                [keyword, _, ..] if NAMES.contains(&keyword) => self.parse(&words),
                _ => continue,
            };
        }
    }

    /// The rows from here to the `ENDCHAR`, each from the left.
    pub(super) fn bitmap(&mut self, width: u8, height: u8) -> Result<Vec<Vec<bool>>, FontError> {
        let mut rows = Vec::new();
        loop {
            let line = self.line()?;
            if line == "ENDCHAR" {
                break;
            }
            let row = dots(line).filter(|row| row.len() >= width.into()).ok_or_else(|| {
                self.fault(format_args!("expected {width} dots in hexadecimal, or ENDCHAR"))
            })?;
            rows.push(row);
        }
        // An empty glyph may have blank lines for rows, or zeros, or nothing.
        if rows.len() != height.into() && width > 0 && height > 0 {
            let found = rows.len();
            return Err(self.fault(format_args!(
                "the glyph's height is {height}, but its bitmap's is {found}"
            )));
        }
        Ok(rows)
    }

    /// An error about the last line read.
    pub(super) fn fault(&self, cause: impl Display) -> FontError {
        FontError::Line { number: self.number, cause: cause.to_string() }
    }

    fn parse(&self, words: &[&str]) -> Result<Statement, FontError> {
        let keyword = words[0];
        match Reader::from(words.join(" ").as_bytes()).entry() {
            Ok(entry) => Ok(Statement::Entry(entry)),
            // Some fonts fill the surrogates, which are no characters.
            Err(bdf2::Error::InvalidCodepoint { .. }) if words[1].parse::<u32>().is_ok() => {
                Ok(Statement::Unencoded)
            }
            Err(bdf2::Error::MissingValue { .. }) => {
                Err(self.fault(format_args!("{keyword} has too few values, or too many")))
            }
            Err(_) => Err(self.fault(format_args!("{keyword} has a value that it cannot take"))),
        }
    }

    /// The next line that is neither blank nor a comment.
    fn line(&mut self) -> Result<&'a str, FontError> {
        loop {
            let line = self.lines.next().ok_or(FontError::CutShort)?.trim();
            self.number += 1;
            if !line.is_empty() && !line.starts_with("COMMENT") {
                return Ok(line);
            }
        }
    }
}

fn dots(hexadecimal: &str) -> Option<Vec<bool>> {
    let mut dots = Vec::new();
    for digit in hexadecimal.chars() {
        let digit = digit.to_digit(16)?;
        dots.extend([8, 4, 2, 1].map(|bit| digit & bit != 0));
    }
    Some(dots)
}
