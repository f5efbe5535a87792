//! The SSD1327's own settings.

use dotglass_core::Refusal;

use crate::opcode::LEVELS;

/// The brightness of each level.
///
/// Level 15 must last longer than both phases of the [`Precharge`](crate::Precharge) together. A
/// change to either that breaks this is refused with [`Refusal::Conflict`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum GrayTable {
    /// Pulses of 0, 2, 4 and so on to 28 clocks. Level 1 gets the precharge alone, and is all but dark.
    #[default]
    Linear,
    /// The pulses of levels 1 to 15: 0 to 63 clocks, each longer than the one before.
    Pulses(&'static [u8; LEVELS]),
}

impl GrayTable {
    /// What the presets load: the [`Linear`](Self::Linear) table with one clock for level 1, so
    /// that all 16 levels differ. The frame rate and the other levels are the same.
    pub const DISTINCT: Self =
        Self::Pulses(&[1, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28]);

    const LONGEST: u8 = 0x3F;
    const LONGEST_LINEAR: u8 = 28;

    /// The clocks of level 15, if the pulses rise and are in range.
    #[inline]
    pub(super) fn longest_pulse(self) -> Result<u8, Refusal> {
        let Self::Pulses(pulses @ [.., last]) = self else { return Ok(Self::LONGEST_LINEAR) };
        Refusal::OutOfRange.unless(*last <= Self::LONGEST && pulses.is_sorted_by(|a, b| a < b))?;
        Ok(*last)
    }
}

/// The clocks of the second precharge: 1 to 15, or 0 for none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SecondPrecharge(pub u8);

/// The regulator that supplies the chip's logic.
///
/// Switching it off deepens a [`Sleep`](crate::Sleep), from 60 µA to 10; switch it on again before
/// waking. RAM is kept, but cannot be written meanwhile, so the next flush sends the whole frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Regulator {
    /// For deep sleep, or a board that supplies VDD itself.
    Off = 0x00,
    /// For any other.
    On = 0x01,
}
