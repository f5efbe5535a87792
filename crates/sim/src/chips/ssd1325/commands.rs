//! The command sets. Parameters come in the command state.

use std::time::Duration;

use super::{COLUMNS, Mode, Remap, Ssd1325};
use crate::chips::parser::Command;
use crate::chips::scroller::{Band, Motion};
use crate::chips::window::Counter;
use crate::chips::{Context, bit};
use crate::module::Chip;
use crate::rule::Rule;

const COLUMN_SPAN: u8 = 0x15;
const SCROLL_RIGHT: u8 = 0x26;
const SCROLL_STOP: u8 = 0x2E;
const SCROLL_START: u8 = 0x2F;
const ROW_SPAN: u8 = 0x75;
const CONTRAST: u8 = 0x81;
const REMAP: u8 = 0xA0;
const START_LINE: u8 = 0xA1;
const OFFSET: u8 = 0xA2;
const NORMAL: u8 = 0xA4;
const ALL_ON: u8 = 0xA5;
const ALL_OFF: u8 = 0xA6;
const INVERSE: u8 = 0xA7;
const MULTIPLEX: u8 = 0xA8;
const DISPLAY_OFF: u8 = 0xAE;
const DISPLAY_ON: u8 = 0xAF;
const PHASES: u8 = 0xB1;
const CLOCK: u8 = 0xB3;
const GRAY_TABLE: u8 = 0xB8;
const PRECHARGE_VOLTAGE: u8 = 0xBC;
const VCOMH: u8 = 0xBE;

// SSD1325 only.
const GRAPHICS_OPTIONS: u8 = 0x23;
const RECTANGLE: u8 = 0x24;
const COPY: u8 = 0x25;
const QUARTER_CURRENT: u8 = 0x84;
const FULL_CURRENT: u8 = 0x86;
const CONVERTER: u8 = 0xAD;
const COMPENSATION: u8 = 0xB0;
const ROW_PERIOD: u8 = 0xB2;
const COMPENSATION_LEVEL: u8 = 0xB4;
const VSL: u8 = 0xBF;
const NOP: u8 = 0xE3;

// SSD1327 only.
const SCROLL_LEFT: u8 = 0x27;
const REGULATOR: u8 = 0xAB;
const GPIO: u8 = 0xB5;
const SECOND_PRECHARGE: u8 = 0xB6;
const LINEAR_GRAYS: u8 = 0xB9;
const FUNCTIONS: u8 = 0xD5;
const LOCK: u8 = 0xFD;

const MAX_COLUMN: u8 = COLUMNS as u8 - 1;
/// No formula for the frame rate was found. Drivers aim at about 100 Hz.
const FRAME: Duration = Duration::from_millis(10);

/// `None` if the chip has no such command.
fn parameter_count(chip: Chip, opcode: u8) -> Option<usize> {
    use Chip::{Ssd1325, Ssd1327};
    Some(match (opcode, chip) {
        (SCROLL_STOP | SCROLL_START | NORMAL..=INVERSE | DISPLAY_OFF | DISPLAY_ON, _)
        | (QUARTER_CURRENT..=FULL_CURRENT | NOP, Ssd1325)
        | (LINEAR_GRAYS, Ssd1327) => 0,
        (CONTRAST | REMAP | START_LINE | OFFSET | MULTIPLEX | PHASES | CLOCK, _)
        | (PRECHARGE_VOLTAGE | VCOMH, _)
        | (GRAPHICS_OPTIONS | CONVERTER | COMPENSATION | COMPENSATION_LEVEL, Ssd1325)
        | (ROW_PERIOD | VSL, Ssd1325)
        | (REGULATOR | GPIO | SECOND_PRECHARGE | FUNCTIONS | LOCK, Ssd1327) => 1,
        (COLUMN_SPAN | ROW_SPAN, _) => 2,
        (SCROLL_RIGHT, Ssd1325) => 3,
        (RECTANGLE, Ssd1325) => 5,
        (COPY, Ssd1325) => 6,
        (SCROLL_RIGHT | SCROLL_LEFT, Ssd1327) => 7,
        (GRAY_TABLE, Ssd1325) => 8,
        (GRAY_TABLE, Ssd1327) => 15,
        _ => return None,
    })
}

