//! The types of the chip's settings.

/// How the glass's rows are wired to the COM pins. The wrong one interleaves or doubles rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum ComPins {
    /// In order.
    Sequential = 0x02,
    /// From the two sides of the chip in turn.
    Alternating = 0x12,
}

/// Where the panel's supply comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Supply {
    /// The board.
    External = 0x8A,
    /// The chip's charge pump, at its [`PumpVoltage`].
    Internal = 0x8B,
}

/// The output of the charge pump.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum PumpVoltage {
    /// 6.4 V.
    Volts6_4,
    /// 7.4 V.
    Volts7_4,
    /// 8 V.
    Volts8,
    /// 9 V.
    Volts9,
}

/// The level of rows that are not selected: 0 to 63 for 0.43 to 0.83 of the reference, and any
/// more for all of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Vcomh(pub u8);
