//! What the commands do. Parameters come in the command state.

use std::array;

use super::Ssd1325;
use super::opcode::*;
use super::state::{COLUMNS, Mode, Remap};
use crate::chips::lock::LOCK;
use crate::chips::parser::Command;
use crate::chips::scroller::{Band, Motion};
use crate::chips::window::Counter;
use crate::chips::{Context, bit};
use crate::module::Chip;
use crate::rule::{Harm, Rule};

const MAX_COLUMN: u8 = COLUMNS as u8 - 1;
/// The bits of a row address that both chips heed.
const ROW_BITS: u8 = 0x7F;

impl Ssd1325 {
    pub(super) fn command(&mut self, byte: u8, cx: &mut Context<'_>) {
        let (chip, state) = (self.chip, &mut self.state);
        if !state.parser.is_waiting() {
            if !state.lock.admits_command(byte, cx) {
                return;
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

    const fn max_row(&self) -> u8 {
        self.state.commons.count as u8 - 1
    }

    fn execute(&mut self, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters: [value, end, ..], .. } = command;
        let (chip, max_row) = (self.chip, self.max_row());
        let state = &mut self.state;
        match opcode {
            PHASES | ROW_PERIOD | GRAY_TABLE | LINEAR_GRAYS => return self.set_timing(command, cx),
            COLUMN_SPAN => {
                cx.span("columns", [value, end], MAX_COLUMN);
                state.window.column = Counter::new(value & MAX_COLUMN, end & MAX_COLUMN);
            }
            ROW_SPAN => {
                cx.span("rows", [value, end], max_row);
                state.window.row = Counter::new(value & ROW_BITS, end & ROW_BITS);
            }
            REMAP => {
                cx.fits("remap setting", value, if chip == Chip::Ssd1325 { 0xDF } else { 0x57 });
                state.remap = Remap(value);
                state.commons.reversed = bit(value, 4);
                state.commons.set_alternating(bit(value, 6));
            }
            START_LINE => {
                cx.in_range("start line", value, 0..=max_row);
                state.commons.start_line = (value & ROW_BITS).into();
            }
            OFFSET => state.commons.set_offset(value, cx),
            MULTIPLEX => state.commons.set_multiplex(value, 16, cx),
            NORMAL => state.mode = Mode::Normal,
            ALL_ON => state.mode = Mode::AllOn,
            ALL_OFF => state.mode = Mode::AllOff,
            INVERSE => state.mode = Mode::Inverse,
            DISPLAY_OFF | DISPLAY_ON => self.switch(opcode == DISPLAY_ON, cx),
            MASTER_CONFIGURATION => {
                cx.one_of("master configuration", value & 0b11, &[0b10]);
                state.needs_configuration = false;
            }
            REGULATOR => {
                cx.fits("regulator setting", value, 0x01);
                state.regulator = bit(value, 0);
            }
            CLOCK => state.timing.clock = value,
            LOCK => state.lock.set(value, cx),
            GRAPHICS_OPTIONS => state.options = value.into(),
            RECTANGLE => self.draw_rectangle(command, cx),
            COPY => self.copy(command, cx),
            SCROLL_RIGHT | SCROLL_LEFT => self.set_up_scroll(command, cx),
            SCROLL_START => self.start_scroll(cx),
            SCROLL_STOP => state.scroller.stop(&mut self.ram, cx.now),
            _ => check_unseen(chip, opcode, value, cx),
        }
        self.check_timing(cx);
    }

    /// These settings must suit each other, but come one by one. So they are checked at the next
    /// byte of another kind.
    fn set_timing(&mut self, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters, received } = command;
        let timing = &mut self.state.timing;
        timing.unchecked = true;
        match (opcode, self.chip) {
            (PHASES, _) => timing.phases = cx.phases(parameters[0]),
            (ROW_PERIOD, Chip::Ssd1325) => {
                cx.in_range("row period", parameters[0], 2..=158);
                timing.row_period = Some(parameters[0].into());
            }
            (GRAY_TABLE, Chip::Ssd1325) => timing.set_steps(array::from_fn(|i| parameters[i])),
            (GRAY_TABLE, _) => timing.set_pulses(&parameters[..received], cx),
            (LINEAR_GRAYS, _) => timing.set_linear(),
            _ => {}
        }
    }

    fn switch(&mut self, on: bool, cx: &mut Context<'_>) {
        let state = &mut self.state;
        state.switch.set(on, cx.now);
        if on && std::mem::take(&mut state.needs_configuration) {
            cx.report(
                Rule::WrongMode.doing(Harm::Harmless),
                "the display went on with no command AD 02 since the reset",
            );
        }
        // Only its datasheet ties scrolling to the display being on (p36).
        if self.chip == Chip::Ssd1325 {
            state.scroller.hold(!on, cx.now);
        }
    }

    /// SSD1325 p36, and p49 for the direction; SSD1327 p37.
    fn set_up_scroll(&mut self, command: &Command, cx: &mut Context<'_>) {
        let (columns_per_step, rows, columns, frames_per_step, rising) =
            if self.chip == Chip::Ssd1325 {
                let [step, row_count, interval, ..] = command.parameters;
                cx.in_range("columns per scroll step", step, 0..=MAX_COLUMN);
                cx.in_range("rows to scroll", row_count, 2..=self.max_row() + 1);
                cx.in_range("scroll interval", interval, 0..=3);
                let frames = [12, 64, 128, 256][usize::from(interval & 3)];
                (step, [0, row_count.saturating_sub(1)], [0, MAX_COLUMN], frames, false)
            } else {
                let [first, top, interval, bottom, left, right, last, ..] = command.parameters;
                cx.dummy(first, 0x00);
                cx.dummy(last, 0x00);
                cx.in_range("scroll interval", interval, 0..=7);
                cx.span("scrolling rows", [top, bottom], self.max_row());
                cx.span("scrolling columns", [left, right], MAX_COLUMN);
                let frames = [6, 32, 64, 256, 3, 4, 5, 2][usize::from(interval & 7)];
                (1, [top, bottom], [left, right], frames, command.opcode == SCROLL_RIGHT)
            };
        let band = Band { columns, rows, rising, stride: COLUMNS as u8 }
            .mirrored(self.state.remap.columns_reversed());
        let motion = Motion { band, columns_per_step, rows_per_step: 0, frames_per_step };
        self.state.scroller.set_up(motion, cx);
    }

    fn start_scroll(&mut self, cx: &mut Context<'_>) {
        let state = &mut self.state;
        state.scroller.start(state.timing.frame(state.commons.multiplex), cx);
        if self.chip == Chip::Ssd1325 {
            state.scroller.hold(!state.switch.is_on(), cx.now);
            if !state.options.wraps {
                cx.report(Rule::WrongMode, "scrolling needs the wrap of command 23 to be on");
            }
        }
    }
}

/// Checks the settings that the plain picture does not show: SSD1325 pp32-35, SSD1327 pp35-36.
///
/// Every value passes as a compensation level, and as the SSD1327's second precharge, which p48
/// allows to be 0. So it does as VSL, where Newhaven's code sends one that p35 does not list.
fn check_unseen(chip: Chip, opcode: u8, value: u8, cx: &mut Context<'_>) {
    match (opcode, chip) {
        (CONTRAST, Chip::Ssd1325) => _ = cx.in_range("contrast", value, 0..=0x7F),
        (COMPENSATION, _) => cx.one_of("compensation setting", value & 0x3F, &[0x08, 0x28]),
        // From 20 it is VREF, and from 80 VCOMH.
        (PRECHARGE_VOLTAGE, Chip::Ssd1325) if value < 0x80 => {
            cx.fits("precharge voltage", value, 0x3F)
        }
        (PRECHARGE_VOLTAGE, Chip::Ssd1327) => cx.fits("precharge voltage", value, 0x0F),
        (VCOMH, Chip::Ssd1325) => cx.fits("VCOMH level", value & 0x3F, 0x1F),
        (VCOMH, _) => cx.fits("VCOMH level", value, 0x07),
        (GPIO, _) => cx.fits("GPIO setting", value, 0x03),
        (FUNCTIONS, _) => _ = cx.in_range("function selection B", value, 0x60..=0x63),
        _ => {}
    }
}
