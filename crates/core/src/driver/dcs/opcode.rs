//! The common commands. Parameters follow in the data state, 16-bit ones high byte first.

pub(super) const NOP: u8 = 0x00;
pub(super) const SOFTWARE_RESET: u8 = 0x01;
pub(super) const READ_ID: u8 = 0x04;
pub(super) const READ_STATUS: u8 = 0x09;
pub(super) const READ_POWER_MODE: u8 = 0x0A;
pub(super) const READ_MEMORY_ACCESS: u8 = 0x0B;
pub(super) const READ_DEPTH: u8 = 0x0C;
pub(super) const READ_IMAGE_MODE: u8 = 0x0D;
pub(super) const READ_SIGNAL_MODE: u8 = 0x0E;
pub(super) const READ_DIAGNOSTICS: u8 = 0x0F;
pub(super) const SLEEP_IN: u8 = 0x10;
pub(super) const SLEEP_OUT: u8 = 0x11;
pub(super) const PARTIAL_MODE: u8 = 0x12;
pub(super) const NORMAL_MODE: u8 = 0x13;
/// Plus 1 for on.
pub(super) const INVERT: u8 = 0x20;
pub(super) const GAMMA_CURVE: u8 = 0x26;
/// Plus 1 for on.
pub(super) const DISPLAY: u8 = 0x28;
pub(super) const COLUMN_RANGE: u8 = 0x2A;
pub(super) const ROW_RANGE: u8 = 0x2B;
pub(super) const WRITE_RAM: u8 = 0x2C;
pub(super) const READ_RAM: u8 = 0x2E;
pub(super) const PARTIAL_AREA: u8 = 0x30;
pub(super) const SCROLL_AREA: u8 = 0x33;
pub(super) const TEARING_OFF: u8 = 0x34;
pub(super) const TEARING_ON: u8 = 0x35;
pub(super) const MEMORY_ACCESS: u8 = 0x36;
pub(super) const SCROLL_START: u8 = 0x37;
/// Plus 1 for on.
pub(super) const IDLE: u8 = 0x38;
pub(super) const DEPTH: u8 = 0x3A;
pub(super) const READ_ID1: u8 = 0xDA;
pub(super) const READ_ID2: u8 = 0xDB;
pub(super) const READ_ID3: u8 = 0xDC;

/// The bits of [`MEMORY_ACCESS`]: MY, MX, MV, ML, RGB and MH.
pub(super) const ROWS_REVERSED: u8 = 0x80;
pub(super) const COLUMNS_REVERSED: u8 = 0x40;
pub(super) const AXES_EXCHANGED: u8 = 0x20;
pub(super) const REFRESH_UPWARDS: u8 = 0x10;
pub(super) const BGR: u8 = 0x08;
pub(super) const REFRESH_LEFTWARDS: u8 = 0x04;

/// The parameter of [`DEPTH`] that [`READ_RAM`] asks for.
pub(super) const DEPTH_FOR_READING: u8 = 0x66;

/// TEM, in the parameter of [`TEARING_ON`].
pub(super) const TEARING_LINES: u8 = 0x01;
