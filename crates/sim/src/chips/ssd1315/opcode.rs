//! The opcodes, and which chip has which: pp28-32 and p62, SSD1306B pp27-34, SSD1309 pp27-34,
//! SSD1315 pp37-45.

use crate::chips::lock::LOCK;
use crate::module::Chip;

pub(super) const COLUMN_LOW: u8 = 0x00;
pub(super) const COLUMN_HIGH: u8 = 0x10;
pub(super) const LAST_COLUMN_HIGH: u8 = 0x1F;
pub(super) const ADDRESSING: u8 = 0x20;
pub(super) const COLUMN_SPAN: u8 = 0x21;
pub(super) const PAGE_SPAN: u8 = 0x22;
pub(super) const FADE: u8 = 0x23;
pub(super) const SCROLL_RIGHT: u8 = 0x26;
pub(super) const SCROLL_LEFT: u8 = 0x27;
pub(super) const DIAGONAL_RIGHT: u8 = 0x29;
pub(super) const DIAGONAL_LEFT: u8 = 0x2A;
pub(super) const STEP_RIGHT: u8 = 0x2C;
pub(super) const STEP_LEFT: u8 = 0x2D;
pub(super) const SCROLL_STOP: u8 = 0x2E;
pub(super) const SCROLL_START: u8 = 0x2F;
pub(super) const START_LINE: u8 = 0x40;
pub(super) const LAST_START_LINE: u8 = 0x7F;
pub(super) const CONTRAST: u8 = 0x81;
pub(super) const CHARGE_PUMP: u8 = 0x8D;
pub(super) const SEGMENTS_NORMAL: u8 = 0xA0;
pub(super) const SEGMENTS_REMAPPED: u8 = 0xA1;
pub(super) const SCROLL_AREA: u8 = 0xA3;
pub(super) const FOLLOW_RAM: u8 = 0xA4;
pub(super) const ALL_ON: u8 = 0xA5;
pub(super) const NORMAL: u8 = 0xA6;
pub(super) const INVERSE: u8 = 0xA7;
pub(super) const MULTIPLEX: u8 = 0xA8;
pub(super) const IREF: u8 = 0xAD;
pub(super) const DISPLAY_OFF: u8 = 0xAE;
pub(super) const DISPLAY_ON: u8 = 0xAF;
pub(super) const PAGE: u8 = 0xB0;
pub(super) const LAST_PAGE: u8 = 0xB7;
pub(super) const COMMONS_NORMAL: u8 = 0xC0;
pub(super) const COMMONS_REVERSED: u8 = 0xC8;
pub(super) const OFFSET: u8 = 0xD3;
pub(super) const CLOCK: u8 = 0xD5;
pub(super) const ZOOM: u8 = 0xD6;
pub(super) const PRECHARGE: u8 = 0xD9;
pub(super) const COM_PINS: u8 = 0xDA;
pub(super) const VCOMH: u8 = 0xDB;
pub(super) const GPIO: u8 = 0xDC;
pub(super) const NOP: u8 = 0xE3;

/// `None` if the chip has no such command.
///
/// The SSD1306's datasheet lacks fade, zoom and IREF. They are let pass, as drivers send them to
/// glass that is sold under that name.
pub(super) fn parameter_count(chip: Chip, opcode: u8) -> Option<usize> {
    use Chip::{Ssd1306, Ssd1306b, Ssd1309, Ssd1315};
    Some(match (opcode, chip) {
        (COLUMN_LOW..=LAST_COLUMN_HIGH | START_LINE..=LAST_START_LINE | PAGE..=LAST_PAGE, _)
        | (SCROLL_STOP | SCROLL_START | SEGMENTS_NORMAL | SEGMENTS_REMAPPED | NOP, _)
        | (FOLLOW_RAM..=INVERSE | DISPLAY_OFF | DISPLAY_ON, _)
        | (COMMONS_NORMAL | COMMONS_REVERSED, _) => 0,
        (ADDRESSING | CONTRAST | MULTIPLEX | OFFSET | CLOCK | PRECHARGE | COM_PINS | VCOMH, _)
        | (FADE | CHARGE_PUMP | IREF | ZOOM, Ssd1306 | Ssd1306b | Ssd1315)
        | (GPIO | LOCK, Ssd1309) => 1,
        (COLUMN_SPAN | PAGE_SPAN | SCROLL_AREA, _) => 2,
        (DIAGONAL_RIGHT | DIAGONAL_LEFT, Ssd1306 | Ssd1306b) => 5,
        (DIAGONAL_RIGHT | DIAGONAL_LEFT, _)
        | (SCROLL_RIGHT | SCROLL_LEFT | STEP_RIGHT | STEP_LEFT, Ssd1309) => 7,
        (SCROLL_RIGHT | SCROLL_LEFT, _) | (STEP_RIGHT | STEP_LEFT, Ssd1306b | Ssd1315) => 6,
        _ => return None,
    })
}

/// A parameter that is a small field, without the bits that the chip does not care about. Only the
/// SSD1315 wants those at 0.
pub(super) fn field(chip: Chip, value: u8, mask: u8) -> u8 {
    if chip == Chip::Ssd1315 { value } else { value & mask }
}
