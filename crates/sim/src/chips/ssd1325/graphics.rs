//! The SSD1325's rectangle and copy commands.

use std::time::Duration;

use super::{COLUMNS, Ssd1325};
use crate::chips::Context;
use crate::chips::parser::Command;

/// No time is specified. Newhaven's code waits this long, whatever the size.
const DRAWING_TIME: Duration = Duration::from_micros(200);
/// The bytes of 8x8 pixels, which u8g2 fills on real glass without waiting.
const INSTANT_AREA: usize = 32;

impl Ssd1325 {
    /// Starts work on the area in the first four parameters, and lists its columns and rows.
    fn area(&mut self, command: &Command, cx: &mut Context<'_>) -> Vec<(usize, usize)> {
        let [left, top, right, bottom, ..] = command.parameters.map(usize::from);
        self.state.scroller.forbid("drawing", cx);
        cx.span("columns", [left, right], COLUMNS - 1);
        cx.span("rows", [top, bottom], self.rows - 1);
        let area: Vec<_> = (top..=bottom.min(self.rows - 1))
            .flat_map(|row| (left..=right.min(COLUMNS - 1)).map(move |column| (column, row)))
            .collect();
        if area.len() > INSTANT_AREA {
            self.state.busy = cx.wait(DRAWING_TIME, "a rectangle or a copy");
        }
        area
    }

    pub(super) fn draw_rectangle(&mut self, command: &Command, cx: &mut Context<'_>) {
        let [left, top, right, bottom, ..] = command.parameters.map(usize::from);
        let [_, _, _, _, pattern, ..] = command.parameters;
        let (pattern, fills) = (self.state.remap.order_nibbles(pattern), self.state.fills);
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
        cx.in_range("target row", new_top, 0..=self.rows - 1);
        let source: Vec<_> = (self.area(command, cx).into_iter())
            .filter_map(|(column, row)| Some((column - left, row - top, *self.cell(column, row)?)))
            .collect();
        for (across, down, byte) in source {
            let column = new_left + across;
            let column = if self.state.wraps { column % COLUMNS } else { column };
            if let Some(cell) = self.cell(column, new_top + down) {
                *cell = byte;
            }
        }
    }
}
