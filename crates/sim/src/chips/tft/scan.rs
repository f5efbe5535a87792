//! Which row of RAM each gate shows, and at what level.

use std::ops::Range;

use super::dialect::Gates;
use crate::chips::window::mirror;
use crate::chips::{Context, bit};
use crate::rule::Rule;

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
    partial_area: [usize; 2],
    scroll_area: Range<usize>,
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

    pub(super) fn set_partial_area(&mut self, [first, last]: [usize; 2], cx: &mut Context<'_>) {
        cx.in_range("partial area row", first.max(last), 0..=self.rows - 1);
        self.partial_area = [first, last];
    }

    /// The areas must total the rows on the die (ST7735S p137, ST7789 p208). Yet the ST7735S resets
    /// them to the height of a smaller RAM (p138), so that passes too.
    pub(super) fn set_scroll_area(
        &mut self,
        [top, height, bottom]: [usize; 3],
        max_rows: usize,
        cx: &mut Context<'_>,
    ) {
        let (total, rows) = (top + height + bottom, self.rows);
        if total != rows && total != max_rows {
            let message = format_args!("the scroll areas total {total} rows, not {rows}");
            cx.report(Rule::OutOfRange, message);
        }
        self.scroll_area = top..top + height;
    }

    /// The start must be in the scroll area (ST7735S p145, ST7789 p218). Partial mode is guessed
    /// to stay in force.
    pub(super) fn scroll_to(&mut self, start: usize, cx: &mut Context<'_>) {
        let area = &self.scroll_area;
        cx.in_range("scroll start", start, area.start..=area.end.saturating_sub(1));
        if self.mode != Mode::Partial {
            self.mode = Mode::Scrolling(start);
        }
    }

    /// The row of RAM that `gate` shows, if it is driven. Both areas count lines in the order of
    /// the scan.
    pub(super) fn ram_row(
        &self,
        gate: usize,
        gates: Option<Gates>,
        upwards: bool,
    ) -> Option<usize> {
        let Gates { first, count, reversed } =
            gates.unwrap_or(Gates { first: 0, count: self.rows, reversed: false });
        let gate = mirror(gate.checked_sub(first).filter(|&gate| gate < count)?, count, reversed);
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
