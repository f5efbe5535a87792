//! Scrolling that the SSD1327 does by itself.

use dotglass_core::driver::Steps;

use crate::{area::Area, opcode::ssd1327 as opcode};

/// Where the picture moves to.
///
/// These are the datasheet's sides. Seeed gives the opposite ones, so they may depend on
/// the order of the [`segments`](crate::Config::segments): try it on your glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Side {
    /// To the left.
    Left = opcode::SCROLL_LEFT,
    /// To the right.
    Right = opcode::SCROLL_RIGHT,
}

/// The chip's code for the time between steps, 0 to 7.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Interval(pub u8);

impl Interval {
    /// Every 2 frames.
    pub const FRAMES_2: Self = Self(7);
    /// Every 3 frames.
    pub const FRAMES_3: Self = Self(4);
    /// Every 4 frames.
    pub const FRAMES_4: Self = Self(5);
    /// Every 5 frames.
    pub const FRAMES_5: Self = Self(6);
    /// Every 6 frames.
    pub const FRAMES_6: Self = Self(0);
    /// Every 32 frames.
    pub const FRAMES_32: Self = Self(1);
    /// Every 64 frames.
    pub const FRAMES_64: Self = Self(2);
    /// Every 256 frames.
    pub const FRAMES_256: Self = Self(3);
}

/// Starts part of RAM moving sideways, until [`StopScroll`](crate::StopScroll).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scroll {
    /// Where to.
    pub side: Side,
    /// How often.
    pub interval: Interval,
    /// What moves.
    pub area: Area,
}

impl Scroll {
    pub(super) fn send(self, out: &mut impl Steps) {
        let Area { left, right, top, bottom } = self.area;
        out.command(&[self.side as u8, 0, top, self.interval.0, bottom, left, right, 0]);
    }
}
