//! The chips' sizes and commands. Parameters follow in the command state.

/// The bytes in a row of RAM, two pixels each.
pub(crate) const COLUMNS: u8 = 64;

/// The levels that light a dot, 1 to 15.
pub(crate) const LEVELS: usize = 15;

pub(crate) const COLUMN_RANGE: u8 = 0x15;
pub(crate) const SCROLL_STOP: u8 = 0x2E;
pub(crate) const SCROLL_START: u8 = 0x2F;
pub(crate) const ROW_RANGE: u8 = 0x75;
pub(crate) const CONTRAST: u8 = 0x81;
pub(crate) const REMAP: u8 = 0xA0;
pub(crate) const START_LINE: u8 = 0xA1;
pub(crate) const DISPLAY_OFFSET: u8 = 0xA2;
pub(crate) const NORMAL: u8 = 0xA4;
pub(crate) const ALL_ON: u8 = 0xA5;
pub(crate) const ALL_OFF: u8 = 0xA6;
pub(crate) const INVERTED: u8 = 0xA7;
pub(crate) const MULTIPLEX: u8 = 0xA8;
pub(crate) const DISPLAY_OFF: u8 = 0xAE;
pub(crate) const DISPLAY_ON: u8 = 0xAF;
pub(crate) const PRECHARGE: u8 = 0xB1;
pub(crate) const CLOCK: u8 = 0xB3;
/// The longest command: 8 parameters on the SSD1325, and 15 on the SSD1327.
pub(crate) const GRAY_TABLE: u8 = 0xB8;
pub(crate) const PRECHARGE_VOLTAGE: u8 = 0xBC;
pub(crate) const VCOMH: u8 = 0xBE;

/// The bits of [`REMAP`].
pub(crate) const COLUMNS_REVERSED: u8 = 0x01;
pub(crate) const NIBBLES_SWAPPED: u8 = 0x02;
pub(crate) const COMMONS_REVERSED: u8 = 0x10;
pub(crate) const COMMONS_SPLIT: u8 = 0x40;

pub(crate) mod ssd1325 {
    /// The rows of RAM.
    pub(crate) const ROWS: u8 = 80;

    pub(crate) const GRAPHICS_OPTIONS: u8 = 0x23;
    pub(crate) const RECTANGLE: u8 = 0x24;
    pub(crate) const COPY: u8 = 0x25;
    pub(crate) const SCROLL: u8 = 0x26;
    /// Plus the range.
    pub(crate) const CURRENT_RANGE: u8 = 0x84;
    pub(crate) const SUPPLY: u8 = 0xAD;
    pub(crate) const COMPENSATION: u8 = 0xB0;
    pub(crate) const ROW_PERIOD: u8 = 0xB2;
    pub(crate) const COMPENSATION_LEVEL: u8 = 0xB4;
    pub(crate) const VSL: u8 = 0xBF;
    pub(crate) const NOP: u8 = 0xE3;

    /// The bits of [`GRAPHICS_OPTIONS`].
    pub(crate) const FILL: u8 = 0x01;
    pub(crate) const WRAP: u8 = 0x02;
    pub(crate) const INVERT_COPY: u8 = 0x10;

    /// The parameters of [`COMPENSATION`].
    pub(crate) const COMPENSATION_OFF: u8 = 0x08;
    pub(crate) const COMPENSATION_ON: u8 = 0x28;

    /// The parameters of the longest command.
    pub(crate) const MOST_PARAMETERS: usize = 8;
}

pub(crate) mod ssd1327 {
    pub(crate) const SCROLL_RIGHT: u8 = 0x26;
    pub(crate) const SCROLL_LEFT: u8 = 0x27;
    pub(crate) const REGULATOR: u8 = 0xAB;
    pub(crate) const GPIO: u8 = 0xB5;
    pub(crate) const SECOND_PRECHARGE: u8 = 0xB6;
    pub(crate) const LINEAR_GRAYS: u8 = 0xB9;
    /// Of the chip's five, one that as a parameter neither locks it nor stops its regulator.
    pub(crate) const NOP: u8 = 0xBB;
    pub(crate) const FUNCTIONS: u8 = 0xD5;

    /// The bits of [`FUNCTIONS`].
    pub(crate) const FUNCTIONS_FIXED: u8 = 0x60;
    pub(crate) const EXTERNAL_VSL: u8 = 0x01;
    pub(crate) const SECOND_PRECHARGE_ON: u8 = 0x02;

    /// The parameters of the longest command.
    pub(crate) const MOST_PARAMETERS: usize = 15;
}
