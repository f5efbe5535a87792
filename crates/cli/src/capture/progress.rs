//! How far the reading has come.

use std::io::{self, IsTerminal, Read, Write};
use std::time::{Duration, Instant};

const INTERVAL: Duration = Duration::from_millis(100);

/// A line on standard error, if that is a terminal. Dropping it wipes the line.
pub(super) struct Progress {
    total: Option<u64>,
    done: u64,
    next_update: Option<Instant>,
    /// The characters on the line.
    shown: usize,
}

impl Progress {
    pub(super) fn new(total: Option<u64>) -> Self {
        let next_update = io::stderr().is_terminal().then(|| Instant::now() + INTERVAL);
        Self { total, done: 0, next_update, shown: 0 }
    }

    pub(super) fn advance(&mut self, bytes: usize) {
        self.done += bytes as u64;
        if self.next_update.is_some_and(|due| Instant::now() >= due) {
            let line = match self.total {
                Some(total) => format!("replaying: {}%", self.done * 100 / total.max(1)),
                None => format!("replaying: {} MiB", self.done >> 20),
            };
            let _ = write!(io::stderr(), "\r{line}");
            (self.shown, self.next_update) = (line.len(), Some(Instant::now() + INTERVAL));
        }
    }

    /// Advances with what is read from `source`.
    pub(super) fn watch(self, source: impl Read) -> impl Read {
        Watched(self, source)
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.shown > 0 {
            let _ = write!(io::stderr(), "\r{:1$}\r", "", self.shown);
        }
    }
}

struct Watched<R>(Progress, R);

impl<R: Read> Read for Watched<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1.read(buffer).inspect(|&count| self.0.advance(count))
    }
}
