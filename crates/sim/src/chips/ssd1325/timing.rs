//! How a row's time is shared out: two phases of precharge, then a pulse as long as the gray.

use std::array;
use std::time::Duration;

use crate::chips::Context;
use crate::module::Chip;
use crate::rule::Rule;

/// SSD1327 p35.
const LINEAR: [u32; 16] = [0, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28];

/// Times count clocks of the divided oscillator.
#[derive(Debug)]
pub(super) struct Timing {
    /// The oscillator's setting in the high nibble, and the divider less one in the low.
    pub(super) clock: u8,
    /// Both phases together.
    pub(super) phases: u32,
    /// The SSD1325's. The SSD1327 works out its own.
    pub(super) row_period: Option<u32>,
    /// By gray level.
    pulses: [u32; 16],
    /// The settings have changed since they were last held against each other.
    pub(super) unchecked: bool,
}

impl Timing {
    /// SSD1325 pp30, 33-34; SSD1327 pp34-35.
    pub(super) fn new(chip: Chip) -> Self {
        let mut timing =
            Self { clock: 0x00, phases: 4 + 7, row_period: None, pulses: LINEAR, unchecked: false };
        if chip == Chip::Ssd1325 {
            timing = Self { clock: 0x41, phases: 3 + 5, row_period: Some(37), ..timing };
            timing.set_steps([0x11; 8]);
        }
        timing
    }

    /// The SSD1325's table: level 1's pulse, and then each level's step less one (pp30, 34).
    pub(super) fn set_steps(&mut self, bytes: [u8; 8]) {
        self.pulses[1] = u32::from(bytes[0] & 7);
        for level in 2..self.pulses.len() {
            let step = bytes[level / 2] >> (level % 2 * 4) & 7;
            self.pulses[level] = self.pulses[level - 1] + u32::from(step) + 1;
        }
    }

    /// The SSD1327's table: the pulses of levels 1 to 15 (p35). Level 1 may have none, as in the
    /// chip's own table.
    pub(super) fn set_pulses(&mut self, widths: &[u8], cx: &mut Context<'_>) {
        if !widths.is_sorted_by(|a, b| a < b) || widths.iter().any(|&width| width > 0x3F) {
            cx.report(Rule::OutOfRange, "the gray table must rise at each level, and end by 3F");
        }
        let width = |level: usize| level.checked_sub(1).map_or(0, |index| widths[index] & 0x3F);
        self.pulses = array::from_fn(|level| width(level).into());
    }

    pub(super) fn set_linear(&mut self) {
        self.pulses = LINEAR;
    }

    /// Whether a dot of this level gets any current.
    pub(super) fn drives(&self, level: u8) -> bool {
        self.pulses[usize::from(level)] > 0
    }

    /// Reports settings that do not suit each other, once for each change.
    pub(super) fn check(&mut self, cx: &mut Context<'_>) {
        if !std::mem::take(&mut self.unchecked) {
            return;
        }
        let Self { phases, pulses: [.., longest], .. } = *self;
        match self.row_period {
            // SSD1325 pp25, 33.
            Some(period) if period < phases + longest => cx.report(
                Rule::OutOfRange,
                format_args!(
                    "the row period is too short: {period} clocks, for phases of {phases} and \
                     level 15's pulse of {longest}"
                ),
            ),
            // SSD1327 pp34-35.
            None if longest <= phases => cx.report(
                Rule::OutOfRange,
                format_args!(
                    "the longest gray pulse must exceed both phases: {longest} clocks against {phases}"
                ),
            ),
            _ => {}
        }
    }

    /// The typical length of a frame.
    pub(super) fn frame(&self, multiplex: usize) -> Duration {
        let (row, hertz) = match self.row_period {
            // SSD1325 pp25, 34: 630 kHz at setting 4, and 5% more with each step.
            Some(period) => (period.max(1), 630e3 * 1.05f64.powi(i32::from(self.clock >> 4) - 4)),
            // SSD1327 pp25, 54, which do not tell how the oscillator follows its setting.
            None => (self.phases + 2 + self.pulses[15], 595e3),
        };
        let clocks = (u32::from(self.clock & 0x0F) + 1) * row * multiplex as u32;
        Duration::from_secs_f64(f64::from(clocks) / hertz)
    }
}
