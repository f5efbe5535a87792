//! Noise that spoils an I2C OLED's picture in the middle of a run, for the example to mend.

use std::time::Duration;

use dotglass_emulator::Record;
use dotglass_sim::{Event, Sim};

use crate::watcher::Watcher;

/// After the example's first flush, and before its first refresh.
const STRIKES: Duration = Duration::from_millis(700);
const ADDRESS: u8 = 0x3c;
const STRAY_WRITES: [&[u8]; 2] = [
    // Commands: invert, start at line 8, mirror, and go to page 0, column 2.
    &[0x00, 0xa7, 0x48, 0xa0, 0xb0, 0x02, 0x10],
    // Pixels.
    &[0x40, 0x55, 0x55],
];

#[derive(Default)]
pub(crate) struct Noise {
    /// Whether it changed the picture, once it has struck.
    spoilt: Option<bool>,
}

impl Watcher for Noise {
    fn watch(&mut self, record: Record, sim: &Sim) {
        if record.at >= STRIKES && self.spoilt.is_none() {
            let before = sim.picture();
            for bytes in STRAY_WRITES {
                sim.feed(STRIKES, Event::I2cStart(ADDRESS));
                bytes.iter().for_each(|&byte| sim.feed(STRIKES, Event::I2cByte(byte)));
                sim.feed(STRIKES, Event::I2cStop);
            }
            self.spoilt = Some(sim.picture() != before);
        }
    }

    fn faults(&self, _: &Sim) -> Vec<String> {
        Vec::from_iter((self.spoilt != Some(true)).then(|| "the noise left nothing to mend".into()))
    }
}
