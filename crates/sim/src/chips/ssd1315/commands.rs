//! The command set. Parameters come in the command state.

use super::scan::{Fade, ROWS};
use super::{Addressing, COLUMNS, PAGES, Ssd1315};
use crate::chips::parser::Command;
use crate::chips::scroller::{Band, Motion};
use crate::chips::window::Counter;
use crate::chips::{Context, bit};
use crate::module::{Chip, ComPins};
use crate::rule::Rule;

const COLUMN_LOW: u8 = 0x00;
const COLUMN_HIGH: u8 = 0x10;
const LAST_COLUMN_HIGH: u8 = 0x1F;
const ADDRESSING: u8 = 0x20;
const COLUMN_SPAN: u8 = 0x21;
const PAGE_SPAN: u8 = 0x22;
const FADE: u8 = 0x23;
const SCROLL_RIGHT: u8 = 0x26;
const SCROLL_LEFT: u8 = 0x27;
const DIAGONAL_RIGHT: u8 = 0x29;
const DIAGONAL_LEFT: u8 = 0x2A;
const STEP_RIGHT: u8 = 0x2C;
const STEP_LEFT: u8 = 0x2D;
const SCROLL_STOP: u8 = 0x2E;
const SCROLL_START: u8 = 0x2F;
const START_LINE: u8 = 0x40;
const LAST_START_LINE: u8 = 0x7F;
const CONTRAST: u8 = 0x81;
const CHARGE_PUMP: u8 = 0x8D;
const SEGMENTS_NORMAL: u8 = 0xA0;
const SEGMENTS_REMAPPED: u8 = 0xA1;
const SCROLL_AREA: u8 = 0xA3;
const FOLLOW_RAM: u8 = 0xA4;
const ALL_ON: u8 = 0xA5;
const NORMAL: u8 = 0xA6;
const INVERSE: u8 = 0xA7;
const MULTIPLEX: u8 = 0xA8;
const IREF: u8 = 0xAD;
const DISPLAY_OFF: u8 = 0xAE;
const DISPLAY_ON: u8 = 0xAF;
const PAGE: u8 = 0xB0;
const LAST_PAGE: u8 = 0xB7;
const COMMONS_NORMAL: u8 = 0xC0;
const COMMONS_REVERSED: u8 = 0xC8;
const OFFSET: u8 = 0xD3;
const CLOCK: u8 = 0xD5;
const ZOOM: u8 = 0xD6;
const PRECHARGE: u8 = 0xD9;
const COM_PINS: u8 = 0xDA;
const VCOMH: u8 = 0xDB;
const NOP: u8 = 0xE3;

const MAX_COLUMN: u8 = COLUMNS as u8 - 1;
const MAX_PAGE: u8 = PAGES as u8 - 1;
const MAX_ROW: u8 = ROWS as u8 - 1;

pub(super) fn parameter_count(chip: Chip, opcode: u8) -> usize {
    match opcode {
        ADDRESSING | FADE | CONTRAST | CHARGE_PUMP | MULTIPLEX | IREF | OFFSET | CLOCK | ZOOM
        | PRECHARGE | COM_PINS | VCOMH => 1,
        COLUMN_SPAN | PAGE_SPAN | SCROLL_AREA => 2,
        SCROLL_RIGHT | SCROLL_LEFT | STEP_RIGHT | STEP_LEFT => 6,
        DIAGONAL_RIGHT | DIAGONAL_LEFT if chip == Chip::Ssd1306 => 5,
        DIAGONAL_RIGHT | DIAGONAL_LEFT => 7,
        _ => 0,
    }
}

