//! The SSD1327's own settings.

use crate::opcode::LEVELS;

/// The brightness of each level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum GrayTable {
    /// Evenly spaced pulses.
    #[default]
    Linear,
    /// The pulses of levels 1 to 15: 0 to 63 clocks, each longer than the one before.
    Pulses(&'static [u8; LEVELS]),
}

impl GrayTable {
    const LONGEST: u8 = 0x3F;

    #[inline]
    pub(super) fn is_valid(self) -> bool {
        match self {
            Self::Linear => true,
            Self::Pulses(pulses @ [.., last]) => {
                *last <= Self::LONGEST && pulses.is_sorted_by(|a, b| a < b)
            }
        }
    }
}

/// The clocks of the second precharge: 1 to 15, or 0 for none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SecondPrecharge(pub u8);

/// The level of the chip's spare pin. ZJY's 128x128 boards need it high.
///
/// After a transfer that failed, the pin may be low for the few bytes that recovery takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum Gpio {
    /// Driven low.
    Low = 0x02,
    /// Driven high.
    High = 0x03,
}

/// The regulator that supplies the chip's logic.
///
/// It is an action, so a transfer that fails leads to a [`reinit`](crate::Display::reinit). No
/// source says whether RAM outlasts a change, so the next flush sends the whole frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Regulator {
    /// For a board that supplies VDD itself.
    Off = 0x00,
    /// For any other.
    On = 0x01,
}

/// Whether the chip ignores its bus, so that noise cannot upset a picture that is to stay.
///
/// So that nothing is lost, any other request, and a flush that has something to send, is refused
/// with [`Refusal::Locked`](crate::Refusal::Locked) until `Lock(false)`. An init gets past a lock that was left on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Lock(pub bool);
