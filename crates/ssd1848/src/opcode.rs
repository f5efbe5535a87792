//! The chip's size and commands. Parameters follow in the data state.

/// The rows of RAM, and the commons.
pub(crate) const ROWS: u8 = 130;
pub(crate) const SEGMENTS: u16 = 130;

pub(crate) const COLUMN_RANGE: u8 = 0x15;
pub(crate) const SUPPLY: u8 = 0x20;
pub(crate) const NOP: u8 = 0x25;
pub(crate) const FIRST_COMMON: u8 = 0x44;
pub(crate) const WRITE_RAM: u8 = 0x5C;
pub(crate) const READ_RAM: u8 = 0x5D;
pub(crate) const ROW_RANGE: u8 = 0x75;
pub(crate) const CONTRAST_AND_GAIN: u8 = 0x81;
pub(crate) const COMPENSATION: u8 = 0x82;
pub(crate) const SLEEP_OUT: u8 = 0x94;
pub(crate) const SLEEP_IN: u8 = 0x95;
/// Plus 1 for on.
pub(crate) const INVERT: u8 = 0xA6;
pub(crate) const PARTIAL_IN: u8 = 0xA8;
pub(crate) const PARTIAL_OUT: u8 = 0xA9;
pub(crate) const SCROLL_AREA: u8 = 0xAA;
pub(crate) const SCROLL_START: u8 = 0xAB;
pub(crate) const DISPLAY_OFF: u8 = 0xAE;
pub(crate) const DISPLAY_ON: u8 = 0xAF;
pub(crate) const COMMONS: u8 = 0xBB;
pub(crate) const COLUMNS_AND_GRAYS: u8 = 0xBC;
pub(crate) const DUTY: u8 = 0xCA;
pub(crate) const OSCILLATOR_ON: u8 = 0xD1;
pub(crate) const OSCILLATOR_OFF: u8 = 0xD2;
pub(crate) const FRAME: u8 = 0xF2;
pub(crate) const CURRENTS: u8 = 0xF3;
pub(crate) const MODE: u8 = 0xF7;
pub(crate) const READ_STATUS: u8 = 0xF9;
pub(crate) const BIAS: u8 = 0xFB;

/// The switches of [`SUPPLY`].
pub(crate) const REFERENCE_ON: u8 = 0x01;
pub(crate) const REGULATOR_ON: u8 = 0x02;

/// In the first parameter of [`COLUMNS_AND_GRAYS`].
pub(crate) const COLUMNS_REVERSED: u8 = 0x02;
/// In its third.
pub(crate) const FRC: u8 = 0x01;
pub(crate) const FRC_FOUR_FRAMES: u8 = FRC | 0x02;
pub(crate) const FRC_50_75: u8 = 0x04;
pub(crate) const FRC_25_50: u8 = 0x08;
pub(crate) const PWM_COUNTS: u8 = 0x10;

/// Always set in the first parameter of [`FRAME`].
pub(crate) const FRAME_FIXED: u8 = 0x40;
/// In its second.
pub(crate) const FRAME_SLOW_BASE: u8 = 0x80;
pub(crate) const LINES_RUN_ON: u8 = 0x40;

/// The bits that are always set in the parameters of [`CURRENTS`].
pub(crate) const CURRENTS_FIXED: [u8; 4] = [0x80, 0x15, 0x00, 0x80];

/// The parameters of [`MODE`].
pub(crate) const GRAY_MODE: [u8; 3] = [0x00, 0x0E, 0x01];
pub(crate) const MONO_MODE: [u8; 3] = [0x00, 0x0E, 0x41];

/// The bits of the status that hold the contrast trim.
pub(crate) const STATUS_TRIM: u8 = 0x1F;
