//! The command set. Second bytes come in the command state.

use super::{Addressing, COLUMNS, PAGES, St7565r};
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
/// One byte or two, by which page of the datasheet is read. Taken as one.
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

fn parameter_count(chip: Chip, opcode: u8) -> usize {
    match (opcode, chip) {
        (VOLUME | BOOSTER, _)
        | (INDICATOR_ON, Chip::St7565r | Chip::Uc1701)
        | (ADVANCED_CONTROL, Chip::Uc1701) => 1,
        _ => 0,
    }
}

fn is_test_mode(chip: Chip, opcode: u8) -> bool {
    matches!(
        (chip, opcode),
        (Chip::St7565r, 0xF0..) | (Chip::St7567, 0xFE..) | (Chip::Uc1701, 0xFB)
    )
}

impl St7565r {
    pub(super) fn command(&mut self, byte: u8, cx: &mut Context<'_>) {
        let (chip, state) = (self.chip, &mut self.state);
        let Some(command) = state.parser.inline(byte, |opcode| parameter_count(chip, opcode), cx)
        else {
            return;
        };
        let Command { opcode, parameters: [value, ..], .. } = command;
        let at = &mut state.addressing;
        match opcode {
            COLUMN_LOW..RESISTOR_RATIO => at.set_column_nibble(opcode, cx),
            PAGE..COMMONS => {
                at.page = opcode - PAGE;
                cx.in_range("page", at.page.into(), 0..=PAGES - 1);
            }
            START_LINE..=LAST_START_LINE => at.start_line = opcode - START_LINE,
            COMMONS..=LAST_COMMONS => at.commons_reversed = bit(opcode, 3),
            MODIFY_BEGIN => at.held_column = Some(at.column),
            MODIFY_END => {
                if let Some(column) = at.held_column.take() {
                    (at.column, at.overrun) = (column, false);
                }
            }
            RESET => *at = Addressing::default(),
            POWER..=LAST_POWER => {
                state.booster = bit(opcode, 2);
                state.regulator_and_follower = bit(opcode, 1) && bit(opcode, 0);
            }
            ADC_NORMAL | ADC_REVERSED => state.segments_reversed = opcode == ADC_REVERSED,
            FOLLOW_RAM | ALL_ON => state.all_on = opcode == ALL_ON,
            NORMAL | INVERSE => state.inverted = opcode == INVERSE,
            DISPLAY_OFF | DISPLAY_ON => state.display_on = opcode == DISPLAY_ON,
            BOOSTER if chip == Chip::St7567 => cx.one_of("booster ratio", value, &[0, 1]),
            BOOSTER => cx.one_of("booster ratio", value, &[0, 1, 3]),
            // These set the contrast and the like, which the plain picture does not show.
            RESISTOR_RATIO..POWER | VOLUME | BIAS_LOW | BIAS_HIGH | NOP => {}
            INDICATOR_OFF | INDICATOR_ON if chip != Chip::St7567 => {}
            ADVANCED_CONTROL if chip == Chip::Uc1701 => {}
            _ if is_test_mode(chip, opcode) => cx.dangerous(opcode, "enters a factory test mode"),
            _ => cx.unknown(opcode),
        }
    }
}

impl Addressing {
    fn set_column_nibble(&mut self, opcode: u8, cx: &mut Context<'_>) {
        if self.held_column.is_some() {
            cx.report(Rule::WrongMode, "the column cannot be set in read-modify-write mode");
        }
        let nibble = opcode & 0x0F;
        self.overrun = false;
        self.column = if opcode < COLUMN_HIGH {
            self.column & 0xF0 | nibble
        } else {
            cx.in_range("upper column nibble", nibble.into(), 0..=(COLUMNS - 1) >> 4);
            self.column & 0x0F | nibble << 4
        };
    }
}
