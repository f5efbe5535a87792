//! Writing down what reaches a chip.

use std::time::Duration;

use super::{Entry, Kind, Trace};
use crate::wires::Dc;

/// A silence this long between two bytes is a wait, not the pace of the bus.
const PAUSE: Duration = Duration::from_micros(100);
/// The line after the opening comment.
const FIRST_LINE: usize = 2;

/// A trace in the making.
///
/// Bytes take no time in a replay, so the time that they took here is written as a wait before the
/// next command. A replay thus never comes to a command sooner than the session did.
#[derive(Debug)]
pub(crate) struct Recorder {
    trace: Trace,
    /// The time up to which the waits account for the clock.
    accounted: Duration,
    last_byte: Duration,
}

impl Recorder {
    pub(crate) fn starting_at(now: Duration) -> Self {
        Self { trace: Trace::default(), accounted: now, last_byte: now }
    }

    pub(crate) fn trace(&self) -> &Trace {
        &self.trace
    }

    /// Gives the trace so far, and goes on with an empty one.
    pub(crate) fn take(&mut self) -> Trace {
        std::mem::take(&mut self.trace)
    }

    pub(crate) fn reset(&mut self, now: Duration) {
        self.wait_until(now);
        self.push(Kind::Reset);
    }

    pub(crate) fn byte(&mut self, dc: Dc, byte: u8, now: Duration) {
        let paused = now - self.last_byte >= PAUSE;
        self.last_byte = now;
        self.trace.bytes.push(byte);
        match self.trace.entries.last_mut().map(|entry| &mut entry.kind) {
            Some(Kind::Bytes(last, count)) if *last == dc && !paused => return *count += 1,
            Some(Kind::Bytes(Dc::Command, _)) if !paused => {}
            _ => self.wait_until(now),
        }
        self.push(Kind::Bytes(dc, 1));
    }

    /// Even `W 0` is written at the start, since a trace without waits has its timing ignored.
    fn wait_until(&mut self, now: Duration) {
        let micros = (now - self.accounted).as_nanos().div_ceil(1000);
        if micros > 0 || self.trace.is_empty() {
            self.push(Kind::Wait(micros.try_into().unwrap_or(u64::MAX)));
        }
        self.accounted = now;
    }

    fn push(&mut self, kind: Kind) {
        let line = FIRST_LINE + self.trace.entries.len();
        self.trace.entries.push(Entry { line, kind });
    }
}
