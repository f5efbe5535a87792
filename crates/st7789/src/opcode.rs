//! The chip's own commands, beside those of [`dcs`](dotglass_core::driver::dcs).

pub(crate) const READ_SCANLINE: u8 = 0x45;
pub(crate) const BRIGHTNESS: u8 = 0x51;
pub(crate) const READ_BRIGHTNESS: u8 = 0x52;
pub(crate) const BACKLIGHT: u8 = 0x53;
pub(crate) const ENHANCEMENT: u8 = 0x55;
pub(crate) const MINIMUM_BRIGHTNESS: u8 = 0x5E;
pub(crate) const RAM_CONTROL: u8 = 0xB0;
pub(crate) const RGB_PORT: u8 = 0xB1;
pub(crate) const PORCH: u8 = 0xB2;
pub(crate) const LOW_POWER_RATES: u8 = 0xB3;
pub(crate) const PARTIAL_CONTROL: u8 = 0xB5;
pub(crate) const GATE_VOLTAGES: u8 = 0xB7;
pub(crate) const GATE_TIMING: u8 = 0xB8;
pub(crate) const DIGITAL_GAMMA: u8 = 0xBA;
pub(crate) const VCOM: u8 = 0xBB;
pub(crate) const MODULE_CONTROL: u8 = 0xC0;
pub(crate) const VOLTAGE_SOURCE: u8 = 0xC2;
pub(crate) const VRH: u8 = 0xC3;
pub(crate) const VDV: u8 = 0xC4;
pub(crate) const VCOM_OFFSET: u8 = 0xC5;
pub(crate) const FRAME_RATE: u8 = 0xC6;
pub(crate) const PWM_CONTROL: u8 = 0xC7;
pub(crate) const PWM_FREQUENCY: u8 = 0xCC;
pub(crate) const SUPPLIES: u8 = 0xD0;
pub(crate) const GAMMA_POSITIVE: u8 = 0xE0;
pub(crate) const GAMMA_NEGATIVE: u8 = 0xE1;
pub(crate) const GATE_LINES: u8 = 0xE4;
pub(crate) const SECOND_LANE: u8 = 0xE7;
pub(crate) const BOOSTER_CLOCKS: u8 = 0xE8;
pub(crate) const EQUALIZE: u8 = 0xE9;

/// Whether a command burns the non-volatile memory, or prepares for that.
pub(crate) const fn is_non_volatile(opcode: u8) -> bool {
    matches!(opcode, 0xEC | 0xFA | 0xFC | 0xFE)
}

/// The bits of [`BACKLIGHT`]: BCTRL, DD and BL.
pub(crate) const BRIGHTNESS_ON: u8 = 0x20;
pub(crate) const DIMMING: u8 = 0x08;
pub(crate) const BACKLIGHT_ON: u8 = 0x04;

/// FRSEN, in the first parameter of [`LOW_POWER_RATES`].
pub(crate) const SEPARATE_RATES: u8 = 0x10;

/// The last parameters of [`PORCH`]: the same porches in every mode, and the reset values of those
/// that are then unused.
pub(crate) const SHARED_PORCHES: [u8; 3] = [0x00, 0x33, 0x33];

/// The first parameter of [`SUPPLIES`].
pub(crate) const SUPPLIES_KEY: u8 = 0xA4;