impl Ssd1325 {
    pub(super) fn command(&mut self, byte: u8, cx: &mut Context<'_>) {
        let (chip, state) = (self.chip, &mut self.state);
        if !state.parser.is_waiting() {
            if state.locked && byte != LOCK {
                let message = format_args!("the chip is locked, and ignores command {byte:02X}");
                return cx.report(Rule::WrongMode, message);
            }
            if parameter_count(chip, byte).is_none() {
                return cx.unknown(byte);
            }
        }
        let count = |opcode| parameter_count(chip, opcode).unwrap_or(0);
        if let Some(command) = state.parser.inline(byte, count, cx) {
            self.execute(&command, cx);
        }
    }

    pub(super) const fn max_row(&self) -> u8 {
        self.rows as u8 - 1
    }

    fn execute(&mut self, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters: [value, end, ..], .. } = command;
        let max_row = self.max_row();
        let state = &mut self.state;
        match opcode {
            COLUMN_SPAN => {
                cx.span("columns", [value, end], MAX_COLUMN);
                state.window.column = Counter::new(value & MAX_COLUMN, end & MAX_COLUMN);
            }
            ROW_SPAN => {
                cx.span("rows", [value, end], max_row);
                state.window.row = Counter::new(value, end);
            }
            REMAP => state.remap = Remap(value),
            START_LINE => {
                cx.in_range("start line", value, 0..=max_row);
                state.start_line = value.into();
            }
            OFFSET => {
                cx.in_range("display offset", value, 0..=max_row);
                state.offset = value.into();
            }
            MULTIPLEX => {
                cx.in_range("multiplex ratio", value, 0x0F..=max_row);
                state.multiplex = usize::from(value.min(max_row)) + 1;
            }
            NORMAL => state.mode = Mode::Normal,
            ALL_ON => state.mode = Mode::AllOn,
            ALL_OFF => state.mode = Mode::AllOff,
            INVERSE => state.mode = Mode::Inverse,
            DISPLAY_OFF | DISPLAY_ON => state.display_on = opcode == DISPLAY_ON,
            LOCK => {
                cx.one_of("lock setting", value, &[0x12, 0x16]);
                state.locked = bit(value, 2);
            }
            GRAPHICS_OPTIONS => (state.fills, state.wraps) = (bit(value, 0), bit(value, 1)),
            RECTANGLE => self.draw_rectangle(command, cx),
            COPY => self.copy(command, cx),
            SCROLL_RIGHT | SCROLL_LEFT => self.set_up_scroll(command, cx),
            SCROLL_START => state.scroller.start(FRAME, cx),
            SCROLL_STOP => state.scroller.stop(&mut self.ram, cx.now),
            CONTRAST if self.chip == Chip::Ssd1325 => _ = cx.in_range("contrast", value, 0..=0x7F),
            PHASES => {
                cx.in_range("phase 1", value & 0x0F, 1..=0x0F);
                cx.in_range("phase 2", value >> 4, 1..=0x0F);
            }
            GRAY_TABLE if self.chip == Chip::Ssd1327 => {
                let widths = &command.parameters[..command.received];
                if !widths.is_sorted() || widths.iter().any(|&width| width > 0x3F) {
                    cx.report(Rule::OutOfRange, "the gray table must rise, and end by 3F");
                }
            }
            // The other settings are analogue, and the plain picture does not show them.
            _ => {}
        }
    }

    fn set_up_scroll(&mut self, command: &Command, cx: &mut Context<'_>) {
        let (columns_per_step, rows, columns, frames_per_step, wraps) =
            if self.chip == Chip::Ssd1325 {
                let [step, row_count, interval, ..] = command.parameters;
                cx.in_range("columns per scroll step", step, 0..=MAX_COLUMN);
                // No source gives these intervals or the direction. They are placeholders that rise.
                let frames = [12, 64, 128, 256][usize::from(interval & 3)];
                (step, [0, row_count.wrapping_sub(1)], [0, MAX_COLUMN], frames, self.state.wraps)
            } else {
                let [_, top, interval, bottom, left, right, ..] = command.parameters;
                cx.in_range("scroll interval", interval, 0..=7);
                // The sources agree on codes 3, 4, 5 and 7 only.
                let frames = [6, 32, 64, 256, 3, 4, 5, 2][usize::from(interval & 7)];
                (1, [top, bottom], [left, right], frames, true)
            };
        cx.span("scrolling rows", rows, self.max_row());
        cx.span("scrolling columns", columns, MAX_COLUMN);
        let rising = command.opcode == SCROLL_RIGHT;
        let band = Band { columns, rows, rising, wraps, stride: COLUMNS as u8 }
            .mirrored(self.state.remap.columns_reversed());
        let motion = Motion { band, columns_per_step, rows_per_step: 0, frames_per_step };
        self.state.scroller.set_up(motion, cx);
    }
}
