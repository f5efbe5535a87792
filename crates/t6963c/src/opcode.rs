//! The chip's commands. Parameters go first, in the data state and low byte first.

pub(crate) const CURSOR_POINTER: u8 = 0x21;
/// Which 2 KiB of RAM hold the glyphs. The module's datasheet misprints it as 23.
pub(crate) const GLYPH_OFFSET: u8 = 0x22;
pub(crate) const ADDRESS_POINTER: u8 = 0x24;
pub(crate) const TEXT_HOME: u8 = 0x40;
pub(crate) const TEXT_AREA: u8 = 0x41;
pub(crate) const GRAPHIC_HOME: u8 = 0x42;
pub(crate) const GRAPHIC_AREA: u8 = 0x43;
/// RA6963 only.
pub(crate) const BLINK_TIME: u8 = 0x50;
/// RA6963 only.
pub(crate) const CURSOR_AUTO_MOVE: u8 = 0x60;
/// RA6963 only.
pub(crate) const ROM_FONT: u8 = 0x70;
/// Plus a `Blend` and a `Font`.
pub(crate) const MODE: u8 = 0x80;
/// Plus the `Layers` and a `Cursor`. Alone, it blanks the glass.
pub(crate) const DISPLAY: u8 = 0x90;
/// Plus the lines less one.
pub(crate) const CURSOR_PATTERN: u8 = 0xA0;
pub(crate) const AUTO_WRITE: u8 = 0xB0;
pub(crate) const AUTO_READ: u8 = 0xB1;
pub(crate) const AUTO_RESET: u8 = 0xB2;
/// Plus a step of the pointer.
pub(crate) const WRITE: u8 = 0xC0;
/// Plus a step of the pointer.
pub(crate) const READ: u8 = 0xC1;
/// RA6963 only.
pub(crate) const REVERSE: u8 = 0xD0;
pub(crate) const SCREEN_PEEK: u8 = 0xE0;
pub(crate) const SCREEN_COPY: u8 = 0xE8;
/// Plus the bit.
pub(crate) const BIT_RESET: u8 = 0xF0;
/// Plus the bit.
pub(crate) const BIT_SET: u8 = 0xF8;

/// The steps of the pointer after [`WRITE`] and [`READ`].
pub(crate) const INCREMENT: u8 = 0x00;
pub(crate) const DECREMENT: u8 = 0x02;
pub(crate) const STAY: u8 = 0x04;

/// The bits of the status.
pub(crate) mod status {
    /// STA0 and STA1, which must be checked together. They mean nothing in an auto mode.
    pub(crate) const READY: u8 = 0x03;
    pub(crate) const AUTO_READ_READY: u8 = 0x04;
    pub(crate) const AUTO_WRITE_READY: u8 = 0x08;
    pub(crate) const OPERATING: u8 = 0x20;
    pub(crate) const SCREEN_ERROR: u8 = 0x40;
    pub(crate) const BLINK_SHOWN: u8 = 0x80;
}
