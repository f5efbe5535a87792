//! Where and how to cut a call short, and what the chip may have seen of it.

use std::collections::BTreeSet;
use std::ops::Range;

use dotglass_core::Error;
use dotglass_sim::hal::Manner;
use dotglass_sim::{Chip, ErrorKind, Fault, Interface, Line, Rule, Sim, Step, Wire};

use super::Board;
use super::blame::Blame;
use super::bus::Write;
use super::reference::Palette;
use super::screen::{Failure, Outcome};
use super::subject::Subject;
use super::wiring::{SPI4_TIED, Wiring};

/// The steps on either side of a command's edge that are never sampled out.
const MARGIN: u64 = 4;
/// The steps taken, evenly spaced, from the runs of pixels and of status polls between them.
const SAMPLES: u64 = 12;
/// Commands are cut inside each of their bytes, and data inside each of its first so many.
const DATA_CUTS: usize = 4;

/// Whether to leave no step out, which takes many minutes.
pub(crate) fn exhaustive() -> bool {
    std::env::var_os("DOTGLASS_EXHAUSTIVE").is_some()
}

/// A step of a call, counted from its first, and the bytes to cut of the write that it belongs to.
pub(crate) type Place = (u64, usize);

/// One in so many of the places, for rigs that send the same and can divide them up.
#[derive(Clone, Copy)]
pub(crate) struct Share {
    pub(crate) index: usize,
    pub(crate) among: usize,
}

impl Share {
    pub(crate) const ALL: Self = Self { index: 0, among: 1 };

    /// That of `subject` among the modes of its panel.
    pub(crate) fn by_mode(subject: &Subject) -> Self {
        let (index, among) = subject.nth;
        Self { index, among }
    }

    /// The part with this `index`, of so many `parts` of the share.
    pub(crate) fn part(self, index: usize, parts: usize) -> Self {
        Self { index: self.index * parts + index, among: self.among * parts }
    }

    /// What is left of it in the slowest sweeps. A subject that has one mode only, or a second
    /// depth of colour, shares nearly all of its code with others, and takes a sample.
    pub(crate) fn sampled(self, subject: &Subject) -> Self {
        let (_, modes) = subject.nth;
        if modes == 1 || subject.palette == Palette::Rgb(4, 4, 4) { self.part(2, 7) } else { self }
    }

    /// The same for an init, which on the ST7789 clears 150 KB.
    pub(crate) fn for_init(self, subject: &Subject) -> Self {
        let parts = if subject.chip() == Chip::St7789 { 3 } else { 1 };
        self.sampled(subject).part(0, parts)
    }

    pub(crate) fn of(self, places: Vec<Place>) -> impl Iterator<Item = Place> {
        let Self { index, among } = if exhaustive() { Self::ALL } else { self };
        places.into_iter().skip(index % among).step_by(among)
    }
}

/// Chooses among `total` steps, given those of each write.
pub(super) fn places(total: u64, writes: &[(Range<u64>, &Write)]) -> Vec<Place> {
    let stride = if exhaustive() { 1 } else { (total / SAMPLES) | 1 };
    let mut steps: BTreeSet<u64> = (0..total).step_by(stride as usize).collect();
    let mut keep =
        |from: u64, to: u64| steps.extend(from.saturating_sub(MARGIN)..total.min(to + MARGIN));
    keep(0, 0);
    keep(total, total);
    for (index, (command, _)) in
        writes.iter().enumerate().filter(|(_, it)| !it.1.commands.is_empty())
    {
        keep(command.start, command.end);
        // The T6963C's parameters come first, a byte at a time.
        for (data, _) in writes[index.saturating_sub(2)..index].iter().filter(|it| it.1.len == 1) {
            keep(data.start, data.end);
        }
    }
    let len = |step| {
        writes
            .iter()
            .find(|it| it.0.contains(&step))
            .map_or(0, |(_, write)| write.len.min(DATA_CUTS).max(write.commands.len()))
    };
    steps.into_iter().map(|step| (step, len(step))).collect()
}

/// The rules that a command cut short cannot but break, on a bus that `reads` or does not.
pub(super) fn unavoidable(chip: Chip, reads: bool) -> Vec<Rule> {
    let mut rules = vec![Rule::ParameterCount, Rule::OutOfRange];
    match chip {
        // Without a status, the first byte of a recovery may come while the chip is still busy.
        Chip::T6963c if !reads => rules.push(Rule::WriteWhileBusy),
        // The filler completes an unlock that was cut short as a lock. The next unlock follows.
        Chip::Ssd1327 | Chip::Ssd1309 => rules.push(Rule::WrongMode),
        _ => {}
    }
    rules
}

