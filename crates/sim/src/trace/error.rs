//! Why a trace file was refused.

use std::fmt;

use super::{Trace, VERSION};

/// A trace file that cannot be read. Its message gives the line and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraceError {
    pub(super) line: Option<usize>,
    pub(super) cause: Cause,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    TooLarge,
    HalfACharacter,
    Version(Quote),
    UnknownStep(Quote),
    NotAByte(Quote),
    NoBytes,
    NotAWait(Quote),
    NoWait,
    Surplus(Quote),
}

/// A word of the file, made safe to print: short, and with nothing invisible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Quote(String);

impl From<&str> for Quote {
    fn from(word: &str) -> Self {
        const LONGEST: usize = 24;
        let mut chars = word.chars();
        let shown = chars.by_ref().take(LONGEST).flat_map(char::escape_debug);
        let mut text: String = shown.collect();
        if chars.next().is_some() {
            text.push_str("...");
        }
        Self(text)
    }
}

impl TraceError {
    /// The line at fault, counted from 1, unless the fault is the whole file's.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The message without its line, for a caller that writes `file:line: cause`.
    pub fn cause(&self) -> impl fmt::Display {
        &self.cause
    }
}

impl fmt::Display for TraceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        self.cause.fmt(f)
    }
}

impl core::error::Error for TraceError {}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLarge => {
                let limit = Trace::MAX_FILE_SIZE >> 20;
                write!(f, "the trace is larger than the limit of {limit} MiB")
            }
            Self::HalfACharacter => f.write_str("the file ends halfway through a UTF-16 character"),
            Self::Version(Quote(version)) => write!(
                f,
                "this is a trace of version {version}, and only version {VERSION} can be read"
            ),
            Self::UnknownStep(Quote(word)) => {
                write!(f, "`{word}` is no step: a line begins with R, W, C, D or #")
            }
            Self::NotAByte(Quote(word)) => {
                write!(f, "`{word}` is not a byte: expected two hex digits")
            }
            Self::NoBytes => f.write_str("C and D need at least one byte"),
            Self::NotAWait(Quote(word)) => write!(
                f,
                "`{word}` is not a wait: expected a whole number of microseconds below 2^64"
            ),
            Self::NoWait => f.write_str("W needs a number of microseconds"),
            Self::Surplus(Quote(word)) => {
                write!(f, "unexpected `{word}`: R takes nothing and W one number")
            }
        }
    }
}
