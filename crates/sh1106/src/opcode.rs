//! The chip's size and commands. Parameters follow in the command state.

pub(crate) const COLUMNS: u8 = 132;
pub(crate) const ROWS: u8 = 64;
pub(crate) const PAGES: u8 = ROWS / 8;

/// Plus the nibble.
pub(crate) const COLUMN_LOW: u8 = 0x00;
/// Plus the nibble.
pub(crate) const COLUMN_HIGH: u8 = 0x10;
/// Plus the level.
pub(crate) const PUMP_VOLTAGE: u8 = 0x30;
/// Plus the line.
pub(crate) const START_LINE: u8 = 0x40;
pub(crate) const CONTRAST: u8 = 0x81;
pub(crate) const SEGMENTS_NORMAL: u8 = 0xA0;
pub(crate) const SEGMENTS_REVERSED: u8 = 0xA1;
/// Plus 1 for on.
pub(crate) const ALL_ON: u8 = 0xA4;
/// Plus 1 for on.
pub(crate) const INVERT: u8 = 0xA6;
pub(crate) const MULTIPLEX: u8 = 0xA8;
/// Only while the display is off.
pub(crate) const SUPPLY: u8 = 0xAD;
pub(crate) const DISPLAY_OFF: u8 = 0xAE;
pub(crate) const DISPLAY_ON: u8 = 0xAF;
/// Plus the page.
pub(crate) const PAGE: u8 = 0xB0;
pub(crate) const COMMONS_NORMAL: u8 = 0xC0;
pub(crate) const COMMONS_REVERSED: u8 = 0xC8;
pub(crate) const DISPLAY_OFFSET: u8 = 0xD3;
pub(crate) const CLOCK: u8 = 0xD5;
pub(crate) const PRECHARGE: u8 = 0xD9;
pub(crate) const COM_PINS: u8 = 0xDA;
pub(crate) const VCOMH: u8 = 0xDB;
pub(crate) const MODIFY: u8 = 0xE0;
pub(crate) const NOP: u8 = 0xE3;
pub(crate) const END_MODIFY: u8 = 0xEE;

/// The bits of the status.
pub(crate) const STATUS_OFF: u8 = 0x40;
pub(crate) const STATUS_BUSY: u8 = 0x80;
