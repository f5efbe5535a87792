//! The switches that take effect at once, and the bytes of each.

use dotglass_core::{
    Inverted, Refusal,
    driver::{Layout, Steps},
    field_settings,
};

use crate::{
    Config,
    chip::send,
    kept::{Encode, Kept, kept_settings},
    opcode,
};

/// Whether the glass shows RAM. Unlike [`Sleep`](crate::Sleep) it needs no wait and saves little power.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct DisplayOn(pub bool);

/// Whether the glass saves power by showing eight colours: the top bit of each channel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Idle(pub bool);

/// What the chip signals on its TE pin, where a module brings that out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Tearing {
    /// Nothing.
    #[default]
    Off,
    /// High between two frames.
    Frames,
    /// High between two frames, and between two lines.
    FramesAndLines,
}

field_settings! { Config:
    DisplayOn => display_on, send_display_on;
    Inverted => inverted, send_inverted;
}

impl Config {
    #[inline]
    pub(crate) fn send_display_on(&self, out: &mut impl Steps) {
        send(opcode::DISPLAY | u8::from(self.display_on.0), &[], out);
    }

    #[inline]
    pub(crate) fn send_inverted(&self, out: &mut impl Steps) {
        send(opcode::INVERT | u8::from(self.inverted.0 != self.negative_glass), &[], out);
    }
}

kept_settings!(Idle, Tearing);

impl Encode for Idle {
    fn encode(&self, _: &Config, _: &Layout) -> Result<Kept, Refusal> {
        match self {
            Self(true) => Kept::one(opcode::IDLE_ON, &[]),
            Self(false) => Kept::one(opcode::IDLE_OFF, &[]),
        }
    }
}

impl Encode for Tearing {
    fn encode(&self, _: &Config, _: &Layout) -> Result<Kept, Refusal> {
        match self {
            Self::Off => Kept::one(opcode::TEARING_OFF, &[]),
            Self::Frames => Kept::one(opcode::TEARING_ON, &[opcode::TEARING_FRAMES]),
            Self::FramesAndLines => Kept::one(opcode::TEARING_ON, &[opcode::TEARING_LINES]),
        }
    }
}
