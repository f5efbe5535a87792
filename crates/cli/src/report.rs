//! What a command tells its user.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use anyhow::{Context, Result};

use crate::files;

/// Where the text goes.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Report {
    Stdout,
    Stderr,
}

impl Report {
    /// Standard output, unless one of `outputs` is written there.
    pub(crate) fn beside<'a>(outputs: impl IntoIterator<Item = &'a Path>) -> Self {
        if outputs.into_iter().any(files::is_stdout) { Self::Stderr } else { Self::Stdout }
    }

    /// Prints a line. A reader that has gone, as `head` does, is no failure.
    pub(crate) fn line(self, text: impl Display) -> Result<()> {
        let outcome = match self {
            Self::Stdout => writeln!(io::stdout(), "{text}"),
            Self::Stderr => writeln!(io::stderr(), "{text}"),
        };
        match outcome {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            outcome => outcome.context("cannot print the report"),
        }
    }
}
