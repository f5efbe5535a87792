//! The voltages on the glass and its inversion, and the bytes of each.

use dotglass_core::{Contrast, Inverted, driver::Steps, field_settings};

use crate::{Config, chip::send, opcode};

/// The regulator's gain: the coarse step of the voltage, of which the contrast is the fine one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Gain {
    /// 3.38.
    Times3_38,
    /// 4.41.
    Times4_41,
    /// 5.44.
    Times5_44,
    /// 6.47.
    Times6_47,
    /// 7.50.
    Times7_50,
    /// 8.52.
    Times8_52,
    /// 9.55.
    Times9_55,
    /// 10.58.
    Times10_58,
}

/// A bias of one in so many, 4 to 13.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bias(pub u8);

/// How much the voltage falls as the glass warms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum Compensation {
    /// 0.01 % a degree Celsius.
    Flat,
    /// 0.06 % a degree Celsius.
    Steep,
}

/// What the chip spends on keeping its drive levels steady.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Currents {
    /// The bias current of VL5 and VL4.
    pub upper: Current,
    /// The bias current of VL3 and VL2.
    pub lower: Current,
    /// How fast the booster pumps.
    pub booster_clock: BoosterClock,
}

/// A bias current, as a multiple of the chip's reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Current {
    /// 1.
    Times1,
    /// 3.5.
    Times3_5,
    /// 6.
    Times6,
    /// 8.5.
    Times8_5,
    /// 11.
    Times11,
    /// 13.5.
    Times13_5,
    /// 17.
    Times17,
    /// 18.5.
    Times18_5,
}

/// The booster's frequency, as a share of the oscillator's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum BoosterClock {
    /// 1/2.
    Half,
    /// 1/4.
    Quarter,
    /// 1/8.
    Eighth,
    /// 1/16.
    Sixteenth,
}

field_settings! { Config:
    Bias => bias, send_bias;
    Compensation => compensation, send_compensation;
    Contrast => contrast, send_contrast_and_gain;
    Currents => currents, send_currents;
    Gain => gain, send_contrast_and_gain;
    Inverted => inverted, send_inverted;
}

impl Config {
    /// The code counts down from 1/13. A checked bias gives 0 to 9, so the lock bit stays clear.
    pub(crate) fn send_bias(&self, out: &mut impl Steps) {
        send(opcode::BIAS, &[13u8.saturating_sub(self.bias.0)], out);
    }

    pub(crate) fn send_compensation(&self, out: &mut impl Steps) {
        send(opcode::COMPENSATION, &[self.compensation as u8], out);
    }

    pub(crate) fn send_contrast_and_gain(&self, out: &mut impl Steps) {
        let parameters = [self.contrast.0, self.gain as u8];
        send(opcode::CONTRAST_AND_GAIN, &parameters, out);
    }

    pub(crate) fn send_currents(&self, out: &mut impl Steps) {
        let mut parameters = opcode::CURRENTS_FIXED;
        let [levels, .., clock] = &mut parameters;
        *levels |= (self.currents.upper as u8) << 4 | self.currents.lower as u8;
        *clock |= self.currents.booster_clock as u8;
        send(opcode::CURRENTS, &parameters, out);
    }

    pub(crate) fn send_inverted(&self, out: &mut impl Steps) {
        out.command(&[opcode::INVERT | u8::from(self.inverted.0)]);
    }
}
