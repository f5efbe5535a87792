//! Evidence that a flush leaves the processor time for something else.

use dotglass_emulator::Event;

/// GP15 or PA15, which the examples toggle at each turn of their other work.
const PIN: u32 = 1 << 15;
/// How many turns must come between bytes, so that an example cannot pass by having sent nothing.
const LEAST_TURNS: u32 = 20;

/// Counts the bytes between turns, from the first turn on.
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

    pub(crate) fn watch(&mut self, event: Event) {
        match (event, &mut self.bytes_since_turn) {
            (Event::Pins { high, .. }, bytes) if (high & PIN != 0) != self.level => {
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

    pub(crate) fn fault(self) -> Option<String> {
        let (turns, bytes) = (self.turns_after_bytes, self.most_bytes);
        (turns < LEAST_TURNS || bytes > self.limit).then(|| {
            format!("other work had {turns} turns during flushes, up to {bytes} bytes apart")
        })
    }
}
