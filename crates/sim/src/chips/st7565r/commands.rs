//! The command set (p50, ST7567 p21, ST7567S p33, UC1701X p12).
//!
//! Second bytes come in the command state.

use super::addressing::{Addressing, PAGES, Wrap};
use super::{Contrast, Reply, St7565r};
use crate::chips::parser::Command;
use crate::chips::{Context, bit};
use crate::module::Chip;
use crate::rule::Rule;

const COLUMN_LOW: u8 = 0x00;
const COLUMN_HIGH: u8 = 0x10;
const RESISTOR_RATIO: u8 = 0x20;
const POWER: u8 = 0x28;
const LAST_POWER: u8 = 0x2F;
const START_LINE: u8 = 0x40;
const LAST_START_LINE: u8 = 0x7F;
const VOLUME: u8 = 0x81;
const ADC_NORMAL: u8 = 0xA0;
const ADC_REVERSED: u8 = 0xA1;
const BIAS_LOW: u8 = 0xA2;
const BIAS_HIGH: u8 = 0xA3;
const FOLLOW_RAM: u8 = 0xA4;
const ALL_ON: u8 = 0xA5;
const NORMAL: u8 = 0xA6;
const INVERSE: u8 = 0xA7;
/// One byte by p46, and two by p47. Taken as one.
const INDICATOR_OFF: u8 = 0xAC;
const INDICATOR_ON: u8 = 0xAD;
const DISPLAY_OFF: u8 = 0xAE;
const DISPLAY_ON: u8 = 0xAF;
const PAGE: u8 = 0xB0;
const COMMONS: u8 = 0xC0;
const LAST_COMMONS: u8 = 0xCF;
const MODIFY_BEGIN: u8 = 0xE0;
const RESET: u8 = 0xE2;
const NOP: u8 = 0xE3;
const MODIFY_END: u8 = 0xEE;
const BOOSTER: u8 = 0xF8;
const ADVANCED_CONTROL: u8 = 0xFA;
const READ_STATUS: u8 = 0xFC;
const READ_RAM: u8 = 0xFD;

const MAX_VOLUME: u8 = 0x3F;
/// By resistor ratio, the highest volume that keeps a UC1701 within its 11.5 V (UC1701X pp19, 38).
const UC1701_MAX_VOLUMES: [u8; 8] = [63, 63, 63, 63, 63, 62, 48, 37];

fn parameter_count(chip: Chip, opcode: u8) -> usize {
    match (opcode, chip) {
        (VOLUME | BOOSTER, _)
        | (INDICATOR_ON, Chip::St7565r | Chip::Uc1701)
        | (ADVANCED_CONTROL.., Chip::Uc1701) => 1,
        _ => 0,
    }
}

/// p48, ST7567 p28, UC1701X p17.
const fn booster_ratios(chip: Chip) -> &'static [u8] {
    match chip {
        Chip::St7565r => &[0, 1, 3],
        Chip::Uc1701 => &[0, 1, 2, 3],
        _ => &[0, 1],
    }
}

fn is_test_mode(chip: Chip, opcode: u8) -> bool {
    matches!(
        (chip, opcode),
        (Chip::St7565r, 0xF0..) | (Chip::St7567, 0xFE..) | (Chip::Uc1701, 0xFB..)
    )
}

impl St7565r {
    pub(super) fn command(&mut self, byte: u8, cx: &mut Context<'_>) {
        let (chip, state) = (self.chip, &mut self.state);
        state.reply = None;
        let Some(command) = state.parser.inline(byte, |opcode| parameter_count(chip, opcode), cx)
        else {
            return;
        };
        let Command { opcode, parameters: [value, ..], .. } = command;
        let at = &mut state.addressing;
        match opcode {
            COLUMN_LOW..COLUMN_HIGH => at.set_column(at.column & 0xF0 | opcode),
            COLUMN_HIGH..RESISTOR_RATIO => at.set_upper_column(opcode - COLUMN_HIGH, cx),
            PAGE..COMMONS => {
                at.page = opcode - PAGE;
                cx.in_range("page", at.page.into(), 0..=PAGES - 1);
            }
            START_LINE..=LAST_START_LINE => at.start_line = opcode - START_LINE,
            COMMONS..=LAST_COMMONS => at.commons_reversed = bit(opcode, 3),
            MODIFY_BEGIN => at.held_column = Some(at.column),
            MODIFY_END => {
                if let Some(column) = at.held_column.take() {
                    at.set_column(column);
                }
            }
            RESET => {
                (*at, state.contrast) = (Addressing::default(), Contrast::default());
                // The UC1701 keeps its other registers (UC1701X p31), but stops driving the glass
                // and drains its capacitors until the display is switched on (p32).
                state.display_on &= chip != Chip::Uc1701;
            }
            POWER..=LAST_POWER => {
                state.booster = bit(opcode, 2);
                state.regulator_and_follower = bit(opcode, 1) && bit(opcode, 0);
            }
            ADC_NORMAL | ADC_REVERSED => state.segments_reversed = opcode == ADC_REVERSED,
            FOLLOW_RAM | ALL_ON => state.all_on = opcode == ALL_ON,
            NORMAL | INVERSE => state.inverted = opcode == INVERSE,
            DISPLAY_OFF | DISPLAY_ON => state.display_on = opcode == DISPLAY_ON,
            RESISTOR_RATIO..POWER => state.contrast.ratio = opcode - RESISTOR_RATIO,
            VOLUME => {
                cx.in_range("volume", value, 0..=MAX_VOLUME);
                state.contrast.volume = value & MAX_VOLUME;
            }
            BOOSTER => cx.one_of("booster ratio", value, booster_ratios(chip)),
            BIAS_LOW | BIAS_HIGH | NOP => {}
            INDICATOR_ON if chip == Chip::St7565r => _ = cx.in_range("indicator", value, 0..=3),
            INDICATOR_OFF | INDICATOR_ON if matches!(chip, Chip::St7565r | Chip::Uc1701) => {}
            ADVANCED_CONTROL if chip == Chip::Uc1701 => {
                // UC1701X p17.
                cx.one_of("the fixed bits of advanced control", value & 0x7C, &[0x10]);
                state.wrap = match (bit(value, 1), bit(value, 0)) {
                    (false, _) => Wrap::Never,
                    (true, false) => Wrap::Column,
                    (true, true) => Wrap::ColumnAndPage,
                };
            }
            READ_STATUS if chip == Chip::St7567s => state.reply = Some((Reply::Status, false)),
            READ_RAM if chip == Chip::St7567s => state.reply = Some((Reply::Ram, false)),
            _ if is_test_mode(chip, opcode) => cx.dangerous(opcode, "enters a factory test mode"),
            _ => cx.unknown(opcode),
        }
        // Not at the ratio, which is sent before the volume that goes with it.
        if matches!(opcode, VOLUME | DISPLAY_ON) && chip == Chip::Uc1701 && state.display_on {
            let Contrast { ratio, volume } = state.contrast;
            if volume > UC1701_MAX_VOLUMES[usize::from(ratio)] {
                cx.report(
                    Rule::OutOfRange,
                    format_args!("VLCD exceeds 11.5 V at ratio {ratio} and volume {volume:02X}"),
                );
            }
        }
    }
}
