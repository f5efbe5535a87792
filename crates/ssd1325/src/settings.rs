//! The settings that both chips have.

/// How the glass's rows are wired to the COM pins. The wrong one interleaves the rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ComPins {
    /// In order.
    Sequential,
    /// Odd and even rows on opposite sides of the chip.
    Alternating,
}

/// Whether every dot is dark, whatever RAM holds. It wins over [`AllOn`](crate::AllOn), and both over [`Inverted`](crate::Inverted).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct AllOff(pub bool);

/// The level that dots are precharged to.
///
/// On the SSD1327 it is 0 to 7, for 0.20 to 0.61 of the panel's supply, or 8 for [`Vcomh`]. On the
/// SSD1325 it is 0 to 31, for 0.51 to 0.84 of VREF, or [`VREF`](Self::VREF) or [`VCOMH`](Self::VCOMH).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PrechargeVoltage(pub u8);

impl PrechargeVoltage {
    /// All of VREF. SSD1325 only.
    pub const VREF: Self = Self(0x20);
    /// The level of [`Vcomh`]. SSD1325 only.
    pub const VCOMH: Self = Self(0x80);
}

/// The level of rows that are not selected.
///
/// On the SSD1327 it is 0 to 7, for 0.72 to 0.86 of the panel's supply. On the SSD1325 it is 0 to
/// 31, for 0.51 to 0.84 of VREF.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Vcomh(pub u8);
