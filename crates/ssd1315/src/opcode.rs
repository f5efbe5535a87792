//! The chip's size and commands. Parameters follow in the command state.

pub(crate) const COLUMNS: u8 = 128;
pub(crate) const ROWS: u8 = 64;
pub(crate) const PAGES: u8 = ROWS / 8;

/// Plus the nibble. Page mode only.
pub(crate) const COLUMN_LOW: u8 = 0x00;
/// Plus the nibble. Page mode only.
pub(crate) const COLUMN_HIGH: u8 = 0x10;
pub(crate) const ADDRESSING_MODE: u8 = 0x20;
/// Horizontal mode only.
pub(crate) const COLUMN_RANGE: u8 = 0x21;
/// Horizontal mode only.
pub(crate) const PAGE_RANGE: u8 = 0x22;
pub(crate) const FADE: u8 = 0x23;
pub(crate) const SCROLL_RIGHT: u8 = 0x26;
pub(crate) const SCROLL_LEFT: u8 = 0x27;
pub(crate) const SCROLL_UP_RIGHT: u8 = 0x29;
pub(crate) const SCROLL_UP_LEFT: u8 = 0x2A;
pub(crate) const SCROLL_ONCE_RIGHT: u8 = 0x2C;
pub(crate) const SCROLL_ONCE_LEFT: u8 = 0x2D;
pub(crate) const SCROLL_STOP: u8 = 0x2E;
pub(crate) const SCROLL_START: u8 = 0x2F;
/// Plus the line.
pub(crate) const START_LINE: u8 = 0x40;
pub(crate) const CONTRAST: u8 = 0x81;
pub(crate) const CHARGE_PUMP: u8 = 0x8D;
pub(crate) const SEGMENTS_NORMAL: u8 = 0xA0;
pub(crate) const SEGMENTS_REVERSED: u8 = 0xA1;
pub(crate) const SCROLL_AREA: u8 = 0xA3;
/// Plus 1 for on.
pub(crate) const ALL_ON: u8 = 0xA4;
/// Plus 1 for on.
pub(crate) const INVERT: u8 = 0xA6;
pub(crate) const MULTIPLEX: u8 = 0xA8;
pub(crate) const IREF: u8 = 0xAD;
pub(crate) const DISPLAY_OFF: u8 = 0xAE;
pub(crate) const DISPLAY_ON: u8 = 0xAF;
/// Plus the page. Page mode only.
pub(crate) const PAGE: u8 = 0xB0;
pub(crate) const COMMONS_NORMAL: u8 = 0xC0;
pub(crate) const COMMONS_REVERSED: u8 = 0xC8;
pub(crate) const DISPLAY_OFFSET: u8 = 0xD3;
pub(crate) const CLOCK: u8 = 0xD5;
pub(crate) const ZOOM: u8 = 0xD6;
pub(crate) const PRECHARGE: u8 = 0xD9;
pub(crate) const COM_PINS: u8 = 0xDA;
pub(crate) const VCOMH: u8 = 0xDB;
/// SSD1309 only.
pub(crate) const GPIO: u8 = 0xDC;
pub(crate) const NOP: u8 = 0xE3;

/// The parameters of [`ADDRESSING_MODE`].
pub(crate) const HORIZONTAL_MODE: u8 = 0x00;
pub(crate) const PAGE_MODE: u8 = 0x02;

/// The modes of [`FADE`], plus the pace.
pub(crate) const FADE_OFF: u8 = 0x00;
pub(crate) const FADE_OUT: u8 = 0x20;
pub(crate) const FADE_BLINK: u8 = 0x30;

/// The SSD1309's upper two levels of [`VCOMH`].
pub(crate) const VCOMH_78: u8 = 0x34;
pub(crate) const VCOMH_84: u8 = 0x3C;

/// The parameters of the longest command.
pub(crate) const MOST_PARAMETERS: usize = 7;
