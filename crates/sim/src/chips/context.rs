//! What a model knows about the moment of an access, and how it reports a broken rule.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::time::Duration;

use crate::rule::{Breach, Harm, Log, Rule};

/// How far the clock can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pace {
    /// Pins are driven: a byte that comes early, or while the chip is busy, is reported and lost.
    Live,
    /// A trace with waits: an early byte is reported and kept, and the status counts as polled.
    Replay,
    /// A trace without waits: no timing is checked.
    Untimed,
}

/// The circumstances of one access.
#[derive(Debug)]
pub(crate) struct Context<'a> {
    pub(crate) now: Duration,
    pub(crate) pace: Pace,
    pub(crate) line: Option<usize>,
    pub(crate) log: &'a mut Log,
}

impl Context<'_> {
    /// Records a broken rule. Pass `format_args!`, which costs nothing once the log is full.
    pub(crate) fn report(&mut self, breach: impl Into<Breach>, message: impl Display) {
        self.log.record(breach, message, self.now, self.line);
    }

    /// Whether `value` is in `range`; reports it if not.
    pub(super) fn in_range<T>(&mut self, what: &str, value: T, range: RangeInclusive<T>) -> bool
    where
        T: Into<usize> + Copy,
    {
        let (value, low, high) = (value.into(), (*range.start()).into(), (*range.end()).into());
        let valid = (low..=high).contains(&value);
        if !valid {
            self.report(
                Rule::OutOfRange,
                format_args!("{what} {value:02X} is outside {low:02X}..{high:02X}"),
            );
        }
        valid
    }

    /// Reports a span unless it runs forwards and ends at `last` or before.
    pub(super) fn span<T: Into<usize> + Copy>(
        &mut self,
        what: &str,
        [start, end]: [T; 2],
        last: T,
    ) {
        let (start, end, last) = (start.into(), end.into(), last.into());
        if start > end || end > last {
            self.report(
                Rule::OutOfRange,
                format_args!("{what} {start:02X}..{end:02X} must rise and end by {last:02X}"),
            );
        }
    }

    /// Reports `value` unless it is one of `valid`.
    pub(super) fn one_of(&mut self, what: &str, value: u8, valid: &[u8]) {
        if !valid.contains(&value) {
            self.report(
                Rule::OutOfRange,
                format_args!("{what} {value:02X} is none of {valid:02X?}"),
            );
        }
    }

    /// Reports `value` if it has a bit set outside `mask`.
    pub(super) fn fits(&mut self, what: &str, value: u8, mask: u8) {
        if value & !mask != 0 {
            self.report(
                Rule::OutOfRange.doing(Harm::Harmless),
                format_args!("{what} {value:02X} has bits set outside {mask:02X}"),
            );
        }
    }

    /// Reports a parameter that means nothing, unless it has the value that the chip asks for.
    pub(super) fn dummy(&mut self, value: u8, wanted: u8) {
        if value != wanted {
            self.report(
                Rule::OutOfRange.doing(Harm::Harmless),
                format_args!("dummy byte {value:02X} must be {wanted:02X}"),
            );
        }
    }

    /// The clocks of an OLED's two precharge phases, a nibble each; reports a phase of none.
    pub(super) fn phases(&mut self, value: u8) -> u32 {
        let phases = [value & 0x0F, value >> 4];
        for phase in phases {
            self.in_range("precharge phase", phase, 1..=0x0F);
        }
        phases.into_iter().map(u32::from).sum()
    }

    /// Reports an opcode that the chip does not have.
    pub(super) fn unknown(&mut self, opcode: u8) {
        self.report(Rule::UnknownOpcode, format_args!("the chip has no command {opcode:02X}"));
    }

    /// Reports an opcode that no driver should send.
    pub(super) fn dangerous(&mut self, opcode: u8, effect: &str) {
        self.report(Rule::DangerousOpcode, format_args!("command {opcode:02X} {effect}"));
    }

    /// Reports a command that got `got` parameter bytes instead of `wanted`.
    pub(super) fn miscounted(&mut self, opcode: u8, wanted: usize, got: impl Display, harm: Harm) {
        let bytes = if wanted == 1 { "byte" } else { "bytes" };
        self.report(
            Rule::ParameterCount.doing(harm),
            format_args!("command {opcode:02X} takes {wanted} parameter {bytes}, but got {got}"),
        );
    }

    /// Starts a wait of `length` after `cause`.
    pub(super) fn wait(&self, length: Duration, cause: &'static str) -> Wait {
        if self.pace == Pace::Untimed {
            return Wait::default();
        }
        Wait { end: self.now.saturating_add(length), length, cause }
    }

    /// Whether the chip takes a byte now, given `wait`; reports the byte if it is early.
    pub(super) fn admits(&mut self, wait: &Wait) -> bool {
        !self.is_early(wait, Harm::Risky) || self.pace == Pace::Replay
    }

    /// For a wait whose breach has no stated effect: reports the first early byte, and ends it.
    pub(super) fn caution(&mut self, wait: &mut Wait) {
        self.is_early(&std::mem::take(wait), Harm::Harmless);
    }

    fn is_early(&mut self, wait: &Wait, harm: Harm) -> bool {
        if self.now >= wait.end || self.pace == Pace::Untimed {
            return false;
        }
        let Wait { end, length, cause } = *wait;
        let elapsed = length.saturating_sub(end - self.now);
        self.report(
            Rule::TooSoon.doing(harm),
            format_args!("a byte came {elapsed:?} after {cause}, which needs {length:?}"),
        );
        true
    }
}

/// A time during which the chip must be left alone. The default is already over.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Wait {
    pub(super) end: Duration,
    length: Duration,
    cause: &'static str,
}

impl Wait {
    /// A wait that began when the clock did.
    pub(super) const fn from_start(length: Duration, cause: &'static str) -> Self {
        Self { end: length, length, cause }
    }
}
