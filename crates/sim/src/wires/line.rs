//! A module's pins, and what the host does with them.

use std::fmt;
use std::time::Duration;

use crate::Interface;

/// A pin of a module.
///
/// Until the host drives it, a line rests at the level that does nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Line {
    /// Bit 0 of the parallel bus.
    D0,
    /// Bit 1 of the parallel bus.
    D1,
    /// Bit 2 of the parallel bus.
    D2,
    /// Bit 3 of the parallel bus.
    D3,
    /// Bit 4 of the parallel bus.
    D4,
    /// Bit 5 of the parallel bus.
    D5,
    /// Bit 6 of the parallel bus.
    D6,
    /// Bit 7 of the parallel bus.
    D7,
    /// Data or command: D/C, A0, or the T6963C's C/D. Rests low.
    Dc,
    /// Reset, active low. Rests high.
    Reset,
    /// Chip select, active low. Tied low until its pin is taken; then it rests high.
    Cs,
    /// The serial clock. Rests low.
    Sck,
    /// Serial data, which a TFT can drive too.
    Sda,
    /// On 8080 the write strobe, which rests high. On 6800 R/W, which rests low.
    Wr,
    /// On 8080 the read strobe, which rests high. On 6800 E, which rests low.
    Rd,
}

/// The mask of D0 to D7.
pub(crate) const DATA_LINES: u16 = 0x00ff;

impl Line {
    /// The parallel bus, D0 first.
    pub const DATA: [Self; 8] = {
        use Line::{D0, D1, D2, D3, D4, D5, D6, D7};
        [D0, D1, D2, D3, D4, D5, D6, D7]
    };

    pub(crate) const fn mask(self) -> u16 {
        1 << self as u16
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_uppercase())
    }
}

/// What a line reads when nothing drives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pull {
    /// High.
    Up,
    /// Low.
    Down,
    /// The level that the host last drove, held by the capacitance of the wire.
    Floating,
}

/// The host's side of every line, as masks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lines {
    /// The levels last set, which a released line takes when it is driven again.
    latch: u16,
    levels: u16,
    /// Made inputs. A line that was never set is neither released nor driven.
    released: u16,
    driven: u16,
}

impl Lines {
    pub(super) fn idle(interface: Interface) -> Self {
        let strobes = match interface {
            Interface::I8080 => Line::Wr.mask() | Line::Rd.mask(),
            _ => 0,
        };
        let levels = Line::Reset.mask() | strobes;
        Self { latch: levels, levels, released: 0, driven: 0 }
    }

    /// Sets the output levels of the lines in `mask`, and leaves their direction.
    pub(crate) fn set(&mut self, mask: u16, levels: u16) {
        self.latch = self.latch & !mask | levels & mask;
        let outputs = mask & !self.released;
        self.levels = self.levels & !outputs | self.latch & outputs;
        self.driven |= outputs;
    }

    pub(crate) fn set_line(&mut self, line: Line, high: bool) {
        self.set(line.mask(), if high { u16::MAX } else { 0 });
    }

    pub(crate) fn make_outputs(&mut self, mask: u16) {
        self.released &= !mask;
        self.set(mask, self.latch);
    }

    pub(crate) fn release(&mut self, mask: u16) {
        self.released |= mask;
        self.driven &= !mask;
    }

    /// Sets every level as a probe saw it, which tells nothing about who drives the line.
    pub(super) fn observe(&mut self, levels: u16) {
        self.levels = levels;
    }

    pub(super) fn levels(self) -> u16 {
        self.levels
    }

    /// Makes a line that was never driven rest high.
    pub(super) fn pull_up(&mut self, line: Line) {
        let untouched = line.mask() & !self.driven & !self.released;
        self.latch |= untouched;
        self.levels |= untouched;
    }

    pub(super) fn is_high(self, line: Line) -> bool {
        self.levels & line.mask() != 0
    }

    pub(super) fn is_selected(self) -> bool {
        !self.is_high(Line::Cs)
    }

    pub(super) fn data(self) -> u8 {
        (self.levels & DATA_LINES) as u8
    }

    pub(super) fn drives_any(self, mask: u16) -> bool {
        self.driven & mask != 0
    }

    pub(super) fn released_any(self, mask: u16) -> bool {
        self.released & mask != 0
    }

    /// The levels that the host reads if the chip drives nothing.
    pub(super) fn sensed(self, pull: Pull) -> u16 {
        match pull {
            Pull::Up => self.levels | self.released,
            Pull::Down => self.levels & !self.released,
            Pull::Floating => self.levels,
        }
    }
}

/// The levels of all lines at one moment, as a mask.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sample {
    pub(crate) time: Duration,
    pub(crate) levels: u16,
}

impl Sample {
    pub(super) fn is_high(&self, line: Line) -> bool {
        self.levels & line.mask() != 0
    }
}

/// The lines just before and after the host did something to them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Change {
    pub(super) before: Lines,
    pub(super) after: Lines,
}

impl Change {
    /// The new level of `line`, if it made an edge.
    pub(super) fn edge(self, line: Line) -> Option<bool> {
        let high = self.after.is_high(line);
        (high != self.before.is_high(line)).then_some(high)
    }

    /// Whether a line in `mask` changed its level or its direction.
    pub(super) fn disturbs(self, mask: u16) -> bool {
        let Self { before, after } = self;
        ((before.levels ^ after.levels) | (before.released ^ after.released)) & mask != 0
    }
}
