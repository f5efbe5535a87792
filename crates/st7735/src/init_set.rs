//! The commands that tune a variant to its glass.

use dotglass_core::{Refusal, driver::dcs::Commands};

use crate::{Variant, opcode::*};

/// The gamma that Adafruit and TFT_eSPI load for the R and the S.
const USUAL_GAMMA: Commands = &[(GAMMA_POSITIVE, USUAL_POSITIVE), (GAMMA_NEGATIVE, USUAL_NEGATIVE)];
const USUAL_POSITIVE: &[u8] = &[
    0x02, 0x1C, 0x07, 0x12, 0x37, 0x32, 0x29, 0x2D, 0x29, 0x25, 0x2B, 0x39, 0x00, 0x01, 0x03, 0x10,
];
const USUAL_NEGATIVE: &[u8] = &[
    0x03, 0x1D, 0x07, 0x06, 0x2E, 0x2C, 0x29, 0x2D, 0x2E, 0x2E, 0x37, 0x3F, 0x00, 0x00, 0x02, 0x10,
];

/// Frame rates, voltages and gamma, which init sends once the chip is awake.
///
/// A set takes flash only in a program that names it. Do not mix them up: the original's bytes stop
/// an amplifier of the S and move its VCOM. Init refuses such a pair if [`Config::variant`] is stated.
///
/// ```
/// use dotglass_st7735::{Config, InitSet};
///
/// const MAKERS: InitSet = InitSet::custom(&[(0xB1, &[0x05, 0x3C, 0x3C]), (0xC5, &[0x1A])]);
///
/// let mut config = Config::DEFAULT;
/// config.init_set = Some(&InitSet::ST7735R);
/// config.init_set = Some(&MAKERS);
/// ```
///
/// [`Config::variant`]: crate::Config::variant
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct InitSet {
    variant: Variant,
    /// Whether it keeps to the commands that tune the glass. Worked out while compiling.
    harmless: bool,
    commands: Commands,
    /// What a chip that is stated to be the original gets instead.
    original: Commands,
}

impl InitSet {
    /// The gamma of [`ST7735R`](Self::ST7735R) alone, whose layout every variant shares. For a
    /// module whose chip is unsettled.
    pub const GAMMA: Self = Self::custom(USUAL_GAMMA);

    /// For the common modules: [`ST7735R`](Self::ST7735R), or [`GAMMA`](Self::GAMMA) on a chip that
    /// is stated to be the original.
    pub const USUAL: Self =
        Self { variant: Variant::Unknown, original: USUAL_GAMMA, ..Self::ST7735R };

    /// For the original ST7735, with the values of Adafruit's library.
    #[rustfmt::skip]
    pub const ST7735: Self = Self::new(Variant::St7735, &[
        (FRAME_RATE_NORMAL, &[0x00, 0x06, 0x03]),
        (OUTPUT_TIMING, &[0x15, 0x02]),
        (INVERSION_CONTROL, &[0x00]),
        (POWER_REFERENCE, &[0x02, 0x70]),
        (POWER_GATES, &[0x05]),
        (POWER_NORMAL, &[0x01, 0x02]),
        (VCOM, &[0x3C, 0x38]),
        (POWER_PUMP, &[0x11, 0x15]),
        (GAMMA_POSITIVE, &[0x09, 0x16, 0x09, 0x20, 0x21, 0x1B, 0x13, 0x19, 0x17, 0x15, 0x1E, 0x2B, 0x04, 0x05, 0x02, 0x0E]),
        (GAMMA_NEGATIVE, &[0x0B, 0x14, 0x08, 0x1E, 0x22, 0x1D, 0x18, 0x1E, 0x1B, 0x1A, 0x24, 0x2B, 0x06, 0x06, 0x02, 0x0F]),
    ]);

    /// For the ST7735R, with the values that Adafruit, Linux and ST share. It suits the S too.
    #[rustfmt::skip]
    pub const ST7735R: Self = Self::new(Variant::St7735r, &[
        (FRAME_RATE_NORMAL, &[0x01, 0x2C, 0x2D]),
        (FRAME_RATE_IDLE, &[0x01, 0x2C, 0x2D]),
        (FRAME_RATE_PARTIAL, &[0x01, 0x2C, 0x2D, 0x01, 0x2C, 0x2D]),
        (INVERSION_CONTROL, &[0x07]),
        (POWER_REFERENCE, &[0xA2, 0x02, 0x84]),
        (POWER_GATES, &[0xC5]),
        (POWER_NORMAL, &[0x0A, 0x00]),
        (POWER_IDLE, &[0x8A, 0x2A]),
        (POWER_PARTIAL, &[0x8A, 0xEE]),
        (VCOM, &[0x0E]),
        (GAMMA_POSITIVE, USUAL_POSITIVE),
        (GAMMA_NEGATIVE, USUAL_NEGATIVE),
    ]);

    /// For the ST7735S, with the values of mipidsi.
    #[rustfmt::skip]
    pub const ST7735S: Self = Self::new(Variant::St7735s, &[
        (FRAME_RATE_NORMAL, &[0x05, 0x3A, 0x3A]),
        (FRAME_RATE_IDLE, &[0x05, 0x3A, 0x3A]),
        (FRAME_RATE_PARTIAL, &[0x05, 0x3A, 0x3A, 0x05, 0x3A, 0x3A]),
        (INVERSION_CONTROL, &[0x03]),
        (POWER_REFERENCE, &[0x62, 0x02, 0x04]),
        (POWER_GATES, &[0xC0]),
        (POWER_NORMAL, &[0x0D, 0x00]),
        (POWER_IDLE, &[0x8D, 0x6A]),
        (POWER_PARTIAL, &[0x8D, 0xEE]),
        (VCOM, &[0x0E]),
        (GAMMA_POSITIVE, &[0x10, 0x0E, 0x02, 0x03, 0x0E, 0x07, 0x02, 0x07, 0x0A, 0x12, 0x27, 0x37, 0x00, 0x0D, 0x0E, 0x10]),
        (GAMMA_NEGATIVE, &[0x10, 0x0E, 0x03, 0x03, 0x0F, 0x06, 0x02, 0x08, 0x0A, 0x13, 0x26, 0x36, 0x00, 0x0D, 0x0E, 0x10]),
    ]);

    /// The opcodes and parameters that a glass's maker gives.
    ///
    /// Init refuses opcodes below `B0`, which are the driver's to send, and those of the
    /// non-volatile memory: `C7`, `D1`, `D2`, `D9`, `DE`, `DF`, `F0` and `F1`.
    pub const fn custom(commands: &'static [(u8, &'static [u8])]) -> Self {
        Self::new(Variant::Unknown, commands)
    }

    const fn new(variant: Variant, commands: Commands) -> Self {
        Self { variant, harmless: only_tune(commands), commands, original: commands }
    }

    #[inline]
    pub(crate) fn commands(&self, variant: Variant) -> Commands {
        if variant == Variant::St7735 { self.original } else { self.commands }
    }

    #[inline]
    pub(crate) fn check(&self, variant: Variant) -> Result<(), Refusal> {
        use Variant::{St7735, St7735r, St7735s};
        Refusal::OutOfRange.unless(self.harmless)?;
        Refusal::Conflict.unless(!matches!(
            (self.variant, variant),
            (St7735, St7735r | St7735s) | (St7735r | St7735s, St7735)
        ))
    }
}

const fn only_tune(mut commands: Commands) -> bool {
    while let [(opcode, _), rest @ ..] = commands {
        if *opcode < FIRST_PANEL_COMMAND || is_non_volatile(*opcode) {
            return false;
        }
        commands = rest;
    }
    true
}
