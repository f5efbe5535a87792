//! Making things go wrong.

use super::Sim;
use crate::wires::Device;
use crate::{Fault, Pull};

/// Making things go wrong.
impl Sim {
    /// The number of fallible operations so far: calls on a pin, the port or an `SpiBus`, and
    /// transactions of an `SpiDevice` or `I2c`.
    pub fn operations(&self) -> u64 {
        self.board().faults.operations
    }

    /// Lets `skip` more [`operations`](Sim::operations) succeed, and makes the next one fail.
    ///
    /// Several faults can be planned at once.
    ///
    /// ```
    /// use dotglass_sim::{Fault, Interface, Sim};
    /// use embedded_hal::spi::SpiDevice;
    ///
    /// let sim = Sim::named("htg12864", Interface::Spi4)?;
    /// sim.fail(0, Fault::Midway { bytes: 2, bits: 3 });
    /// assert!(sim.spi_device().write(&[0xa2, 0xa0, 0xc8]).is_err());
    /// assert_eq!(sim.traffic().command_bytes, 2);
    /// # Ok::<(), dotglass_sim::SetupError>(())
    /// ```
    pub fn fail(&self, skip: u64, fault: Fault) {
        let faults = &mut self.board().faults;
        let next = faults.operations;
        faults.planned.retain(|&(at, _)| at >= next);
        faults.planned.push((next.saturating_add(skip), fault));
    }

    /// Calls off the faults that have not happened yet.
    pub fn cancel_faults(&self) {
        self.board().faults.planned.clear();
    }

    /// Upsets the chip's registers, address pointer and command parser, as noise would.
    pub fn glitch(&self, seed: u64) {
        self.with_device(|device| device.chip.glitch(seed));
    }

    /// Cuts the power and restores it: reset values, new garbage in RAM and a new
    /// [`trace`](Sim::trace).
    pub fn power_cycle(&self) {
        self.with_device(Device::power_cycle);
    }

    /// Makes a chip that has a busy state, the T6963C, stay in it or work again.
    pub fn set_stuck(&self, stuck: bool) {
        self.with_device(|device| device.chip.model.set_stuck(stuck));
    }

    /// Takes the module off the wires: nothing reaches it, nothing answers, and released lines read
    /// as `pull` says.
    pub fn unplug(&self, pull: Pull) {
        self.with_device(|device| device.chip.unplugged = Some(pull));
    }

    /// Puts the module back, in the state in which it was unplugged.
    pub fn plug_in(&self) {
        self.with_device(|device| device.chip.unplugged = None);
    }
}
