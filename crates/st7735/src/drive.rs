//! How the glass is driven: the frame rate, the polarity and the voltages.

use dotglass_core::{
    Refusal,
    driver::dcs::{Slots, Tuning},
};

use crate::{Variant, opcode::*};

/// The parameters of all [`Variant::slots`], on the variant that has most.
pub(crate) const KEPT_BYTES: usize = 28;

impl Variant {
    /// The registers that the settings below reach.
    #[inline]
    #[rustfmt::skip]
    pub(crate) fn slots(self) -> Slots {
        if self == Self::St7735 {
            &[
                (FRAME_RATE_NORMAL, 3), (FRAME_RATE_IDLE, 3), (FRAME_RATE_PARTIAL, 6), (INVERSION_CONTROL, 1),
                (POWER_GATES, 1), (POWER_NORMAL, 2), (POWER_IDLE, 2), (POWER_PARTIAL, 2),
                (POWER_REFERENCE, 2), (VCOM, 2), (POWER_PUMP, 2), (OUTPUT_TIMING, 2),
            ]
        } else {
            &[
                (FRAME_RATE_NORMAL, 3), (FRAME_RATE_IDLE, 3), (FRAME_RATE_PARTIAL, 6), (INVERSION_CONTROL, 1),
                (POWER_GATES, 1), (POWER_NORMAL, 2), (POWER_IDLE, 2), (POWER_PARTIAL, 2),
                (POWER_REFERENCE, 3), (VCOM, 1), (POWER_PUMP, 1),
            ]
        }
    }
}

/// A mode for which the chip has drive settings of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Mode {
    /// The whole glass in full colour.
    Normal,
    /// [`Idle`](crate::Idle).
    Idle,
    /// [`Partial`](crate::Partial), in full colour.
    Partial,
}

/// The frame rate in one mode.
///
/// On the ST7735S it is `850 kHz / ((2 * line_period + 40) * (lines + front_porch + back_porch + 2))`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FrameRate {
    /// The mode in which it holds.
    pub mode: Mode,
    /// 0 to 15.
    pub line_period: u8,
    /// 1 to 63 lines. The original also takes 0, before a back porch of 2 or more.
    pub front_porch: u8,
    /// 1 to 63 lines.
    pub back_porch: u8,
}

/// The pattern in which the voltage on the glass alternates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Polarity {
    /// By dots on the ST7735S, by lines on the original.
    Fine = 0,
    /// By columns on the ST7735S, by frames on the original.
    Coarse = 1,
}

/// The [`Polarity`] in each mode. It has nothing to do with [`Inverted`](crate::Inverted).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct InversionControl {
    /// In [`Mode::Normal`].
    pub normal: Polarity,
    /// In [`Mode::Idle`].
    pub idle: Polarity,
    /// In [`Mode::Partial`].
    pub partial: Polarity,
}

/// A register of [`PowerControl`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Circuit {
    /// PWCTR1, the gamma reference: 2 bytes on the original, 3 on the R and the S.
    Reference,
    /// PWCTR2, the gate voltages: 1 byte.
    Gates,
    /// PWCTR3 to PWCTR5, the amplifiers and boosters in one mode: 2 bytes.
    Amplifiers(Mode),
    /// VMCTR1, the common voltage: 2 bytes on the original, 1 on the R and the S.
    Vcom,
    /// PWCTR6 of the original, 2 bytes, or the gate pump's clock of the S, 1 byte.
    Pump,
    /// DISSET5 of the original, the timing of the outputs: 2 bytes.
    Outputs,
}

/// Sets a power register to the bytes that the glass's maker gives.
///
/// Each variant lays these out differently, so the [`variant`](crate::Config::variant) must be stated.
/// The number of bytes is checked, and so are fixed bits and reserved values. The R is taken to be as the S.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PowerControl<'a>(pub Circuit, pub &'a [u8]);

impl FrameRate {
    pub(crate) fn tuning(&self, variant: Variant) -> Result<Tuning, Refusal> {
        let rate = [self.line_period, self.front_porch, self.back_porch];
        Refusal::OutOfRange.unless(matches!(
            (variant, rate),
            (_, [0..=15, 1..=63, 1..=63]) | (Variant::St7735, [0..=15, 0, 2..=63])
        ))?;
        match self.mode {
            Mode::Normal => Tuning::new(FRAME_RATE_NORMAL, &rate),
            Mode::Idle => Tuning::new(FRAME_RATE_IDLE, &rate),
            // Once for each polarity.
            Mode::Partial => Tuning::new(FRAME_RATE_PARTIAL, [rate; 2].as_flattened()),
        }
    }
}

