//! Which common of an OLED is driven during which line of the frame.

use super::Context;
use super::window::mirror;
use crate::module::ComPins;

/// The registers that order the commons, as in the SSD1306's tables (pp38-42).
#[derive(Clone, Copy, Debug)]
pub(super) struct Commons {
    /// The COM pins that the chip has, which is also the rows of its RAM.
    pub(super) count: usize,
    pub(super) multiplex: usize,
    pub(super) offset: usize,
    pub(super) start_line: usize,
    pub(super) reversed: bool,
    /// Whether a reversed scan starts from the last pin, whatever the multiplex ratio.
    pub(super) reverses_all: bool,
    pub(super) pins: ComPins,
    pub(super) banks_swapped: bool,
}

impl Commons {
    pub(super) const fn new(count: usize, pins: ComPins) -> Self {
        Self {
            count,
            multiplex: count,
            offset: 0,
            start_line: 0,
            reversed: false,
            reverses_all: false,
            pins,
            banks_swapped: false,
        }
    }

    /// Takes the lines of a frame less one, of which the chip needs `least`.
    pub(super) fn set_multiplex(&mut self, value: u8, least: usize, cx: &mut Context<'_>) {
        cx.in_range("multiplex ratio", value.into(), least - 1..=self.count - 1);
        self.multiplex = self.count.min(self.heeded(value) + 1);
    }

    pub(super) fn set_offset(&mut self, value: u8, cx: &mut Context<'_>) {
        cx.in_range("display offset", value.into(), 0..=self.count - 1);
        self.offset = self.heeded(value);
    }

    pub(super) fn set_alternating(&mut self, alternating: bool) {
        self.pins = if alternating { ComPins::Alternating } else { ComPins::Sequential };
    }

    /// The bits of `value` that it takes to count the rows.
    fn heeded(&self, value: u8) -> usize {
        usize::from(value) % self.count.next_power_of_two()
    }

    /// The line during which `common` of glass wired as `wiring` is driven, if any.
    pub(super) fn line(&self, common: usize, wiring: ComPins) -> Option<usize> {
        let count = self.count;
        let pin = wiring.pin(common % count, count);
        let pin = if self.banks_swapped { (pin + count / 2) % count } else { pin };
        let position = mirror(self.pins.row(pin, count), count, self.reversed);
        let origin = if self.reversed && !self.reverses_all { self.multiplex } else { 0 };
        Some((position + origin + self.offset) % count).filter(|&line| line < self.multiplex)
    }

    /// The row of RAM that `line` shows.
    pub(super) const fn ram_row(&self, line: usize) -> usize {
        (line + self.start_line) % self.count
    }
}
