//! The command set. Parameters come in the data state.

use std::time::Duration;

use super::scan::{Area, BLOCK, THIRDS};
use super::{COLUMNS, ROWS, Ssd1848, Transfer};
use crate::chips::parser::Command;
use crate::chips::window::Counter;
use crate::chips::{Context, bit};
use crate::rule::Rule;

const COLUMN_SPAN: u8 = 0x15;
const POWER: u8 = 0x20;
const NOP: u8 = 0x25;
const FIRST_LINE: u8 = 0x44;
const WRITE: u8 = 0x5C;
const READ: u8 = 0x5D;
const ROW_SPAN: u8 = 0x75;
const CONTRAST: u8 = 0x81;
const TEMPERATURE: u8 = 0x82;
const WAKE: u8 = 0x94;
const SLEEP: u8 = 0x95;
const NORMAL: u8 = 0xA6;
const INVERSE: u8 = 0xA7;
const PARTIAL_ON: u8 = 0xA8;
const PARTIAL_OFF: u8 = 0xA9;
const SCROLL_AREA: u8 = 0xAA;
const SCROLL_START: u8 = 0xAB;
const DISPLAY_OFF: u8 = 0xAE;
const DISPLAY_ON: u8 = 0xAF;
const COM_DIRECTION: u8 = 0xBB;
const DATA_CONTROL: u8 = 0xBC;
const DUTY: u8 = 0xCA;
const OSCILLATOR_ON: u8 = 0xD1;
const OSCILLATOR_OFF: u8 = 0xD2;
const FRAME_RATE: u8 = 0xF2;
const BIAS_CURRENT: u8 = 0xF3;
const OTP_SETUP: u8 = 0xF6;
const PIXEL_MODE: u8 = 0xF7;
const OTP_PROGRAM: u8 = 0xF8;
const OTP_READ: u8 = 0xF9;
pub(crate) const BIAS_AND_LOCK: u8 = 0xFB;

const MAX_ROW: u8 = ROWS as u8 - 1;
const MAX_BLOCK: u8 = MAX_ROW / BLOCK as u8;
/// The shortest wait that any source has after leaving sleep.
const WAKE_TIME: Duration = Duration::from_millis(5);

/// `None` if the chip has no such command.
fn parameter_count(opcode: u8) -> Option<usize> {
    Some(match opcode {
        NOP | WRITE | READ | WAKE | SLEEP | NORMAL | INVERSE | PARTIAL_OFF | DISPLAY_OFF
        | DISPLAY_ON | OSCILLATOR_ON | OSCILLATOR_OFF | OTP_PROGRAM | OTP_READ => 0,
        POWER | FIRST_LINE | TEMPERATURE | SCROLL_START | COM_DIRECTION | BIAS_AND_LOCK => 1,
        COLUMN_SPAN | ROW_SPAN | CONTRAST | PARTIAL_ON | FRAME_RATE | OTP_SETUP => 2,
        DATA_CONTROL | DUTY | PIXEL_MODE => 3,
        SCROLL_AREA | BIAS_CURRENT => 4,
        _ => return None,
    })
}

impl Ssd1848 {
    pub(super) fn command(&mut self, byte: u8, cx: &mut Context<'_>) {
        let state = &mut self.state;
        let command = if state.locked && state.parser.is_waiting() {
            // The datasheet's hint at unlocking: the parameter goes in the command state.
            state.parser.parameter(byte, cx)
        } else if state.locked && byte != BIAS_AND_LOCK {
            let message = format_args!("the chip is locked, and ignores command {byte:02X}");
            return cx.report(Rule::WrongMode, message);
        } else {
            state.parser.interrupt(cx);
            state.transfer = Transfer::Parameters;
            let Some(count) = parameter_count(byte) else {
                state.parser.skip();
                return cx.unknown(byte);
            };
            state.parser.begin(byte, count)
        };
        if let Some(command) = command {
            self.execute(&command, cx);
        }
    }

