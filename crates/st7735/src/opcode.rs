//! The chip's commands. Parameters follow in the data state, 16-bit ones high byte first.

pub(crate) const NOP: u8 = 0x00;
pub(crate) const SOFTWARE_RESET: u8 = 0x01;
pub(crate) const READ_ID: u8 = 0x04;
pub(crate) const READ_STATUS: u8 = 0x09;
pub(crate) const READ_POWER_MODE: u8 = 0x0A;
pub(crate) const READ_MEMORY_ACCESS: u8 = 0x0B;
pub(crate) const READ_DEPTH: u8 = 0x0C;
pub(crate) const READ_IMAGE_MODE: u8 = 0x0D;
pub(crate) const READ_SIGNAL_MODE: u8 = 0x0E;
pub(crate) const READ_DIAGNOSTICS: u8 = 0x0F;
pub(crate) const SLEEP_IN: u8 = 0x10;
pub(crate) const SLEEP_OUT: u8 = 0x11;
pub(crate) const PARTIAL_MODE: u8 = 0x12;
pub(crate) const NORMAL_MODE: u8 = 0x13;
/// Plus 1 for on.
pub(crate) const INVERT: u8 = 0x20;
pub(crate) const GAMMA_CURVE: u8 = 0x26;
/// Plus 1 for on.
pub(crate) const DISPLAY: u8 = 0x28;
pub(crate) const COLUMN_RANGE: u8 = 0x2A;
pub(crate) const ROW_RANGE: u8 = 0x2B;
pub(crate) const WRITE_RAM: u8 = 0x2C;
pub(crate) const COLOR_TABLE: u8 = 0x2D;
pub(crate) const READ_RAM: u8 = 0x2E;
pub(crate) const PARTIAL_AREA: u8 = 0x30;
pub(crate) const SCROLL_AREA: u8 = 0x33;
pub(crate) const TEARING_OFF: u8 = 0x34;
pub(crate) const TEARING_ON: u8 = 0x35;
pub(crate) const MEMORY_ACCESS: u8 = 0x36;
pub(crate) const SCROLL_START: u8 = 0x37;
pub(crate) const IDLE_OFF: u8 = 0x38;
pub(crate) const IDLE_ON: u8 = 0x39;
pub(crate) const DEPTH: u8 = 0x3A;
pub(crate) const FRAME_RATE_NORMAL: u8 = 0xB1;
pub(crate) const FRAME_RATE_IDLE: u8 = 0xB2;
pub(crate) const FRAME_RATE_PARTIAL: u8 = 0xB3;
pub(crate) const INVERSION_CONTROL: u8 = 0xB4;
pub(crate) const OUTPUT_TIMING: u8 = 0xB6;
pub(crate) const POWER_REFERENCE: u8 = 0xC0;
pub(crate) const POWER_GATES: u8 = 0xC1;
pub(crate) const POWER_NORMAL: u8 = 0xC2;
pub(crate) const POWER_IDLE: u8 = 0xC3;
pub(crate) const POWER_PARTIAL: u8 = 0xC4;
pub(crate) const VCOM: u8 = 0xC5;
pub(crate) const READ_ID1: u8 = 0xDA;
pub(crate) const READ_ID2: u8 = 0xDB;
pub(crate) const READ_ID3: u8 = 0xDC;
pub(crate) const GAMMA_POSITIVE: u8 = 0xE0;
pub(crate) const GAMMA_NEGATIVE: u8 = 0xE1;
pub(crate) const POWER_PUMP: u8 = 0xFC;

/// The commands from here up tune the panel. Those below it are common to all variants.
pub(crate) const FIRST_PANEL_COMMAND: u8 = 0xB0;

/// The commands that burn, stage, override or unlock the non-volatile trim and IDs.
pub(crate) const NON_VOLATILE: [u8; 8] = [0xC7, 0xD1, 0xD2, 0xD9, 0xDE, 0xDF, 0xF0, 0xF1];

/// The bits of [`MEMORY_ACCESS`]: MY, MX, MV, ML, RGB and MH.
pub(crate) const ROWS_REVERSED: u8 = 0x80;
pub(crate) const COLUMNS_REVERSED: u8 = 0x40;
pub(crate) const AXES_EXCHANGED: u8 = 0x20;
pub(crate) const REFRESH_UPWARDS: u8 = 0x10;
pub(crate) const BGR: u8 = 0x08;
pub(crate) const REFRESH_LEFTWARDS: u8 = 0x04;

/// The parameter of [`DEPTH`] that [`READ_RAM`] asks for.
pub(crate) const DEPTH_FOR_READING: u8 = 0x66;

/// The parameters of [`TEARING_ON`].
pub(crate) const TEARING_FRAMES: u8 = 0x00;
pub(crate) const TEARING_LINES: u8 = 0x01;
