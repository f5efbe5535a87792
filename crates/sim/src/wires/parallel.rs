//! The 8080 and 6800 buses.

use std::time::Duration;

use super::line::{Change, DATA_LINES, Lines};
use super::{Controller, Line};
use crate::{Interface, Rule};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Access {
    Write,
    Read,
}

/// A strobe that has ended.
#[derive(Clone, Copy, Debug)]
struct Cycle {
    access: Access,
    start: Duration,
    end: Duration,
}

#[derive(Debug)]
pub(super) struct Parallel {
    interface: Interface,
    /// The strobe in progress, and its start.
    current: Option<(Access, Duration)>,
    previous: Option<Cycle>,
    address_changed: Option<Duration>,
    data_changed: Option<Duration>,
    /// What the chip drives on the data lines.
    output: Option<u8>,
}

impl Parallel {
    pub(super) fn new(interface: Interface) -> Self {
        Self {
            interface,
            current: None,
            previous: None,
            address_changed: None,
            data_changed: None,
            output: None,
        }
    }

    pub(super) fn follow(&mut self, change: Change, chip: &mut Controller) {
        let lines = change.after;
        if change.disturbs(self.address_lines()) {
            self.address_moved(chip);
        }
        if change.disturbs(DATA_LINES) {
            self.data_moved(chip);
        }
        let access = self.access(lines, chip);
        if access != self.current.map(|(access, _)| access) {
            if let Some((ended, start)) = self.current.take() {
                self.end(ended, start, change.before, chip);
            }
            if let Some(access) = access {
                self.begin(access, lines, chip);
            }
        }
        if self.output.is_some() && lines.drives_any(DATA_LINES) {
            chip.report(Rule::BusContention, "the host drove the data lines during a read");
        }
    }

    /// What the chip drives as the host samples the data lines in `mask`.
    pub(super) fn sample(&self, mask: u16, lines: Lines, chip: &mut Controller) -> Option<u8> {
        if let Some((Access::Read, start)) = self.current {
            let access = chip.limits.parallel.access;
            chip.check(Rule::Timing, "the read access time", Some(start), access);
        } else if lines.released_any(mask) {
            chip.report(Rule::Timing, "the data lines were sampled outside a read strobe");
        }
        self.output
    }

    /// The lines that must be still around a strobe.
    fn address_lines(&self) -> u16 {
        match self.interface {
            Interface::M6800 => Line::Dc.mask() | Line::Wr.mask(),
            _ => Line::Dc.mask(),
        }
    }

    /// The access that the control lines ask for. CS gates the strobes, so it can end one.
    fn access(&self, lines: Lines, chip: &mut Controller) -> Option<Access> {
        if !lines.is_selected() {
            return None;
        }
        match (self.interface, lines.is_high(Line::Wr), lines.is_high(Line::Rd)) {
            (Interface::M6800, _, false) => None,
            (_, false, true) => Some(Access::Write),
            (Interface::M6800, true, true) | (_, true, false) => Some(Access::Read),
            (_, true, true) => None,
            (_, false, false) => {
                chip.report(Rule::Protocol, "WR and RD were low at the same time");
                self.current.map(|(access, _)| access)
            }
        }
    }

    fn address_moved(&mut self, chip: &mut Controller) {
        if self.current.is_some() {
            chip.report(Rule::Timing, "D/C or R/W changed during a strobe");
        } else {
            let (end, hold) = (self.previous.map(|c| c.end), chip.limits.parallel.address_hold);
            chip.check(Rule::Timing, "the address hold time", end, hold);
        }
        self.address_changed = Some(chip.now);
    }

    fn data_moved(&mut self, chip: &mut Controller) {
        let write = self.previous.filter(|cycle| cycle.access == Access::Write);
        let hold = chip.limits.parallel.data_hold;
        chip.check(Rule::Timing, "the data hold time", write.map(|c| c.end), hold);
        self.data_changed = Some(chip.now);
    }

    fn begin(&mut self, access: Access, lines: Lines, chip: &mut Controller) {
        let limits = chip.limits.parallel;
        let setup = limits.address_setup;
        chip.check(Rule::Timing, "the address setup time", self.address_changed, setup);
        if let Some(previous) = self.previous {
            // Datasheets time runs of reads and runs of writes; between the two, the faster counts.
            let [old, new] = [previous.access, access].map(|access| match access {
                Access::Write => limits.write,
                Access::Read => limits.read,
            });
            let (rest, cycle) = (old.rest.min(new.rest), old.cycle.min(new.cycle));
            chip.check(Rule::ShortPulse, "the rest between strobes", Some(previous.end), rest);
            chip.check(Rule::Timing, "the bus cycle", Some(previous.start), cycle);
        }
        chip.traffic.bus_cycles += 1;
        self.current = Some((access, chip.now));
        if access == Access::Read {
            self.output = chip.read(chip.dc(lines));
        }
    }

    fn end(&mut self, access: Access, start: Duration, lines: Lines, chip: &mut Controller) {
        let (limits, end) = (chip.limits.parallel, chip.now);
        self.previous = Some(Cycle { access, start, end });
        if access == Access::Read {
            chip.check(Rule::ShortPulse, "the read strobe", Some(start), limits.read.pulse);
            self.output = None;
            return;
        }
        chip.check(Rule::ShortPulse, "the write strobe", Some(start), limits.write.pulse);
        chip.check(Rule::Timing, "the data setup time", self.data_changed, limits.data_setup);
        if lines.released_any(DATA_LINES) {
            chip.report(Rule::Protocol, "a byte was written with the data lines released");
        }
        chip.write(chip.dc(lines), lines.data());
    }
}
