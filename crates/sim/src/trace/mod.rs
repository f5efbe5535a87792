//! Bus traffic as text.

mod error;
mod parse;
mod record;
mod text;

use std::fmt;
use std::str::FromStr;

pub use error::TraceError;
pub(crate) use record::Recorder;

use crate::wires::Dc;

/// The version of the format that this crate reads and writes.
const VERSION: &str = "1";

/// What was written to a chip, in a form that is the same for every bus.
///
/// ```text
/// # dotglass trace 1
/// R                # a hardware reset pulse
/// W 120000         # a wait, in microseconds
/// C ae d5 80       # bytes written in the command state
/// D 00 ff          # bytes written in the data state
/// ```
///
/// [`Display`](fmt::Display) writes this text and [`parse`](Trace::parse) reads it. A file without
/// the opening comment is version 1. Two traces are equal when their steps are.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    entries: Vec<Entry>,
    bytes: Vec<u8>,
}

/// One line of a [`Trace`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Step<'a> {
    /// A hardware reset pulse.
    Reset,
    /// A wait, in microseconds.
    Wait(u64),
    /// Bytes written in the command state.
    Command(&'a [u8]),
    /// Bytes written in the data state.
    Data(&'a [u8]),
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    line: usize,
    kind: Kind,
}

#[derive(Clone, Copy, Debug)]
enum Kind {
    Reset,
    Wait(u64),
    /// So many of `Trace::bytes`, after those of the earlier entries.
    Bytes(Dc, usize),
}

impl Trace {
    /// The largest file that [`parse`](Trace::parse) takes: 64 MiB, or some 20,000 frames of a
    /// 128x64 panel.
    pub const MAX_FILE_SIZE: usize = 64 << 20;

    /// Reads a trace file.
    ///
    /// The file may be UTF-8 or UTF-16, with or without a byte-order mark, and its lines may end in
    /// LF, CRLF or CR. Letter case does not matter, commas count as spaces, and a comment may be in
    /// any encoding. A byte is two hex digits, or `0x` and one or two.
    ///
    /// # Errors
    ///
    /// Anything else is refused, with its line; so are a later version of the format and a file
    /// larger than [`MAX_FILE_SIZE`](Trace::MAX_FILE_SIZE).
    pub fn parse(file: &[u8]) -> Result<Self, TraceError> {
        parse::parse(file)
    }

    /// The steps in order, each with its line number in the text, counted from 1.
    pub fn steps(&self) -> impl Iterator<Item = (usize, Step<'_>)> {
        let mut rest = self.bytes.as_slice();
        self.entries.iter().map(move |entry| {
            let step = match entry.kind {
                Kind::Reset => Step::Reset,
                Kind::Wait(micros) => Step::Wait(micros),
                Kind::Bytes(dc, count) => {
                    let bytes;
                    (bytes, rest) = rest.split_at(count);
                    match dc {
                        Dc::Command => Step::Command(bytes),
                        Dc::Data => Step::Data(bytes),
                    }
                }
            };
            (entry.line, step)
        })
    }

    /// Whether there is no step at all.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Whether there is a `W` line. Without one, [`replay`](crate::replay) checks no timing.
    pub fn is_timed(&self) -> bool {
        self.steps().any(|(_, step)| matches!(step, Step::Wait(_)))
    }
}

impl PartialEq for Trace {
    fn eq(&self, other: &Self) -> bool {
        let [ours, theirs] = [self, other].map(|trace| trace.steps().map(|(_, step)| step));
        ours.eq(theirs)
    }
}

impl Eq for Trace {}

impl FromStr for Trace {
    type Err = TraceError;

    fn from_str(text: &str) -> Result<Self, TraceError> {
        Self::parse(text.as_bytes())
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "# dotglass trace {VERSION}")?;
        self.steps().try_for_each(|(_, step)| writeln!(f, "{step}"))
    }
}

impl fmt::Display for Step<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (letter, bytes) = match self {
            Self::Reset => return f.write_str("R"),
            Self::Wait(micros) => return write!(f, "W {micros}"),
            Self::Command(bytes) => ("C", bytes),
            Self::Data(bytes) => ("D", bytes),
        };
        f.write_str(letter)?;
        bytes.iter().try_for_each(|byte| write!(f, " {byte:02x}"))
    }
}
