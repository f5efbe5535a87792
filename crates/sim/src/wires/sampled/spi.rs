//! Samples of 3- and 4-wire SPI.

use std::time::Duration;

use super::alignment;
use super::health::Health;
use super::rig::Rig;
use crate::wires::line::Sample;
use crate::wires::serial::{CLOCK_PERIOD, word_bits};
use crate::wires::{Controller, Device, Line};
use crate::{Interface, Rule};

const SCK: u16 = Line::Sck.mask();
const SDA: u16 = Line::Sda.mask();
const DC: u16 = Line::Dc.mask();
const CS: u16 = Line::Cs.mask();

pub(super) struct Spi {
    word_bits: u8,
    /// The line whose edges fall between words. 3-wire SPI has none, as it may pad its last word.
    framing: Option<Line>,
    /// The clocks still to come of a word whose beginning was not captured.
    stray_bits: usize,
    word_began: Duration,
}

impl Spi {
    pub(super) fn new(interface: Interface, rig: Rig, opening: &[Sample]) -> Self {
        let framing = if rig.probed & CS != 0 { Line::Cs } else { Line::Dc };
        Self {
            word_bits: word_bits(interface),
            framing: (interface == Interface::Spi4).then_some(framing),
            stray_bits: alignment::stray_bits(opening, word_bits(interface).into()),
            word_began: Duration::ZERO,
        }
    }

    /// SDA leads the clock, CS encloses it, and D/C follows the last bit of a word.
    pub(super) fn take(
        &mut self,
        before: u16,
        after: u16,
        device: &mut Device,
        health: &mut Health,
    ) {
        let (changed, now) = (before ^ after, device.chip.now);
        let is_clocked = changed & SCK != 0 && before & after & CS == 0;
        let latches = is_clocked && after & SCK != 0;
        let ends_word = latches && device.pending_bits() + 1 == self.word_bits;
        let late = changed & (after & CS | if ends_word { DC } else { 0 });

        if is_clocked {
            health.clock_edge(now, latches, changed & SDA != 0);
        }
        self.show(before, after ^ late, device, health);
        if latches && self.stray_bits > 0 {
            self.stray_bits -= 1;
            device.realign(true);
        } else if ends_word {
            self.check_rate(now - self.word_began, &mut device.chip);
        } else if latches && device.pending_bits() == 1 {
            self.word_began = now;
        }
        if late != 0 {
            self.show(after ^ late, after, device, health);
        }
    }

    fn show(&self, before: u16, after: u16, device: &mut Device, health: &mut Health) {
        let changed = before ^ after;
        match self.framing {
            Some(Line::Cs) if changed & after & CS != 0 => {
                health.transfer_ended(device.pending_bits() == 0, &mut device.chip);
            }
            // D/C stands in for CS, so that a stray clock or a read does not spoil all the rest.
            Some(Line::Dc) if changed & DC != 0 => {
                health.transfer_ended(device.pending_bits() == 0, &mut device.chip);
                device.realign(after & DC == 0);
            }
            _ => {}
        }
        device.observe(after);
    }

    /// A word shows the rate more finely than the single periods that the decoder judges.
    fn check_rate(&self, first_to_last_bit: Duration, chip: &mut Controller) {
        let (periods, least) = (u32::from(self.word_bits - 1), chip.limits.serial_write_cycle);
        if first_to_last_bit + chip.resolution < least * periods {
            let mean = first_to_last_bit / periods;
            if mean + chip.resolution >= least {
                chip.report_short(Rule::Timing, CLOCK_PERIOD, mean, least);
            }
        }
    }
}
