//! Evidence that a small change sends little.

use std::time::Duration;

use dotglass_emulator::{Event, Record};
use dotglass_sim::Sim;

use crate::watcher::Watcher;

/// A bus that rests for this long is between two flushes.
const PAUSE: Duration = Duration::from_millis(20);

/// Counts the bytes since the last pause, commands included.
pub(crate) struct LastFlush {
    limit: u32,
    bytes: u32,
    last_byte: Duration,
}

impl LastFlush {
    pub(crate) fn sends_at_most(limit: u32) -> Self {
        Self { limit, bytes: 0, last_byte: Duration::ZERO }
    }
}

impl Watcher for LastFlush {
    fn watch(&mut self, record: Record, _: &Sim) {
        if let Event::Serial(..) = record.event {
            self.bytes = if record.at - self.last_byte < PAUSE { self.bytes + 1 } else { 1 };
            self.last_byte = record.at;
        }
    }

    fn faults(&self, _: &Sim) -> Vec<String> {
        let Self { limit, bytes, .. } = self;
        Vec::from_iter(
            (bytes > limit).then(|| format!("the last flush sent {bytes} bytes, not {limit}")),
        )
    }
}
