//! The registers.

use super::timing::Timing;
use crate::chips::bit;
use crate::chips::commons::Commons;
use crate::chips::context::Wait;
use crate::chips::lock::Lock;
use crate::chips::parser::Parser;
use crate::chips::scroller::Scroller;
use crate::chips::switch::Switch;
use crate::chips::window::Window;
use crate::module::{Chip, ComPins};

/// The bytes in a row, of two pixels each.
pub(super) const COLUMNS: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    Normal,
    AllOn,
    AllOff,
    Inverse,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Remap(pub(super) u8);

impl Remap {
    pub(super) const fn columns_reversed(self) -> bool {
        bit(self.0, 0)
    }

    /// A byte on its way into RAM, or out of it.
    pub(super) const fn order_nibbles(self, byte: u8) -> u8 {
        if bit(self.0, 1) { byte.rotate_left(4) } else { byte }
    }

    pub(super) const fn downwards(self) -> bool {
        bit(self.0, 2)
    }
}

/// The parameter of the SSD1325's command 23 (p35).
#[derive(Clone, Copy, Debug)]
pub(super) struct Options {
    pub(super) fills: bool,
    pub(super) wraps: bool,
    /// Whether a copy swaps each gray with its opposite.
    pub(super) reverses: bool,
}

impl From<u8> for Options {
    fn from(value: u8) -> Self {
        Self { fills: bit(value, 0), wraps: bit(value, 1), reverses: bit(value, 4) }
    }
}

/// All that a reset sets: SSD1325 pp32-35, SSD1327 pp33-36.
#[derive(Debug)]
pub(super) struct State {
    pub(super) parser: Parser,
    pub(super) window: Window,
    pub(super) remap: Remap,
    /// The byte that the next read returns.
    pub(super) latch: u8,
    pub(super) commons: Commons,
    pub(super) timing: Timing,
    pub(super) mode: Mode,
    pub(super) switch: Switch,
    /// The SSD1325 must be told that its high voltage comes from outside (p33).
    pub(super) needs_configuration: bool,
    /// Whether the SSD1327 makes the supply of its own logic (p32).
    pub(super) regulator: bool,
    pub(super) lock: Lock,
    pub(super) options: Options,
    pub(super) scroller: Scroller,
    /// Until a rectangle or a copy is done.
    pub(super) drawing: Wait,
    pub(super) resetting: Wait,
}

impl State {
    pub(super) fn new(chip: Chip) -> Self {
        let older = chip == Chip::Ssd1325;
        let rows = if older { 80 } else { 128 };
        Self {
            parser: Parser::default(),
            window: Window::whole(COLUMNS, rows),
            remap: Remap(0),
            latch: 0,
            // Neither datasheet shows a reversed scan of fewer than all rows. Each chip gets the
            // rule that fits the offsets which drivers use on real glass.
            commons: Commons { reverses_all: older, ..Commons::new(rows, ComPins::Sequential) },
            timing: Timing::new(chip),
            mode: Mode::Normal,
            switch: Switch::default(),
            needs_configuration: older,
            regulator: true,
            lock: Lock::default(),
            options: Options { fills: true, wraps: false, reverses: false },
            scroller: Scroller::default(),
            drawing: Wait::default(),
            resetting: Wait::default(),
        }
    }
}