    pub(super) fn execute(&mut self, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters: [first, second, third, ..], .. } = command;
        let state = &mut self.state;
        let scan = &mut state.scan;
        match opcode {
            COLUMN_SPAN => {
                cx.span("columns", [first, second], COLUMNS as u8 - 1);
                state.window.column = Counter::new(first, second);
                state.placed[0] = true;
            }
            ROW_SPAN => {
                cx.span("rows", [first, second], MAX_ROW);
                state.window.row = Counter::new(first, second);
                state.placed[1] = true;
            }
            WRITE | READ => {
                state.window.rewind();
                state.transfer =
                    if opcode == WRITE { Transfer::Write } else { Transfer::DummyRead };
            }
            DATA_CONTROL => {
                // Bit 3 is an "inverse scan direction" that no source explains. It is ignored.
                state.rows_reversed = bit(first, 0);
                state.columns_reversed = bit(first, 1);
                state.downwards = bit(first, 2);
                scan.grays = grays(second, third, cx);
            }
            PIXEL_MODE => {
                // Nothing says how one mode shows what the other wrote, so it shows garbage.
                if state.mono != bit(third, 6) {
                    self.ram = self.noise.bytes(self.ram.len());
                }
                state.mono = bit(third, 6);
            }
            COM_DIRECTION => {
                cx.in_range("COM direction", first, 0..=3);
                (scan.first_half_reversed, scan.second_half_reversed) =
                    (bit(first, 1), bit(first, 0));
            }
            FIRST_LINE => {
                cx.in_range("first COM line", first, 0..=MAX_ROW);
                scan.first_line = usize::from(first) % ROWS;
            }
            DUTY => {
                cx.in_range("duty", second, 3..=MAX_BLOCK);
                scan.duty = block_end(second);
            }
            PARTIAL_ON => {
                cx.one_of("partial display start", first, &[0]);
                cx.in_range("partial display end", second, 0..=MAX_ROW);
                scan.partial_end = Some(second.into());
            }
            PARTIAL_OFF => scan.partial_end = None,
            SCROLL_AREA => scan.area = area(command, cx),
            SCROLL_START => {
                cx.in_range("scroll start block", first, 0..=MAX_BLOCK);
                scan.scroll_start = usize::from(first) * BLOCK;
            }
            NORMAL | INVERSE => scan.inverted = opcode == INVERSE,
            DISPLAY_OFF | DISPLAY_ON => state.display_on = opcode == DISPLAY_ON,
            OSCILLATOR_ON | OSCILLATOR_OFF => state.oscillator = opcode == OSCILLATOR_ON,
            SLEEP => state.awake = false,
            WAKE if !state.awake => {
                (state.awake, state.busy) = (true, cx.wait(WAKE_TIME, "the wake"))
            }
            POWER => {
                cx.in_range("power setting", first, 0..=0x0F);
                state.supplies = bit(first, 0) && bit(first, 1);
            }
            CONTRAST => {
                cx.in_range("contrast", first, 0..=0x3F);
                cx.in_range("regulator gain", second, 0..=7);
            }
            TEMPERATURE => _ = cx.in_range("temperature coefficient", first, 0..=3),
            BIAS_AND_LOCK => {
                cx.in_range("bias", first & 0x7F, 0..=9);
                state.locked = bit(first, 7);
                if state.locked {
                    cx.dangerous(opcode, "with bit 7 set locks the chip");
                }
            }
            OTP_SETUP if bit(first, 7) => cx.dangerous(opcode, "with bit 7 set arms the OTP"),
            OTP_PROGRAM => cx.dangerous(opcode, "burns the contrast trim into OTP"),
            // The other settings are analogue, and the plain picture does not show them.
            _ => {}
        }
    }
}

/// The row after the last of `block`.
fn block_end(block: u8) -> usize {
    ROWS.min((usize::from(block) + 1) * BLOCK)
}

/// The darkness of the two grays, from the last two parameters of the data control command.
fn grays(counts: u8, method: u8, cx: &mut Context<'_>) -> [u8; 2] {
    const QUARTERS: [[u8; 2]; 3] = [[64, 191], [128, 191], [64, 128]];
    const FULL_COUNT: u8 = 15;
    let (frc, four_frames, own_counts) = (bit(method, 0), bit(method, 1), bit(method, 4));
    if frc && four_frames {
        let levels = method >> 2 & 3;
        cx.in_range("FRC levels", levels, 0..=2);
        QUARTERS.get(usize::from(levels)).copied().unwrap_or(THIRDS)
    } else if !frc && own_counts {
        let light = (counts & 7) + 1;
        let dark = light + (counts >> 3 & 7) + 1;
        cx.in_range("dark gray count", dark, 0..=FULL_COUNT);
        [light, dark].map(|count| count.saturating_mul(u8::MAX / FULL_COUNT))
    } else {
        THIRDS
    }
}

fn area(command: &Command, cx: &mut Context<'_>) -> Area {
    let [top, bottom, last_on_glass, kind, ..] = command.parameters;
    cx.span("scrolling blocks", [top, bottom], MAX_BLOCK);
    cx.in_range("specified blocks", last_on_glass, 0..=MAX_BLOCK);
    let (reaches_top, reaches_bottom) = (bit(kind, 0), bit(kind, 1));
    Area {
        top: if reaches_top { 0 } else { usize::from(top) * BLOCK },
        // The reset values have a bottom block of 0, and must show all of the RAM.
        ram_end: if bottom == 0 && reaches_bottom { ROWS } else { block_end(bottom) },
        glass_end: if reaches_bottom { ROWS } else { block_end(last_on_glass) },
    }
}