impl InversionControl {
    pub(crate) fn tuning(&self, _: Variant) -> Result<Tuning, Refusal> {
        let bits = (self.normal as u8) << 2 | (self.idle as u8) << 1 | self.partial as u8;
        Tuning::new(INVERSION_CONTROL, &[bits])
    }
}

impl Circuit {
    fn opcode(self) -> u8 {
        match self {
            Self::Reference => POWER_REFERENCE,
            Self::Gates => POWER_GATES,
            Self::Amplifiers(Mode::Normal) => POWER_NORMAL,
            Self::Amplifiers(Mode::Idle) => POWER_IDLE,
            Self::Amplifiers(Mode::Partial) => POWER_PARTIAL,
            Self::Vcom => VCOM,
            Self::Pump => POWER_PUMP,
            Self::Outputs => OUTPUT_TIMING,
        }
    }

    /// The bits that may be set in each parameter.
    fn masks(self, variant: Variant) -> Option<&'static [u8]> {
        use Variant::{St7735, St7735r, St7735s};
        Some(match (variant, self) {
            (St7735, Self::Reference) => &[0x1F, 0x70],
            (St7735, Self::Gates) => &[0x07],
            (St7735, Self::Amplifiers(_)) => &[0x07, 0x07],
            (St7735, Self::Vcom) => &[0x7F, 0x7F],
            (St7735, Self::Pump) => &[0x77, 0x77],
            (St7735, Self::Outputs) => &[0x3F, 0x0F],
            (St7735r | St7735s, Self::Reference) => &[0xFF, 0x1F, 0x87],
            (St7735r | St7735s, Self::Gates) => &[0xCF],
            (St7735r | St7735s, Self::Amplifiers(_)) => &[0xFF, 0xFF],
            (St7735r | St7735s, Self::Vcom) => &[0x3F],
            (St7735s, Self::Pump) => &[0xDC],
            _ => return None,
        })
    }
}

impl PowerControl<'_> {
    pub(crate) fn tuning(&self, variant: Variant) -> Result<Tuning, Refusal> {
        let Self(circuit, bytes) = *self;
        let masks = circuit.masks(variant).ok_or(Refusal::Unsupported)?;
        Refusal::OutOfRange.unless(
            bytes.len() == masks.len()
                && bytes.iter().zip(masks).all(|(byte, mask)| byte & !mask == 0)
                && self.is_defined(variant == Variant::St7735),
        )?;
        Tuning::new(circuit.opcode(), bytes)
    }

    /// Whether the datasheet allows the value, given that the masks do.
    fn is_defined(&self, original: bool) -> bool {
        const VGH_TEST: u8 = 0x03;
        const PUMP_DEFINED: u8 = 0x80;
        const BIAS_FIXED: u8 = 0x40;
        const MODE_FIXED: u8 = 0x04;
        const VRHP5: u8 = 0x01;
        const VRHN5: u8 = 0x02;
        let current = |field: u8| field & 0x07 <= 5;
        match (original, self) {
            (true, Self(Circuit::Reference, [_, bias])) => bias & BIAS_FIXED != 0,
            (true, Self(Circuit::Amplifiers(_), [ap, _])) => current(*ap),
            (true, Self(Circuit::Vcom, levels)) => matches!(levels, [0..=100, 4..=100]),
            (false, Self(Circuit::Reference, [positive, negative, mode])) => {
                // The upper range of each reference has six steps.
                let level = |upper: u8, step: u8| mode & upper == 0 || step & 0x1F <= 5;
                mode & MODE_FIXED != 0 && level(VRHP5, *positive) && level(VRHN5, *negative)
            }
            (false, Self(Circuit::Amplifiers(_), [ap, _])) => current(*ap) && current(ap >> 3),
            (false, Self(Circuit::Gates, [gates])) => gates & VGH_TEST != VGH_TEST,
            (false, Self(Circuit::Pump, [pump])) => pump & PUMP_DEFINED != 0,
            _ => true,
        }
    }
}
