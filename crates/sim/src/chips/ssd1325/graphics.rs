//! The SSD1325's rectangle and copy commands (pp35-36, 48-49).

use std::time::Duration;

use super::Ssd1325;
use super::state::{COLUMNS, Options};
use crate::chips::Context;
use crate::chips::parser::Command;
use crate::rule::Rule;

/// A guess, as the datasheet gives no time: Newhaven's code waits this long, whatever the size.
const DRAWING_TIME: Duration = Duration::from_micros(200);
/// The bytes of 8x8 pixels, which u8g2 fills on real glass without waiting.
const INSTANT_AREA: usize = 32;

impl Ssd1325 {
    /// Starts work on the area in the first four parameters, and lists its columns and rows.
    fn area(&mut self, command: &Command, cx: &mut Context<'_>) -> Vec<(usize, usize)> {
        let [left, top, right, bottom, ..] = command.parameters.map(usize::from);
        let last_row = self.state.commons.count - 1;
        self.state.scroller.forbid("drawing", cx);
        cx.span("columns", [left, right], COLUMNS - 1);
        cx.span("rows", [top, bottom], last_row);
        if left == right || top == bottom {
            cx.report(Rule::OutOfRange, "a rectangle or a copy needs two columns and two rows");
        }
        let area: Vec<_> = (top..=bottom.min(last_row))
            .flat_map(|row| (left..=right.min(COLUMNS - 1)).map(move |column| (column, row)))
            .collect();
        if area.len() > INSTANT_AREA {
            self.state.drawing = cx.wait(DRAWING_TIME, "a rectangle or a copy");
        }
        area
    }

    pub(super) fn draw_rectangle(&mut self, command: &Command, cx: &mut Context<'_>) {
        let [left, top, right, bottom, ..] = command.parameters.map(usize::from);
        let [_, _, _, _, pattern, ..] = command.parameters;
        let (pattern, fills) = (self.state.remap.order_nibbles(pattern), self.state.options.fills);
        for (column, row) in self.area(command, cx) {
            let drawn = fills || [left, right].contains(&column) || [top, bottom].contains(&row);
            if let Some(cell) = self.cell(column, row).filter(|_| drawn) {
                *cell = pattern;
            }
        }
    }

    /// Copies as if through a buffer: what the chip does where the areas overlap is not known.
    pub(super) fn copy(&mut self, command: &Command, cx: &mut Context<'_>) {
        let [left, top, _, _, new_left, new_top, ..] = command.parameters.map(usize::from);
        cx.in_range("target column", new_left, 0..=COLUMNS - 1);
        cx.in_range("target row", new_top, 0..=self.state.commons.count - 1);
        let source: Vec<_> = (self.area(command, cx).into_iter())
            .filter_map(|(column, row)| Some((column - left, row - top, *self.cell(column, row)?)))
            .collect();
        let Options { wraps, reverses, .. } = self.state.options;
        for (across, down, byte) in source {
            let column = new_left + across;
            let column = if wraps { column % COLUMNS } else { column };
            if let Some(cell) = self.cell(column, new_top + down) {
                *cell = if reverses { !byte } else { byte };
            }
        }
    }
}
