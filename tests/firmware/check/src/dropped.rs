//! Evidence that flushes were dropped, and that no pixel ran as a command for it.

use dotglass_emulator::Record;
use dotglass_sim::{Sim, Step};

use crate::watcher::{Watcher, probe};

/// Of the example's 256 timeouts. A flush that grew faster must not slip past them all.
const LEAST_DROPS: u32 = 200;
/// Most bytes of the stripes. The example never asks the chip to sleep.
const SLEEP_IN: u8 = 0x10;

/// Counts the drops, at each of which the example toggles the probe.
#[derive(Default)]
pub(crate) struct Dropped {
    level: bool,
    drops: u32,
}

impl Watcher for Dropped {
    fn watch(&mut self, record: Record, _: &Sim) {
        if probe(record) == Some(!self.level) {
            self.level = !self.level;
            self.drops += 1;
        }
    }

    fn faults(&self, sim: &Sim) -> Vec<String> {
        let sleeps = |(_, step): (_, Step)| match step {
            Step::Command(bytes) => bytes.iter().filter(|&&byte| byte == SLEEP_IN).count(),
            _ => 0,
        };
        let (drops, strays) = (self.drops, sim.trace().steps().map(sleeps).sum::<usize>());
        let too_few = (drops < LEAST_DROPS).then(|| format!("only {drops} flushes were dropped"));
        too_few
            .into_iter()
            .chain((strays > 0).then(|| format!("{strays} pixels ran as commands")))
            .collect()
    }
}
