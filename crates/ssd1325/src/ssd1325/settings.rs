//! The SSD1325's own settings.
#![allow(deprecated, reason = "defmt's derive names the deprecated supply")]

use dotglass_core::Refusal;

use crate::opcode::LEVELS;

/// Where the panel's supply comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Supply {
    /// The board.
    External = 0x02,
    /// Refused with [`Refusal::Unsupported`].
    #[deprecated(note = "the SSD1325 has no converter, and its datasheet reserves this value")]
    Internal = 0x03,
}

/// The wiring of the VSL pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum Vsl {
    /// It is left open.
    Open = 0x02,
    /// It has a capacitor.
    Capacitor = 0x0E,
    /// What Newhaven sends to its module. Solomon's datasheet lists only the other two.
    Newhaven = 0x0F,
}

/// The segment current that the highest contrast gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum CurrentRange {
    /// A quarter of the most.
    Quarter,
    /// Half of the most.
    Half,
    /// The most.
    Full,
}

/// The pulses of levels 1 to 15, each 0 to 7. Level 1 lasts so many clocks, and each further level
/// one more than so many longer than the level below.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GraySteps(pub &'static [u8; LEVELS]);

impl GraySteps {
    /// The curve for Newhaven's glass.
    pub const NEWHAVEN: Self = Self(&[1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7]);

    const LARGEST: u8 = 7;

    /// The clocks of level 15, if every step is in range.
    #[inline]
    pub(super) fn longest_pulse(self) -> Result<u8, Refusal> {
        self.0.iter().try_fold(LEVELS as u8 - 1, |clocks: u8, &step| {
            Refusal::OutOfRange.unless(step <= Self::LARGEST)?;
            Ok(clocks.wrapping_add(step))
        })
    }
}

/// The clocks given to a row, 2 to 158.
///
/// They must cover both phases of the [`Precharge`](crate::Precharge) and the longest pulse of the
/// [`GraySteps`]. A change to any of the three that breaks this is refused with
/// [`Refusal::Conflict`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct RowPeriod(pub u8);

/// The compensation of the precharge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Compensation {
    /// None.
    Off,
    /// 0 to 7. Solomon recommends 3.
    Level(u8),
}
