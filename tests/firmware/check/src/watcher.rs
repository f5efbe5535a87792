//! What an example must do on the way to its last picture.

use dotglass_emulator::{Event, Record};
use dotglass_sim::Sim;

/// Follows a run. `sim` is the example's first module, which is fed the record next.
pub(crate) trait Watcher {
    fn watch(&mut self, record: Record, sim: &Sim);

    /// What went wrong, once the run is over.
    fn faults(&self, sim: &Sim) -> Vec<String>;
}

/// The level that `record` gives GP15 or PA15, on which an example tells what it is doing.
pub(crate) fn probe(record: Record) -> Option<bool> {
    match record.event {
        Event::Pins { high, .. } => Some(high & 1 << 15 != 0),
        _ => None,
    }
}
