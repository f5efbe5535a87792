//! From a logic analyser's samples to the decoders.
//!
//! A sample shows several lines changing at once, and not who drives them. This module puts such
//! changes in the order in which a working host makes them.

mod alignment;
mod health;
mod parallel;
mod period;
mod rig;
mod spi;
mod two_wire;

use std::time::Duration;

pub use health::Sampling;
pub(crate) use rig::Rig;
pub use two_wire::Addressee;

use super::line::{Lines, Sample};
use super::{Device, Line};
use crate::Interface;
use health::Health;
use spi::Spi;
use two_wire::TwoWire;

/// The time of the first sample. Its levels were set at zero, so no pulse that the capture cuts
/// is too short.
pub(crate) const FIRST_SAMPLE: Duration = Duration::from_secs(1);

/// A module, and the probes on its lines.
pub(crate) struct Sampled {
    pub(crate) device: Device,
    levels: u16,
    bus: Bus,
    health: Health,
}

enum Bus {
    Spi(Spi),
    TwoWire(TwoWire),
    Parallel,
}

impl Sampled {
    /// Sets the lines as the first sample has them. `opening` begins with that sample, and shows
    /// how the capture was taken.
    pub(crate) fn new(mut device: Device, rig: Rig, opening: &[Sample]) -> Self {
        let idle = Lines::idle(device.interface).levels();
        let levels = opening.first().map_or(idle, |sample| sample.levels);
        let period = rig.period.unwrap_or_else(|| period::estimate(opening));
        let bus = match device.interface {
            Interface::Spi4 | Interface::Spi3 => Bus::Spi(Spi::new(device.interface, rig, opening)),
            Interface::I2c => Bus::TwoWire(TwoWire::new(rig.i2c_address, opening)),
            Interface::I8080 | Interface::M6800 => Bus::Parallel,
        };
        // Deselected, so that the chip takes no edge from this.
        device.observe(levels | Line::Cs.mask());
        device.observe(levels);
        device.chip.resolution = period;
        let is_framed = match device.interface {
            Interface::Spi4 => rig.probed & Line::Cs.mask() != 0,
            interface => interface == Interface::I2c,
        };
        Self { device, levels, bus, health: Health::new(period, rig.period.is_some(), is_framed) }
    }

    pub(crate) fn take(&mut self, Sample { time, levels }: Sample) {
        let Self { device, health, .. } = self;
        device.chip.now = time;
        let before = std::mem::replace(&mut self.levels, levels);
        if (before ^ levels) & Line::Sda.mask() != 0 && levels & Line::Cs.mask() == 0 {
            health.data_edge();
        }
        match &mut self.bus {
            Bus::Spi(spi) => spi.take(before, levels, device, health),
            Bus::TwoWire(two_wire) => two_wire.take(before, levels, device, health),
            Bus::Parallel => parallel::take(before, levels, device, health),
        }
    }

    pub(crate) fn sampling(&self) -> Sampling {
        self.health.verdict()
    }

    pub(crate) fn addressees(&self) -> Vec<Addressee> {
        match &self.bus {
            Bus::TwoWire(two_wire) => two_wire.addressees(),
            _ => Vec::new(),
        }
    }
}
