//! The datasheet rules by kind.

use std::fmt;
use std::time::Duration;

/// A kind of datasheet rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Rule {
    /// A byte came before the wait that a reset, a wake or a slow command needs was over.
    TooSoon,
    /// A strobe, clock or reset pulse was too short.
    ShortPulse,
    /// A setup, hold, cycle or access time was not met.
    Timing,
    /// The chip was accessed while it was busy.
    WriteWhileBusy,
    /// A command got too few or too many parameters.
    ParameterCount,
    /// An address or a value is outside its range.
    OutOfRange,
    /// The chip has no such command.
    UnknownOpcode,
    /// The command burns non-volatile memory, locks the chip or enters a test mode.
    DangerousOpcode,
    /// RAM or the scroll setup was touched while the chip scrolled.
    WriteWhileScrolling,
    /// The access does not apply in the mode that the chip is in.
    WrongMode,
    /// The host and the chip drove a line at the same time.
    BusContention,
    /// The traffic does not follow the framing of the bus.
    Protocol,
}

impl Rule {
    /// Every rule.
    pub const ALL: &[Self] = &[
        Self::TooSoon,
        Self::ShortPulse,
        Self::Timing,
        Self::WriteWhileBusy,
        Self::ParameterCount,
        Self::OutOfRange,
        Self::UnknownOpcode,
        Self::DangerousOpcode,
        Self::WriteWhileScrolling,
        Self::WrongMode,
        Self::BusContention,
        Self::Protocol,
    ];
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::TooSoon => "too soon",
            Self::ShortPulse => "short pulse",
            Self::Timing => "timing",
            Self::WriteWhileBusy => "write while busy",
            Self::ParameterCount => "parameter count",
            Self::OutOfRange => "out of range",
            Self::UnknownOpcode => "unknown opcode",
            Self::DangerousOpcode => "dangerous opcode",
            Self::WriteWhileScrolling => "write while scrolling",
            Self::WrongMode => "wrong mode",
            Self::BusContention => "bus contention",
            Self::Protocol => "protocol",
        })
    }
}

/// One occasion on which a rule was broken.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Violation {
    /// The kind of rule.
    pub rule: Rule,
    /// What happened, and what the datasheet asks for.
    pub message: String,
    /// When it happened, on the virtual clock.
    pub time: Duration,
    /// The line of the trace, from 1, if a trace was being replayed.
    pub line: Option<usize>,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}")?,
            None => write!(f, "at {:?}", self.time)?,
        }
        write!(f, ": {}: {}", self.rule, self.message)
    }
}
