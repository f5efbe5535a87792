//! The record of broken rules.

use std::fmt::Display;
use std::time::Duration;

use super::harm::Breach;
use super::kind::Violation;
use super::tally::Tally;

/// The first violations in full, and a count of all.
#[derive(Clone, Debug, Default)]
pub(crate) struct Log {
    pub(crate) kept: Vec<Violation>,
    pub(crate) total: u64,
    /// If there is one, it takes every violation, and none is kept.
    pub(crate) tally: Option<Tally>,
    muted: bool,
}

impl Log {
    /// Noise breaks a rule with most bytes, and must not fill the memory.
    const CAPACITY: usize = 1000;

    /// A log that keeps nothing.
    pub(crate) fn muted() -> Self {
        Self { muted: true, ..Self::default() }
    }

    /// A log that counts by cause.
    pub(crate) fn by_cause() -> Self {
        Self { tally: Some(Tally::default()), ..Self::default() }
    }

    /// Counts a violation. The message is formatted only if it is kept, or tells the cause.
    pub(crate) fn record(
        &mut self,
        breach: impl Into<Breach>,
        message: impl Display,
        time: Duration,
        line: Option<usize>,
    ) {
        self.total += 1;
        let breach = breach.into();
        let violation =
            || Violation { rule: breach.rule, message: message.to_string(), time, line };
        if let Some(tally) = &mut self.tally {
            tally.count(breach, violation);
        } else if !self.muted && self.kept.len() < Self::CAPACITY {
            self.kept.push(violation());
        }
    }
}
