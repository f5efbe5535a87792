//! The modes that a chip is in, and the bytes of each.

use super::{color::GammaCurve, command::send, opcode};
use crate::driver::{Steps, bit};

/// Whether the glass shows RAM. Unlike [`Sleep`](crate::Sleep) it needs no wait and saves little power.
///
/// The original ST7735 wants 120 ms between switching it on and off, which is the caller's to keep.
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

/// Which lines of RAM show where.
// The bottom area is worked out: a `Config` of over 64 bytes is moved by `memcpy` on a Cortex-M0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Rows {
    Normal,
    Partial([[u8; 2]; 2]),
    Scrolled { top: u16, moving: u16, start: u16 },
}

/// The state of the common settings that have no field in a driver's `Config`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Modes {
    pub(super) rows: Rows,
    pub(super) idle: Idle,
    pub(super) tearing: Tearing,
    pub(super) curve: GammaCurve,
    pub(super) asleep: bool,
}

impl Modes {
    /// Awake, and otherwise as after a reset.
    pub const DEFAULT: Self = Self {
        rows: Rows::Normal,
        idle: Idle(false),
        tearing: Tearing::Off,
        curve: GammaCurve::Curve1,
        asleep: false,
    };
}

impl DisplayOn {
    /// Sends it.
    pub fn send(self, out: &mut impl Steps) {
        send(opcode::DISPLAY | u8::from(self.0), &[], out);
    }
}

impl Idle {
    pub(super) fn send(self, out: &mut impl Steps) {
        send(opcode::IDLE | u8::from(self.0), &[], out);
    }
}

impl Tearing {
    /// On a chip whose signal `locks` while it is on, switches it off first.
    pub(super) fn send(self, locks: bool, out: &mut impl Steps) {
        if locks || self == Self::Off {
            send(opcode::TEARING_OFF, &[], out);
        }
        if self != Self::Off {
            let lines = bit(opcode::TEARING_LINES, self == Self::FramesAndLines);
            send(opcode::TEARING_ON, &[lines], out);
        }
    }
}

impl GammaCurve {
    pub(super) fn send(self, out: &mut impl Steps) {
        send(opcode::GAMMA_CURVE, &[self as u8], out);
    }
}

impl Rows {
    /// Enters them from the normal mode. The areas of a scroll add up to `total`.
    pub(super) fn enter(&self, total: u16, out: &mut impl Steps) {
        match self {
            Self::Normal => {}
            Self::Partial(area) => {
                send(opcode::PARTIAL_AREA, area.as_flattened(), out);
                send(opcode::PARTIAL_MODE, &[], out);
            }
            &Self::Scrolled { top, moving, start } => {
                let bottom = total.wrapping_sub(top).wrapping_sub(moving);
                let areas = [top.to_be_bytes(), moving.to_be_bytes(), bottom.to_be_bytes()];
                send(opcode::SCROLL_AREA, areas.as_flattened(), out);
                send(opcode::SCROLL_START, &start.to_be_bytes(), out);
            }
        }
    }
}
