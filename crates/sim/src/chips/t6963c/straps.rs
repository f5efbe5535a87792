//! What the module's maker fixed: the pins that select the format, and the clock that suits it.

use std::time::Duration;

use crate::module::Glass;

/// What MD2 and MD3 select (p3).
const COLUMNS: [usize; 4] = [32, 40, 64, 80];
/// The most rows of characters in a single scan (p3).
const SINGLE_SCAN_LINES: usize = 16;
/// p29.
const MAX_CLOCK_HERTZ: usize = 5_500_000;

#[derive(Clone, Copy, Debug)]
pub(super) struct Straps {
    /// The pixels in a byte of graphics, and across a character.
    pub(super) cell_width: usize,
    /// The bytes that are scanned in each row.
    pub(super) columns: usize,
    /// The rows of characters, which come in pairs.
    lines: usize,
}

impl Straps {
    /// Where the module does not say, the smallest format that covers its glass is guessed.
    pub(super) fn of(glass: &Glass) -> Self {
        let cell_width = if glass.fs_high { 6 } else { 8 };
        let across = usize::from(glass.segments.first) + usize::from(glass.segments.dots);
        let down = usize::from(glass.commons.first) + usize::from(glass.commons.dots);
        let least = glass.columns.map_or(across.div_ceil(cell_width), usize::from);
        let columns = COLUMNS.into_iter().find(|&columns| columns >= least).unwrap_or(COLUMNS[3]);
        Self { cell_width, columns, lines: 2 * down.div_ceil(16).max(1) }
    }

    /// Glass is taken to be scanned in one piece wherever it can be.
    pub(super) const fn is_dual_scan(self) -> bool {
        self.lines > SINGLE_SCAN_LINES
    }

    /// How long so many clocks take, with the crystal that gives 60 frames a second (p7).
    pub(super) fn time(self, clocks: u32) -> Duration {
        let hertz = (60 * 64 * 2 * self.columns * self.lines.min(32)).min(MAX_CLOCK_HERTZ);
        Duration::from_secs(clocks.into()) / hertz as u32
    }
}
