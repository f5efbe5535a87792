//! The chip's own commands, beside those of [`dcs`](dotglass_core::driver::dcs).

pub(crate) const COLOR_TABLE: u8 = 0x2D;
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
pub(crate) const GAMMA_POSITIVE: u8 = 0xE0;
pub(crate) const GAMMA_NEGATIVE: u8 = 0xE1;
pub(crate) const POWER_PUMP: u8 = 0xFC;

/// The commands from here up tune the panel. Those below it are common to all variants.
pub(crate) const FIRST_PANEL_COMMAND: u8 = 0xB0;

/// Whether a command burns, stages, overrides or unlocks the non-volatile trim and IDs.
pub(crate) const fn is_non_volatile(opcode: u8) -> bool {
    matches!(opcode, 0xC7 | 0xD1 | 0xD2 | 0xD9 | 0xDE | 0xDF | 0xF0 | 0xF1)
}