impl Ssd1315 {
    pub(super) fn execute(&mut self, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters: [value, ..], .. } = command;
        let (state, older) = (&mut self.state, self.chip == Chip::Ssd1306);
        let scan = &mut state.scan;
        match opcode {
            COLUMN_LOW..=LAST_COLUMN_HIGH | PAGE..=LAST_PAGE | COLUMN_SPAN | PAGE_SPAN => {
                self.address(command, cx)
            }
            SCROLL_RIGHT | SCROLL_LEFT | DIAGONAL_RIGHT | DIAGONAL_LEFT => {
                self.set_up_scroll(command, cx)
            }
            STEP_RIGHT | STEP_LEFT => self.scroll_one_column(command, cx),
            SCROLL_AREA => self.set_scroll_area(command, cx),
            SCROLL_START => self.start_scroll(cx),
            SCROLL_STOP => state.scroller.stop(&mut self.ram, cx.now),
            ADDRESSING => {
                cx.in_range("addressing mode", value, 0..=2);
                let modes = [Addressing::Horizontal, Addressing::Vertical, Addressing::Page];
                state.addressing = *modes.get(usize::from(value & 3)).unwrap_or(&state.addressing);
                state.overrun = false;
            }
            FADE => {
                let frames_per_step = 8 * (u32::from(value & 0x0F) + 1);
                let fade = Fade { since: cx.now, frames_per_step, blinks: bit(value, 4) };
                cx.one_of("fade mode", value & 0xF0, &[0x00, 0x20, 0x30]);
                scan.fade = bit(value, 5).then_some(fade);
            }
            START_LINE..=LAST_START_LINE => scan.start_line = (opcode - START_LINE).into(),
            SEGMENTS_NORMAL | SEGMENTS_REMAPPED => {
                state.segments_remapped = opcode == SEGMENTS_REMAPPED
            }
            COMMONS_NORMAL | COMMONS_REVERSED => scan.reversed = opcode == COMMONS_REVERSED,
            FOLLOW_RAM | ALL_ON => scan.all_on = opcode == ALL_ON,
            NORMAL | INVERSE => scan.inverted = opcode == INVERSE,
            DISPLAY_OFF | DISPLAY_ON => state.display_on = opcode == DISPLAY_ON,
            CHARGE_PUMP => {
                let valid: &[u8] =
                    if older { &[0x10, 0x14, 0x15, 0x94, 0x95] } else { &[0x10, 0x14, 0x94, 0x95] };
                cx.one_of("charge pump setting", value, valid);
                state.charge_pump = bit(value, 2);
            }
            MULTIPLEX => {
                cx.in_range("multiplex ratio", value, 0x0F..=MAX_ROW);
                scan.multiplex = usize::from(value & MAX_ROW) + 1;
                self.retime_shift(cx);
            }
            OFFSET => {
                cx.in_range("display offset", value, 0..=MAX_ROW);
                scan.offset = (value & MAX_ROW).into();
            }
            COM_PINS => {
                cx.one_of("COM pin layout", value, &[0x02, 0x12, 0x22, 0x32]);
                scan.com_pins =
                    if bit(value, 4) { ComPins::Alternating } else { ComPins::Sequential };
                scan.banks_swapped = bit(value, 5);
            }
            ZOOM => {
                cx.in_range("zoom setting", value, 0..=1);
                scan.zoomed = bit(value, 0);
                if scan.zoomed && scan.com_pins != ComPins::Alternating {
                    cx.report(Rule::WrongMode, "zoom needs alternating COM pins");
                }
            }
            CLOCK => {
                scan.clock_divider = u32::from(value & 0x0F) + 1;
                self.retime_shift(cx);
            }
            CONTRAST => _ = cx.in_range("contrast", value, u8::from(!older)..=u8::MAX),
            IREF => cx.one_of("IREF setting", value, &[0x00, 0x10, 0x30]),
            PRECHARGE => {
                for phase in [value & 0x0F, value >> 4] {
                    cx.in_range("precharge phase", phase, 1..=0x0F);
                }
            }
            VCOMH if older => cx.one_of("VCOMH level", value, &[0x00, 0x10, 0x20, 0x30, 0x40]),
            VCOMH => cx.one_of("VCOMH level", value, &[0x00, 0x10, 0x20, 0x30]),
            NOP => {}
            _ => cx.unknown(opcode),
        }
    }

    fn address(&mut self, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters: [start, end, ..], .. } = command;
        let state = &mut self.state;
        let mode = state.addressing;
        if matches!(opcode, COLUMN_SPAN | PAGE_SPAN) == (mode == Addressing::Page) {
            let message =
                format_args!("command {opcode:02X} does not apply in {mode:?} addressing");
            return cx.report(Rule::WrongMode, message);
        }
        let window = &mut state.window;
        let (nibble, column) = (opcode & 0x0F, window.column.at);
        match opcode {
            COLUMN_SPAN => {
                cx.span("columns", [start, end], MAX_COLUMN);
                window.column = Counter::new(start & MAX_COLUMN, end & MAX_COLUMN);
            }
            PAGE_SPAN => {
                cx.span("pages", [start, end], MAX_PAGE);
                window.row = Counter::new(start & MAX_PAGE, end & MAX_PAGE);
            }
            COLUMN_LOW..COLUMN_HIGH => window.column.at = column & 0xF0 | usize::from(nibble),
            COLUMN_HIGH..=LAST_COLUMN_HIGH => {
                cx.in_range("upper column nibble", nibble, 0..=MAX_COLUMN >> 4);
                window.column.at = column & 0x0F | usize::from(nibble << 4 & MAX_COLUMN);
            }
            _ => window.row.at = nibble.into(),
        }
        state.overrun &= opcode >= PAGE;
    }

    fn band(&self, rising: bool, pages: [u8; 2], columns: [u8; 2], cx: &mut Context<'_>) -> Band {
        // 00 FF is what the SSD1306 wants here, and drivers send it to its successors too.
        let columns = if columns == [0x00, 0xFF] { [0, MAX_COLUMN] } else { columns };
        cx.span("scrolling pages", pages, MAX_PAGE);
        cx.span("scrolling columns", columns, MAX_COLUMN);
        Band { columns, rows: pages, rising, stride: COLUMNS as u8 }
            .mirrored(self.state.segments_remapped)
    }

    fn set_up_scroll(&mut self, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters, .. } = command;
        let [sideways, first_page, interval, last_page, ..] = parameters;
        let older = self.chip == Chip::Ssd1306;
        let (columns_per_step, rows_per_step, columns) = match (opcode, parameters) {
            (SCROLL_RIGHT | SCROLL_LEFT, [_, _, _, _, left, right, ..]) => (1, 0, [left, right]),
            (_, [_, _, _, _, rows, ..]) if older => (1, rows, [0, MAX_COLUMN]),
            (_, [_, _, _, _, rows, left, right, ..]) => (sideways & 1, rows, [left, right]),
        };
        cx.in_range("scroll interval", interval, 0..=7);
        cx.in_range("rows per scroll step", rows_per_step, 0..=MAX_ROW);
        let intervals =
            if older { [5, 64, 128, 256, 3, 4, 25, 2] } else { [6, 32, 64, 128, 3, 4, 5, 2] };
        let rising = matches!(opcode, SCROLL_RIGHT | DIAGONAL_RIGHT);
        let motion = Motion {
            band: self.band(rising, [first_page, last_page], columns, cx),
            columns_per_step,
            rows_per_step,
            frames_per_step: intervals[usize::from(interval & 7)],
        };
        self.state.scroller.set_up(motion, cx);
    }

    fn scroll_one_column(&mut self, command: &Command, cx: &mut Context<'_>) {
        let [_, first_page, _, last_page, left, right, ..] = command.parameters;
        self.state.scroller.forbid("a one-column scroll", cx);
        let band =
            self.band(command.opcode == STEP_RIGHT, [first_page, last_page], [left, right], cx);
        if cx.admits(&self.state.shifting) {
            band.shift(&mut self.ram, 1);
            self.time_shift(cx);
        }
    }

    fn time_shift(&mut self, cx: &mut Context<'_>) {
        self.state.shifting = cx.wait(2 * self.state.scan.frame(self.chip), "a one-column scroll");
    }

    /// A one-column scroll lasts two frames, so one under way is counted afresh when their length changes.
    fn retime_shift(&mut self, cx: &mut Context<'_>) {
        if cx.now < self.state.shifting.end {
            self.time_shift(cx);
        }
    }

    fn set_scroll_area(&mut self, command: &Command, cx: &mut Context<'_>) {
        let [fixed, scrolling, ..] = command.parameters.map(usize::from);
        let scan = &mut self.state.scan;
        self.state.scroller.forbid("a new scroll area", cx);
        cx.in_range("fixed plus scrolling rows", fixed + scrolling, 0..=scan.multiplex);
        (scan.fixed_rows, scan.scrolling_rows) = (fixed, scrolling);
    }

    fn start_scroll(&mut self, cx: &mut Context<'_>) {
        let (scan, scroller) = (&self.state.scan, &mut self.state.scroller);
        let step = usize::from(scroller.rows_per_step());
        if step > 0 && step.max(scan.start_line) >= scan.scrolling_rows {
            cx.report(
                Rule::OutOfRange,
                "rows per step and start line must be below the scrolling rows",
            );
        }
        scroller.start(scan.frame(self.chip), cx);
    }
}
