//! The commands that tune the chip to its glass.

use dotglass_core::driver::dcs::Commands;

use crate::opcode::*;

/// The porches, voltages and gamma that a glass's maker gives, which init sends once the chip is awake.
///
/// ```
/// use dotglass_st7789::{Config, InitSet};
///
/// const MAKERS: InitSet = InitSet::custom(&[(0xBB, &[0x19]), (0xC3, &[0x12])]);
///
/// let mut config = Config::DEFAULT;
/// config.init_set = Some(&MAKERS);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct InitSet {
    /// Whether it keeps to the commands that tune the glass. Worked out while compiling.
    pub(crate) harmless: bool,
    pub(crate) commands: Commands,
}

impl InitSet {
    /// These opcodes and parameters.
    ///
    /// Init refuses opcodes below `B0`, which are the driver's to send, and those of the
    /// non-volatile memory: `EC`, `FA`, `FC` and `FE`.
    pub const fn custom(commands: &'static [(u8, &'static [u8])]) -> Self {
        let (mut unchecked, mut harmless) = (commands, true);
        while let [(opcode, _), rest @ ..] = unchecked {
            harmless &= *opcode >= RAM_CONTROL && !is_non_volatile(*opcode);
            unchecked = rest;
        }
        Self { harmless, commands }
    }
}

/// What a reset leaves in the registers: datasheet pages 233 to 308. The offset of VCOM is left
/// out, as a module's maker may have trimmed it.
pub(crate) const RESET_VALUES: Commands = &[
    (SECOND_LANE, &[0x00]),
    (RAM_CONTROL, &[0x00, 0xF0]),
    (RGB_PORT, &[0x40, 0x02, 0x14]),
    (PORCH, &[0x0C, 0x0C, 0x00, 0x33, 0x33]),
    (LOW_POWER_RATES, &[0x00, 0x0F, 0x0F]),
    (PARTIAL_CONTROL, &[0x00]),
    (GATE_VOLTAGES, &[0x35]),
    (GATE_TIMING, &[0x2A, 0x2B, 0x22, 0x75]),
    (DIGITAL_GAMMA, &[0x00]),
    (VCOM, &[0x20]),
    (MODULE_CONTROL, &[0x2C]),
    (VOLTAGE_SOURCE, &[0x01, 0xFF]),
    (VRH, &[0x0B]),
    (VDV, &[0x20]),
    (FRAME_RATE, &[0x0F]),
    (PWM_CONTROL, &[0x00]),
    (PWM_FREQUENCY, &[0x02]),
    (SUPPLIES, &[SUPPLIES_KEY, 0xA1]),
    (GAMMA_POSITIVE, RESET_GAMMA),
    (GAMMA_NEGATIVE, RESET_GAMMA),
    (GATE_LINES, &[0x27, 0x00, 0x10]),
    (BOOSTER_CLOCKS, &[0x93]),
    (EQUALIZE, &[0x11, 0x11, 0x08]),
    (BRIGHTNESS, &[0x00]),
    (BACKLIGHT, &[0x00]),
    (ENHANCEMENT, &[0x00]),
    (MINIMUM_BRIGHTNESS, &[0x00]),
];

const RESET_GAMMA: &[u8] =
    &[0x70, 0x2C, 0x2E, 0x15, 0x10, 0x09, 0x48, 0x33, 0x53, 0x0B, 0x19, 0x18, 0x20, 0x25];
