//! The chip's commands. A second byte follows in the command state.

/// Plus the nibble.
pub(crate) const COLUMN_LOW: u8 = 0x00;
/// Plus the nibble.
pub(crate) const COLUMN_HIGH: u8 = 0x10;
/// Plus the ratio.
pub(crate) const RATIO: u8 = 0x20;
/// Plus the circuits that run.
pub(crate) const POWER_CONTROL: u8 = 0x28;
/// Plus the line.
pub(crate) const START_LINE: u8 = 0x40;
pub(crate) const VOLUME: u8 = 0x81;
/// Plus 1 for reversed.
pub(crate) const SEGMENTS: u8 = 0xA0;
/// Plus 1 for 1/7.
pub(crate) const BIAS: u8 = 0xA2;
pub(crate) const ALL_POINTS_OFF: u8 = 0xA4;
/// While the display is off, this enters power save.
pub(crate) const ALL_POINTS_ON: u8 = 0xA5;
/// Plus 1 for on.
pub(crate) const INVERT: u8 = 0xA6;
/// Plus 1 for on.
pub(crate) const INDICATOR: u8 = 0xAC;
pub(crate) const DISPLAY_OFF: u8 = 0xAE;
pub(crate) const DISPLAY_ON: u8 = 0xAF;
/// Plus the page.
pub(crate) const PAGE: u8 = 0xB0;
pub(crate) const COMMONS_NORMAL: u8 = 0xC0;
pub(crate) const COMMONS_REVERSED: u8 = 0xC8;
pub(crate) const MODIFY_START: u8 = 0xE0;
pub(crate) const RESET: u8 = 0xE2;
pub(crate) const NOP: u8 = 0xE3;
pub(crate) const MODIFY_END: u8 = 0xEE;
pub(crate) const BOOSTER: u8 = 0xF8;
/// UC1701 only: the temperature slope and the wrapping of addresses.
pub(crate) const ADVANCED: u8 = 0xFA;
pub(crate) const ADVANCED_AT_RESET: u8 = 0x90;

/// Feeds a command that may still be waiting for its second byte. It is the lowest value of each,
/// where [`NOP`] would select the 6x booster. As an opcode it only moves the column.
pub(crate) const FILLER: u8 = COLUMN_LOW;

/// The circuits of [`POWER_CONTROL`].
pub(crate) const BOOSTER_ON: u8 = 0x04;
pub(crate) const REGULATOR_ON: u8 = 0x02;
pub(crate) const FOLLOWER_ON: u8 = 0x01;

/// The bits of the status.
pub(crate) const STATUS_BUSY: u8 = 0x80;
pub(crate) const STATUS_ADC: u8 = 0x40;
pub(crate) const STATUS_OFF: u8 = 0x20;
pub(crate) const STATUS_RESET: u8 = 0x10;
