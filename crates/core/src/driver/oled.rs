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

/// Whether the chip ignores its bus, so that noise cannot upset a picture that is to stay.
///
/// So that nothing is lost, any other request, and a flush that has something to send, is refused
/// with [`Locked`](crate::Refusal::Locked) until `Lock(false)`. An init gets past a lock that was
/// left on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Lock(pub bool);

impl Lock {
    /// The command that sets it, which is the only one that a locked chip obeys.
    #[inline]
    pub const fn command(self) -> [u8; 2] {
        const LOCK: u8 = 0xFD;
        const UNLOCKED: u8 = 0x12;
        const LOCKED: u8 = 0x16;
        [LOCK, if self.0 { LOCKED } else { UNLOCKED }]
    }
}

/// The state of the chip's spare pin. ZJY's 128x128 boards need it high.
///
/// After a transfer that failed, the pin may be high for the few bytes that recovery takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum Gpio {
    /// Not driven.
    Floating = 0x00,
    /// Driven low.
    Low = 0x02,
    /// Driven high.
    High = 0x03,
}

/// What the chip says of itself when its [`Status`](crate::Status) is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct ChipStatus {
    /// Whether the display is switched on.
    pub display_on: bool,
}

impl ChipStatus {
    /// The meaning of the register's value.
    #[inline]
    pub const fn from_bits(status: u8) -> Self {
        const DISPLAY_OFF: u8 = 0x40;
        Self { display_on: status & DISPLAY_OFF == 0 }
    }
}
