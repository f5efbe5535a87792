//! Evidence that flushes were dropped, and that no pixel ran as a command for it.

use dotglass_emulator::Event;
use dotglass_sim::{Sim, Step};

/// GP15 or PA15, which the example toggles at each flush that it drops.
const PIN: u32 = 1 << 15;
/// Of the example's 256 timeouts. A flush that grew faster must not slip past them all.
const LEAST_DROPS: u32 = 200;
/// Most bytes of the stripes. The example never asks the chip to sleep.
const SLEEP_IN: u8 = 0x10;

/// Counts the drops.
#[derive(Default)]
pub(crate) struct Dropped {
    level: bool,
    drops: u32,
}

impl Dropped {
    pub(crate) fn watch(&mut self, event: Event) {
        if matches!(event, Event::Pins { high, .. } if (high & PIN != 0) != self.level) {
            self.level = !self.level;
            self.drops += 1;
        }
    }

    pub(crate) fn faults(self, sim: &Sim) -> impl Iterator<Item = String> {
        let sleeps = |(_, step): (_, Step)| match step {
            Step::Command(bytes) => bytes.iter().filter(|&&byte| byte == SLEEP_IN).count(),
            _ => 0,
        };
        let (drops, strays) = (self.drops, sim.trace().steps().map(sleeps).sum::<usize>());
        let too_few = (drops < LEAST_DROPS).then(|| format!("only {drops} flushes were dropped"));
        too_few.into_iter().chain((strays > 0).then(|| format!("{strays} pixels ran as commands")))
    }
}
