//! How the glass is driven: the frame rate, the voltages and gamma.

use dotglass_core::{
    Refusal,
    driver::{
        Steps,
        dcs::{Tuning, send},
    },
};

use crate::opcode;

/// The pattern in which the voltage on the glass alternates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Polarity {
    /// By dots.
    #[default]
    Dots = 0x00,
    /// By columns.
    Columns = 0xE0,
}

/// The frame rate: `10 MHz / ((320 + front + back) * (250 + 16 * line_period))`, with the lines of
/// the [`Porch`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FrameRate {
    /// 0 to 31, for 119 to 39 Hz. It starts at 15, for 60 Hz.
    pub line_period: u8,
    /// It has nothing to do with [`Inverted`](crate::Inverted).
    pub polarity: Polarity,
}

/// Frame rates of their own for two modes, which until then follow the [`FrameRate`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct LowPowerRates {
    /// While [`Idle`](crate::Idle).
    pub idle: FrameRate,
    /// While [`Partial`](crate::Partial).
    pub partial: FrameRate,
    /// 1, 2, 4 or 8.
    pub divider: u8,
}

/// The idle lines around a frame. Each starts at 12.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Porch {
    /// 1 to 127.
    pub front: u8,
    /// 1 to 127.
    pub back: u8,
}

/// One of the voltages, in the steps that a glass's maker gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Voltage {
    /// GCTRL, for the gates.
    Gates {
        /// VGH: 0 to 7, for 12.2 to 14.97 V.
        high: u8,
        /// VGL: 0 to 7, for -7.16 to -12.5 V.
        low: u8,
    },
    /// VCOMS: 0 to 63, for 0.1 V and 25 mV a step.
    Vcom(u8),
    /// VCMOFSET: 0 to 63, for -0.8 V and 25 mV a step.
    VcomOffset(u8),
    /// VRHS, the span of gamma: 0 to 39, for 3.55 V and 50 mV a step.
    Vrh(u8),
    /// VDVS: 0 to 63, for -0.8 V and 25 mV a step.
    Vdv(u8),
    /// PWCTRL1, the analogue supplies.
    Supplies {
        /// 0 to 2, for 6.4 to 6.8 V.
        avdd: u8,
        /// 0 to 3, for -4.4 to -5.0 V.
        avcl: u8,
        /// 0 to 3, for 2.19 to 2.51 V.
        vdds: u8,
    },
}

/// The gamma correction that a glass's maker gives. Set a `&'static` one.
///
/// Bits that the datasheet fixes at 0 are refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GammaTables {
    /// For the positive polarity.
    pub positive: [u8; 14],
    /// For the negative polarity.
    pub negative: [u8; 14],
}

impl FrameRate {
    fn bits(self) -> Result<u8, Refusal> {
        Refusal::OutOfRange.unless(self.line_period < 32)?;
        Ok(self.polarity as u8 | self.line_period)
    }

    pub(crate) fn tuning(&self) -> Result<Tuning, Refusal> {
        Tuning::new(opcode::FRAME_RATE, &[self.bits()?])
    }
}

impl LowPowerRates {
    pub(crate) fn tuning(&self) -> Result<Tuning, Refusal> {
        Refusal::OutOfRange.unless(matches!(self.divider, 1 | 2 | 4 | 8))?;
        let mode = opcode::SEPARATE_RATES | self.divider.trailing_zeros() as u8;
        Tuning::new(opcode::LOW_POWER_RATES, &[mode, self.idle.bits()?, self.partial.bits()?])
    }
}

impl Porch {
    pub(crate) fn tuning(&self) -> Result<Tuning, Refusal> {
        Refusal::OutOfRange.unless(matches!((self.front, self.back), (1..=127, 1..=127)))?;
        let [separate, idle, partial] = opcode::SHARED_PORCHES;
        Tuning::new(opcode::PORCH, &[self.back, self.front, separate, idle, partial])
    }
}

impl Voltage {
    pub(crate) fn tuning(&self) -> Result<Tuning, Refusal> {
        match *self {
            Self::Gates { high: high @ 0..=7, low: low @ 0..=7 } => {
                Tuning::new(opcode::GATE_VOLTAGES, &[high << 4 | low])
            }
            Self::Vcom(steps @ 0..=63) => Tuning::new(opcode::VCOM, &[steps]),
            Self::VcomOffset(steps @ 0..=63) => Tuning::new(opcode::VCOM_OFFSET, &[steps]),
            Self::Vrh(steps @ 0..=39) => Tuning::new(opcode::VRH, &[steps]),
            Self::Vdv(steps @ 0..=63) => Tuning::new(opcode::VDV, &[steps]),
            Self::Supplies { avdd: avdd @ 0..=2, avcl: avcl @ 0..=3, vdds: vdds @ 0..=3 } => {
                Tuning::new(opcode::SUPPLIES, &[opcode::SUPPLIES_KEY, avdd << 6 | avcl << 4 | vdds])
            }
            _ => Err(Refusal::OutOfRange),
        }
    }
}

impl GammaTables {
    pub(crate) fn check(&self) -> Result<(), Refusal> {
        const MASKS: [u8; 14] =
            [0xFF, 0x3F, 0x3F, 0x1F, 0x1F, 0x3F, 0x7F, 0x77, 0x7F, 0x3F, 0x1F, 0x1F, 0x3F, 0x3F];
        let fits = |table: &[u8; 14]| table.iter().zip(MASKS).all(|(byte, mask)| byte & !mask == 0);
        Refusal::OutOfRange.unless(fits(&self.positive) && fits(&self.negative))
    }

    pub(crate) fn send(&self, out: &mut impl Steps) {
        send(opcode::GAMMA_POSITIVE, &self.positive, out);
        send(opcode::GAMMA_NEGATIVE, &self.negative, out);
    }
}
