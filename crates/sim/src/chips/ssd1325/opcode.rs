//! The opcodes, and which chip has which: SSD1325 pp32-36, SSD1327 pp33-37.

use crate::chips::lock::LOCK;
use crate::module::Chip;

pub(super) const COLUMN_SPAN: u8 = 0x15;
pub(super) const SCROLL_RIGHT: u8 = 0x26;
pub(super) const SCROLL_STOP: u8 = 0x2E;
pub(super) const SCROLL_START: u8 = 0x2F;
pub(super) const ROW_SPAN: u8 = 0x75;
pub(super) const CONTRAST: u8 = 0x81;
pub(super) const REMAP: u8 = 0xA0;
pub(super) const START_LINE: u8 = 0xA1;
pub(super) const OFFSET: u8 = 0xA2;
pub(super) const NORMAL: u8 = 0xA4;
pub(super) const ALL_ON: u8 = 0xA5;
pub(super) const ALL_OFF: u8 = 0xA6;
pub(super) const INVERSE: u8 = 0xA7;
pub(super) const MULTIPLEX: u8 = 0xA8;
pub(super) const DISPLAY_OFF: u8 = 0xAE;
pub(super) const DISPLAY_ON: u8 = 0xAF;
pub(super) const PHASES: u8 = 0xB1;
pub(super) const CLOCK: u8 = 0xB3;
pub(super) const GRAY_TABLE: u8 = 0xB8;
pub(super) const PRECHARGE_VOLTAGE: u8 = 0xBC;
pub(super) const VCOMH: u8 = 0xBE;

// SSD1325 only.
pub(super) const GRAPHICS_OPTIONS: u8 = 0x23;
pub(super) const RECTANGLE: u8 = 0x24;
pub(super) const COPY: u8 = 0x25;
pub(super) const QUARTER_CURRENT: u8 = 0x84;
pub(super) const FULL_CURRENT: u8 = 0x86;
pub(super) const MASTER_CONFIGURATION: u8 = 0xAD;
pub(super) const COMPENSATION: u8 = 0xB0;
pub(super) const ROW_PERIOD: u8 = 0xB2;
pub(super) const COMPENSATION_LEVEL: u8 = 0xB4;
pub(super) const VSL: u8 = 0xBF;
pub(super) const NOP: u8 = 0xE3;

// SSD1327 only.
pub(super) const SCROLL_LEFT: u8 = 0x27;
pub(super) const REGULATOR: u8 = 0xAB;
pub(super) const GPIO: u8 = 0xB5;
pub(super) const SECOND_PRECHARGE: u8 = 0xB6;
pub(super) const LINEAR_GRAYS: u8 = 0xB9;
pub(super) const FUNCTIONS: u8 = 0xD5;
pub(super) const ALSO_NOP: u8 = 0xBB;

/// `None` if the chip has no such command. The SSD1327 takes the current ranges and the row
/// period as commands of one byte that do nothing.
pub(super) fn parameter_count(chip: Chip, opcode: u8) -> Option<usize> {
    use Chip::{Ssd1325, Ssd1327};
    Some(match (opcode, chip) {
        (SCROLL_STOP | SCROLL_START | NORMAL..=INVERSE | DISPLAY_OFF | DISPLAY_ON, _)
        | (QUARTER_CURRENT..=FULL_CURRENT, _)
        | (NOP, Ssd1325)
        | (LINEAR_GRAYS | ROW_PERIOD | ALSO_NOP, Ssd1327) => 0,
        (CONTRAST | REMAP | START_LINE | OFFSET | MULTIPLEX | PHASES | CLOCK, _)
        | (PRECHARGE_VOLTAGE | VCOMH, _)
        | (GRAPHICS_OPTIONS | MASTER_CONFIGURATION | COMPENSATION | COMPENSATION_LEVEL, Ssd1325)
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
