//! Evidence that a flush leaves the processor time for something else.

use dotglass_emulator::{Event, Record};
use dotglass_sim::Sim;

use crate::watcher::{Watcher, probe};

/// How many turns must come between bytes, so that an example cannot pass by having sent nothing.
const LEAST_TURNS: u32 = 20;

/// Counts the bytes between turns, from the first turn on. The example toggles the probe at each.
pub(crate) struct OtherWork {
    limit: u32,
    level: bool,
    bytes_since_turn: Option<u32>,
    most_bytes: u32,
    turns_after_bytes: u32,
}

impl OtherWork {
    pub(crate) fn new(limit: u32) -> Self {
        Self { limit, level: false, bytes_since_turn: None, most_bytes: 0, turns_after_bytes: 0 }
    }
}

impl Watcher for OtherWork {
    fn watch(&mut self, record: Record, _: &Sim) {
        match (record.event, &mut self.bytes_since_turn) {
            (_, bytes) if probe(record) == Some(!self.level) => {
                self.level = !self.level;
                self.turns_after_bytes += u32::from(bytes.replace(0) > Some(0));
            }
            (Event::Serial(..), Some(bytes)) => {
                *bytes += 1;
                self.most_bytes = self.most_bytes.max(*bytes);
            }
            _ => {}
        }
    }

    fn faults(&self, _: &Sim) -> Vec<String> {
        let (turns, bytes) = (self.turns_after_bytes, self.most_bytes);
        Vec::from_iter((turns < LEAST_TURNS || bytes > self.limit).then(|| {
            format!("other work had {turns} turns during flushes, up to {bytes} bytes apart")
        }))
    }
}
