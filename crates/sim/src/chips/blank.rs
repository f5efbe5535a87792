//! The reasons for which a model shows nothing.

use std::fmt;

/// Why the glass shows nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Blank {
    /// The display is switched off.
    DisplayOff,
    /// The chip is in its sleep or power-save mode.
    Asleep,
    /// The charge pump that feeds the OLED is off.
    NoChargePump,
    /// The supplies that make the panel's voltages are not all on.
    SuppliesOff,
    /// The oscillator is stopped.
    OscillatorOff,
    /// The chip is told to show every dot dark, whatever its RAM holds.
    AllDotsOff,
}

impl fmt::Display for Blank {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::DisplayOff => "display off",
            Self::Asleep => "asleep",
            Self::NoChargePump => "no charge pump",
            Self::SuppliesOff => "supplies off",
            Self::OscillatorOff => "oscillator off",
            Self::AllDotsOff => "all dots off",
        })
    }
}

/// The reason beside the first of these needs that is not met.
pub(super) fn first_unmet<const N: usize>(needs: [(bool, Blank); N]) -> Option<Blank> {
    needs.into_iter().find_map(|(met, reason)| (!met).then_some(reason))
}
