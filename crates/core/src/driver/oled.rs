//! Registers that OLED controllers share. A driver re-exports those that its chip has.

/// The display clock, which sets the frame rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Clock {
    /// 0 to 15, faster as it rises.
    pub oscillator: u8,
    /// 1 to 16.
    pub divider: u8,
}

impl Clock {
    /// Whether both fields are in range.
    #[inline]
    pub const fn is_valid(self) -> bool {
        matches!((self.oscillator, self.divider), (0..=15, 1..=16))
    }

    /// The register's value, if it [is valid](Self::is_valid).
    #[inline]
    pub const fn bits(self) -> u8 {
        self.oscillator << 4 | self.divider.wrapping_sub(1)
    }
}

/// The two phases before a row lights.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Precharge {
    /// The discharge, 1 to 15 steps.
    pub phase1: u8,
    /// The charge, 1 to 15 steps.
    pub phase2: u8,
}

impl Precharge {
    /// Whether both fields are in range.
    #[inline]
    pub const fn is_valid(self) -> bool {
        matches!((self.phase1, self.phase2), (1..=15, 1..=15))
    }

    /// The register's value, if it [is valid](Self::is_valid).
    #[inline]
    pub const fn bits(self) -> u8 {
        self.phase2 << 4 | self.phase1
    }
}

/// Shifts the picture among the COM pins, by fewer rows than RAM has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct DisplayOffset(pub u8);