impl Board {
    /// The operations worth failing, of those since the one with the number `first`.
    pub(crate) fn operations_since(&self, first: u64) -> Vec<Place> {
        let log = self.log.borrow();
        let writes = log[log.partition_point(|write| write.operations.start < first)..].iter();
        let steps = |write: &Write| write.operations.start - first..write.operations.end - first;
        let writes: Vec<_> = writes.map(|write| (steps(write), write)).collect();
        places(self.sim.operations() - first, &writes)
    }

    /// Forgets the broken rules that were unavoidable, and fails on any other.
    pub(crate) fn forgive(&self) {
        for violation in self.sim.take_violations() {
            let zero = self.may_add_zeros() && violation.message.contains("command 00");
            assert!(zero || self.unavoidable.contains(&violation.rule), "{violation}");
        }
    }

    /// Whether the byte that ends a dropped write can arrive as the command 00.
    fn may_add_zeros(&self) -> bool {
        let Wiring { interface, manners, .. } = self.wiring;
        manners.iter().any(|manner| match manner {
            Manner::I2cStaysOpen => true,
            Manner::SpiQueue(_) => interface == Interface::Spi3,
            _ => false,
        })
    }

    /// Asserts that the chip got, as commands, those that the driver gave and nothing else: all of
    /// each write that finished, and some first part of each other one.
    pub(crate) fn check_commands(&self) {
        let counts = |byte: &u8| *byte != 0 || !self.may_add_zeros();
        let mut arrived = Vec::new();
        for (_, step) in self.sim.trace().steps() {
            if let Step::Command(bytes) = step {
                arrived.extend(bytes.iter().copied().filter(counts));
            }
        }
        let mut ends = BTreeSet::from([0]);
        for Write { commands, finished, .. } in
            self.log.borrow().iter().filter(|it| !it.commands.is_empty())
        {
            let commands: Vec<_> = commands.iter().copied().filter(counts).collect();
            let least = if *finished { commands.len() } else { 0 };
            let mut next = BTreeSet::new();
            for &start in &ends {
                let lengths = (least..=commands.len())
                    .filter(|&len| arrived[start..].starts_with(&commands[..len]));
                next.extend(lengths.map(|len| start + len));
            }
            assert!(!next.is_empty(), "something else arrived in place of {commands:02x?}");
            ends = next;
        }
        assert!(ends.contains(&arrived.len()), "stray commands arrived");
    }
}

/// Calls `cut` with each way to fail the operation at `place`. It gives the wire that failed.
pub(crate) fn each_fault(
    wiring: Wiring,
    (_, len): Place,
    mut cut: impl FnMut(Fault) -> Option<Wire>,
) {
    cut(Fault::Before);
    if let Some(Wire::Spi | Wire::I2c) = cut(Fault::After) {
        // Without CS, nothing tells the chip that a byte was left unfinished.
        let bits = if wiring.name == SPI4_TIED.name { 0 } else { 3 };
        let framing = usize::from(wiring.interface != Interface::Spi4);
        for bytes in 0..len + framing {
            cut(Fault::Midway { bytes, bits });
        }
    }
}

/// Runs `act` while the operations from `skip` on fail as `faults` say. If it gets that far, it
/// must give the HAL's own error for the first, and name the pin. Gives the wire that failed.
pub(crate) fn faulty(
    sim: &Sim,
    skip: u64,
    faults: &[Fault],
    act: impl FnOnce() -> Outcome,
) -> Option<Wire> {
    let operation = sim.operations() + skip;
    for (skip, &fault) in (skip..).zip(faults) {
        sim.fail(skip, fault);
    }
    let outcome = act();
    sim.cancel_faults();
    if sim.operations() <= operation {
        assert_eq!(outcome, Ok(()));
        return None;
    }
    let Blame { cause, line } = blame(outcome.expect_err("the failure was swallowed"));
    let cause = cause.expect("the HAL's error was dropped");
    assert_eq!((cause.operation, cause.kind), (operation, ErrorKind::Injected));
    match cause.wire {
        Wire::Pin(pin) => assert_eq!(line, Some(pin)),
        _ => assert_eq!(line, None),
    }
    Some(cause.wire)
}

fn blame(failure: Failure) -> Blame {
    match failure {
        Error::Bus(blame) => blame,
        Error::Reset(error) => Blame::on(Line::Reset, error),
        _ => panic!("{failure:?} in place of the HAL's error"),
    }
}
