//! Which row of RAM each common shows, and how brightly.

use std::time::Duration;

use crate::chips::window::mirror;
use crate::module::{Chip, ComPins};

pub(super) const ROWS: usize = 64;
/// The datasheet times a step of the fade but does not count the steps.
const FADE_STEPS: u128 = 16;

#[derive(Clone, Copy, Debug)]
pub(super) struct Fade {
    pub(super) since: Duration,
    pub(super) frames_per_step: u32,
    /// Whether it fades in again, over and over.
    pub(super) blinks: bool,
}

#[derive(Debug)]
pub(super) struct Scan {
    pub(super) multiplex: usize,
    pub(super) offset: usize,
    pub(super) start_line: usize,
    pub(super) reversed: bool,
    pub(super) com_pins: ComPins,
    pub(super) banks_swapped: bool,
    pub(super) fixed_rows: usize,
    pub(super) scrolling_rows: usize,
    pub(super) zoomed: bool,
    pub(super) inverted: bool,
    pub(super) all_on: bool,
    pub(super) clock_divider: u32,
    pub(super) fade: Option<Fade>,
}

impl Scan {
    pub(super) const RESET: Self = Self {
        multiplex: ROWS,
        offset: 0,
        start_line: 0,
        reversed: false,
        com_pins: ComPins::Alternating,
        banks_swapped: false,
        fixed_rows: 0,
        scrolling_rows: ROWS,
        zoomed: false,
        inverted: false,
        all_on: false,
        clock_divider: 1,
        fade: None,
    };

    /// The line of the frame during which `common` of glass wired as `wiring` is driven, if any.
    pub(super) fn line(&self, common: usize, wiring: ComPins) -> Option<usize> {
        let pin = wiring.pin(common % ROWS, ROWS);
        let pin = if self.banks_swapped { (pin + ROWS / 2) % ROWS } else { pin };
        let position = mirror(self.com_pins.row(pin, ROWS), ROWS, self.reversed);
        // The reversed scan starts from the last line of the multiplex ratio, not from COM63.
        let origin = if self.reversed { self.multiplex } else { 0 };
        Some((position + origin + self.offset) % ROWS).filter(|&line| line < self.multiplex)
    }

    /// The row of RAM that `line` shows once the scroll area has moved up by `scrolled` rows.
    pub(super) fn ram_row(&self, line: usize, scrolled: u128) -> usize {
        let line = if self.zoomed { line / 2 } else { line };
        let line = match line.checked_sub(self.fixed_rows) {
            Some(inside) if inside < self.scrolling_rows => {
                self.fixed_rows
                    + ((inside as u128 + scrolled) % self.scrolling_rows as u128) as usize
            }
            _ => line,
        };
        (line + self.start_line) % ROWS
    }

    pub(super) const fn shows(&self, bit: bool) -> bool {
        self.all_on || bit != self.inverted
    }

    /// The length of a frame, with the oscillator and the precharge at their reset values.
    pub(super) fn frame(&self, chip: Chip) -> Duration {
        let (clocks_per_row, hertz) =
            if chip == Chip::Ssd1315 { (103, 688_000) } else { (54, 370_000) };
        Duration::from_secs(clocks_per_row * self.multiplex as u64) * self.clock_divider / hertz
    }

    /// The level of a lit dot.
    pub(super) fn brightness(&self, chip: Chip, now: Duration) -> u8 {
        let Some(Fade { since, frames_per_step, blinks }) = self.fade else {
            return u8::MAX;
        };
        let step = self.frame(chip) * frames_per_step;
        let steps = now.saturating_sub(since).as_nanos() / step.as_nanos();
        let steps = if blinks { steps % (2 * FADE_STEPS) } else { steps.min(FADE_STEPS) };
        (FADE_STEPS.abs_diff(steps) * u128::from(u8::MAX) / FADE_STEPS) as u8
    }
}
