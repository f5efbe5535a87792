//! The scroll commands: pp28-30, SSD1306B pp28-31, SSD1309 pp28-31, SSD1315 pp41-44.

use super::Ssd1315;
use super::opcode::{DIAGONAL_RIGHT, SCROLL_LEFT, SCROLL_RIGHT, STEP_RIGHT, field};
use super::pointer::{COLUMNS, MAX_COLUMN, MAX_PAGE};
use super::scan::MAX_ROW;
use crate::chips::Context;
use crate::chips::parser::Command;
use crate::chips::scroller::{Band, Motion};
use crate::module::Chip;
use crate::rule::Rule;

const ALL_COLUMNS: [u8; 2] = [0, MAX_COLUMN];

/// The frames between two steps, by their code.
const fn intervals(chip: Chip) -> [u32; 8] {
    match chip {
        Chip::Ssd1306 => [5, 64, 128, 256, 3, 4, 25, 2],
        Chip::Ssd1309 => [5, 64, 128, 256, 2, 3, 4, 1],
        _ => [6, 32, 64, 128, 3, 4, 5, 2],
    }
}

/// The columns of a sideways scroll, which its last parameters give in each chip's own way.
fn columns(chip: Chip, command: &Command, cx: &mut Context<'_>) -> [u8; 2] {
    let [_, _, _, _, fifth, sixth, seventh, ..] = command.parameters;
    match chip {
        Chip::Ssd1306 => {
            cx.dummy(fifth, 0x00);
            cx.dummy(sixth, 0xFF);
            ALL_COLUMNS
        }
        Chip::Ssd1309 => {
            cx.dummy(fifth, 0x00);
            [sixth, seventh]
        }
        _ => [fifth, sixth].map(|column| field(chip, column, MAX_COLUMN)),
    }
}

impl Ssd1315 {
    fn band(&self, command: &Command, columns: [u8; 2], cx: &mut Context<'_>) -> Band {
        let [_, first_page, _, last_page, ..] = command.parameters;
        let rows = [first_page, last_page].map(|page| field(self.chip, page, MAX_PAGE));
        cx.span("scrolling pages", rows, MAX_PAGE);
        cx.span("scrolling columns", columns, MAX_COLUMN);
        let rising = matches!(command.opcode, SCROLL_RIGHT | DIAGONAL_RIGHT | STEP_RIGHT);
        Band { columns, rows, rising, stride: COLUMNS as u8 }.mirrored(self.state.segments_remapped)
    }

    pub(super) fn set_up_scroll(&mut self, command: &Command, cx: &mut Context<'_>) {
        let [first, _, interval, _, rows, left, right, ..] = command.parameters;
        let chip = self.chip;
        let (columns_per_step, rows_per_step, columns) =
            if matches!(command.opcode, SCROLL_RIGHT | SCROLL_LEFT) {
                cx.dummy(first, 0x00);
                (1, 0, columns(chip, command, cx))
            } else if matches!(chip, Chip::Ssd1306 | Chip::Ssd1306b) {
                cx.dummy(first, 0x00);
                (1, rows, ALL_COLUMNS)
            } else {
                cx.in_range("columns per scroll step", field(chip, first, 1), 0..=1);
                (first & 1, rows, [left, right])
            };
        cx.in_range("scroll interval", field(chip, interval, 7), 0..=7);
        cx.in_range("rows per scroll step", rows_per_step, 0..=MAX_ROW);
        let band = self.band(command, columns, cx);
        let frames_per_step = intervals(chip)[usize::from(interval & 7)];
        let motion = Motion { band, columns_per_step, rows_per_step, frames_per_step };
        self.state.scroller.set_up(motion, cx);
    }

    pub(super) fn scroll_one_column(&mut self, command: &Command, cx: &mut Context<'_>) {
        let [first, _, third, ..] = command.parameters;
        self.state.scroller.forbid("a one-column scroll", cx);
        cx.dummy(first, 0x00);
        cx.dummy(third, 0x01);
        let columns = columns(self.chip, command, cx);
        if columns[0] == columns[1] {
            cx.report(Rule::OutOfRange, "a one-column scroll needs two columns or more");
        }
        let band = self.band(command, columns, cx);
        if cx.admits(&self.state.shifting) {
            band.shift(&mut self.ram, 1);
            self.time_shift(cx);
        }
    }

    /// Two frames must pass before the next shift (SSD1315 p44), or a write (SSD1315 p59).
    pub(super) fn time_shift(&mut self, cx: &mut Context<'_>) {
        self.state.shifting = cx.wait(2 * self.state.scan.frame(self.chip), "a one-column scroll");
    }

    pub(super) fn set_scroll_area(&mut self, command: &Command, cx: &mut Context<'_>) {
        let [fixed, scrolling, ..] = command.parameters.map(usize::from);
        let scan = &mut self.state.scan;
        cx.in_range("fixed plus scrolling rows", fixed + scrolling, 0..=scan.commons.multiplex);
        (scan.fixed_rows, scan.scrolling_rows) = (fixed, scrolling);
    }

    pub(super) fn start_scroll(&mut self, cx: &mut Context<'_>) {
        let (scan, scroller) = (&self.state.scan, &mut self.state.scroller);
        let step = usize::from(scroller.rows_per_step());
        if step > 0 && step.max(scan.commons.start_line) >= scan.scrolling_rows {
            cx.report(
                Rule::OutOfRange,
                "rows per step and start line must be below the scrolling rows",
            );
        }
        scroller.start(scan.frame(self.chip), cx);
    }
}
