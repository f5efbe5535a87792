//! Which row of RAM each gate shows, and at what level.

use std::ops::Range;

use crate::chips::bit;
use crate::chips::window::mirror;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    Normal,
    Partial,
    /// With the row of RAM that is shown first in the scroll area.
    Scrolling(usize),
}

#[derive(Debug)]
pub(super) struct Scan {
    rows: usize,
    pub(super) mode: Mode,
    /// The first and the last line. The area wraps around if the first is the greater.
    pub(super) partial_area: [usize; 2],
    pub(super) scroll_area: Range<usize>,
    pub(super) inverted: bool,
    pub(super) idle: bool,
}

impl Scan {
    pub(super) const fn new(rows: usize) -> Self {
        Self {
            rows,
            mode: Mode::Normal,
            partial_area: [0, rows - 1],
            scroll_area: 0..rows,
            inverted: false,
            idle: false,
        }
    }

    pub(super) const fn is_scrolling(&self) -> bool {
        matches!(self.mode, Mode::Scrolling(_))
    }

    /// The row of RAM that `gate` shows, if it is driven. Both areas count lines in the order of
    /// the scan.
    pub(super) fn ram_row(&self, gate: usize, upwards: bool) -> Option<usize> {
        let line = (gate < self.rows).then(|| mirror(gate, self.rows, upwards))?;
        let ([first, last], area) = (self.partial_area, &self.scroll_area);
        let shown = match self.mode {
            Mode::Partial if first <= last && !(first..=last).contains(&line) => return None,
            Mode::Partial if last < line && line < first => return None,
            Mode::Scrolling(start) if area.contains(&line) => {
                area.start + (line - area.start + start.saturating_sub(area.start)) % area.len()
            }
            _ => line,
        };
        Some(mirror(shown % self.rows, self.rows, upwards))
    }

    /// What a channel stored as `level` looks like. Idle mode keeps only its top bit.
    pub(super) const fn level(&self, level: u8, glass_inverts: bool) -> u8 {
        let level = if self.idle { bit(level, 7) as u8 * u8::MAX } else { level };
        if self.inverted == glass_inverts { level } else { !level }
    }
}
