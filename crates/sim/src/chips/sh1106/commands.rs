//! The command set (pp19-31). Parameters come in the command state.

use super::State;
use crate::chips::parser::Command;
use crate::chips::{Context, bit};
use crate::rule::{Harm, Rule};

const SET_LOWER_COLUMN: u8 = 0x00;
const SET_HIGHER_COLUMN: u8 = 0x10;
const LAST_HIGHER_COLUMN: u8 = 0x1F;
const SSD1306_COLUMNS: u8 = 0x21;
const SSD1306_PAGES: u8 = 0x22;
const PUMP_6V4: u8 = 0x30;
const PUMP_9V0: u8 = 0x33;
const SET_START_LINE: u8 = 0x40;
const LAST_START_LINE: u8 = 0x7F;
const SET_CONTRAST: u8 = 0x81;
const ADC_NORMAL: u8 = 0xA0;
const ADC_REVERSE: u8 = 0xA1;
const ENTIRE_OFF: u8 = 0xA4;
const ENTIRE_ON: u8 = 0xA5;
const NORMAL_DISPLAY: u8 = 0xA6;
const REVERSE_DISPLAY: u8 = 0xA7;
const SET_MULTIPLEX: u8 = 0xA8;
const SET_DC_DC: u8 = 0xAD;
const DISPLAY_OFF: u8 = 0xAE;
const DISPLAY_ON: u8 = 0xAF;
const SET_PAGE: u8 = 0xB0;
const LAST_PAGE: u8 = 0xB7;
/// Bit 3 reverses the scan, and the bits below it do not matter.
const SET_SCAN: u8 = 0xC0;
const LAST_SCAN: u8 = 0xCF;
const SET_OFFSET: u8 = 0xD3;
const SET_CLOCK: u8 = 0xD5;
const SET_CHARGE_PERIODS: u8 = 0xD9;
const SET_COMMON_PADS: u8 = 0xDA;
const SET_VCOM: u8 = 0xDB;
const READ_MODIFY_WRITE: u8 = 0xE0;
const NOP: u8 = 0xE3;
const END: u8 = 0xEE;

pub(super) fn parameter_count(opcode: u8) -> usize {
    usize::from(matches!(
        opcode,
        SET_CONTRAST
            | SET_MULTIPLEX
            | SET_DC_DC
            | SET_OFFSET
            | SET_CLOCK
            | SET_CHARGE_PERIODS
            | SET_COMMON_PADS
            | SET_VCOM
    ))
}

impl State {
    pub(super) fn execute(&mut self, command: &Command, cx: &mut Context<'_>) {
        let &Command { opcode, parameters: [value, ..], .. } = command;
        match opcode {
            SET_LOWER_COLUMN..SET_HIGHER_COLUMN => self.set_column(self.column & 0xF0 | opcode),
            SET_HIGHER_COLUMN..=LAST_HIGHER_COLUMN => {
                self.set_column(self.column & 0x0F | opcode << 4)
            }
            SET_PAGE..=LAST_PAGE => (self.page, self.at_end) = (opcode - SET_PAGE, 0),
            READ_MODIFY_WRITE => self.held_column = Some(self.column),
            END => {
                if let Some(column) = self.held_column.take() {
                    self.set_column(column);
                }
            }
            SET_START_LINE..=LAST_START_LINE => {
                self.commons.start_line = (opcode - SET_START_LINE).into()
            }
            SET_SCAN..=LAST_SCAN => self.commons.reversed = bit(opcode, 3),
            SET_MULTIPLEX => self.commons.set_multiplex(value, 1, cx),
            SET_OFFSET => self.commons.set_offset(value, cx),
            SET_COMMON_PADS => {
                cx.one_of("COM pin layout", value, &[0x02, 0x12]);
                self.commons.set_alternating(bit(value, 4));
            }
            ADC_NORMAL | ADC_REVERSE => self.segments_reversed = opcode == ADC_REVERSE,
            ENTIRE_OFF | ENTIRE_ON => self.all_on = opcode == ENTIRE_ON,
            NORMAL_DISPLAY | REVERSE_DISPLAY => self.inverted = opcode == REVERSE_DISPLAY,
            SET_DC_DC => self.set_converter(value, cx),
            DISPLAY_OFF | DISPLAY_ON => {
                self.switch.set(opcode == DISPLAY_ON, cx.now);
                self.converter_running = self.switch.is_on() && self.converter_enabled;
            }
            SET_CHARGE_PERIODS => _ = cx.phases(value),
            // Every value of these is valid, and the plain picture shows none.
            PUMP_6V4..=PUMP_9V0 | SET_CONTRAST | SET_CLOCK | SET_VCOM | NOP => {}
            SSD1306_COLUMNS | SSD1306_PAGES => cx.report(
                Rule::UnknownOpcode.doing(Harm::Spoils),
                format_args!("the chip has no command {opcode:02X}, which is the SSD1306's window"),
            ),
            _ => cx.unknown(opcode),
        }
    }

    fn set_column(&mut self, column: u8) {
        (self.column, self.at_end) = (column, 0);
    }

    /// p22.
    fn set_converter(&mut self, value: u8, cx: &mut Context<'_>) {
        cx.one_of("DC-DC setting", value, &[0x8A, 0x8B]);
        if self.switch.is_on() {
            cx.report(
                Rule::WrongMode.doing(Harm::Harmless),
                "the DC-DC converter may be set only with the display off",
            );
        }
        self.converter_enabled = bit(value, 0);
        self.converter_running &= self.converter_enabled;
    }
}
