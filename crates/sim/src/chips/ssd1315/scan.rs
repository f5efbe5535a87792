//! Which row of RAM each line of the frame shows, how brightly and how often.

use std::time::Duration;

use crate::chips::bit;
use crate::chips::commons::Commons;
use crate::module::{Chip, ComPins};

const ROWS: usize = 64;
pub(super) const MAX_ROW: u8 = ROWS as u8 - 1;
/// A guess: the datasheets time a step of the fade but do not count the steps.
const FADE_STEPS: u128 = 16;
/// The SSD1306B's oscillator at each setting, read off its chart (p42).
const SSD1306B_KILOHERTZ: [u32; 16] =
    [270, 280, 290, 300, 315, 325, 340, 355, 370, 390, 410, 430, 450, 480, 505, 535];

#[derive(Clone, Copy, Debug)]
pub(super) struct Fade {
    pub(super) since: Duration,
    /// The parameter of the command (SSD1315 p45).
    pub(super) setting: u8,
}

impl Fade {
    fn frames_per_step(self) -> u32 {
        8 * (u32::from(self.setting & 0x0F) + 1)
    }

    /// Whether it fades in again, over and over.
    const fn blinks(self) -> bool {
        bit(self.setting, 4)
    }
}

#[derive(Debug)]
pub(super) struct Scan {
    pub(super) commons: Commons,
    pub(super) fixed_rows: usize,
    pub(super) scrolling_rows: usize,
    pub(super) zoomed: bool,
    pub(super) inverted: bool,
    pub(super) all_on: bool,
    /// The oscillator's setting in the high nibble, and the divider less one in the low.
    pub(super) clock: u8,
    /// The clocks of both precharge phases.
    pub(super) phases: u32,
    pub(super) fade: Option<Fade>,
}

impl Default for Scan {
    /// pp30-32.
    fn default() -> Self {
        Self {
            commons: Commons::new(ROWS, ComPins::Alternating),
            fixed_rows: 0,
            scrolling_rows: ROWS,
            zoomed: false,
            inverted: false,
            all_on: false,
            clock: 0x80,
            phases: 2 + 2,
            fade: None,
        }
    }
}

impl Scan {
    /// The row of RAM that `line` shows once the scroll area has moved up by `scrolled` rows.
    pub(super) fn ram_row(&self, line: usize, scrolled: u128) -> usize {
        let line = if self.zoomed { line / 2 } else { line };
        self.commons.ram_row(match line.checked_sub(self.fixed_rows) {
            Some(inside) if inside < self.scrolling_rows => {
                self.fixed_rows
                    + ((inside as u128 + scrolled) % self.scrolling_rows as u128) as usize
            }
            _ => line,
        })
    }

    pub(super) const fn shows(&self, bit: bool) -> bool {
        self.all_on || bit != self.inverted
    }

    /// The typical length of a frame. Only the SSD1306B's datasheet tells how the oscillator
    /// follows its setting, so the others stay at their frequency after a reset.
    pub(super) fn frame(&self, chip: Chip) -> Duration {
        let (drive_clocks, kilohertz) = match chip {
            // pp22, 49.
            Chip::Ssd1306 => (50, 370),
            // SSD1306B p20.
            Chip::Ssd1306b => (50, SSD1306B_KILOHERTZ[usize::from(self.clock >> 4)]),
            // SSD1309 pp22, 53.
            Chip::Ssd1309 => (65, 450),
            // SSD1315 pp18, 28.
            _ => (99, 688),
        };
        let divider = u32::from(self.clock & 0x0F) + 1;
        let clocks = divider * (self.phases + drive_clocks) * self.commons.multiplex as u32;
        Duration::from_millis(clocks.into()) / kilohertz
    }

    /// The level of a lit dot.
    pub(super) fn brightness(&self, chip: Chip, now: Duration) -> u8 {
        let Some(fade) = self.fade else {
            return u8::MAX;
        };
        let step = self.frame(chip) * fade.frames_per_step();
        let steps = now.saturating_sub(fade.since).as_nanos() / step.as_nanos();
        let steps = if fade.blinks() { steps % (2 * FADE_STEPS) } else { steps.min(FADE_STEPS) };
        (FADE_STEPS.abs_diff(steps) * u128::from(u8::MAX) / FADE_STEPS) as u8
    }
}
