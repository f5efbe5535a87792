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
/// On the SSD1327 it is 0 to 7, or 8 for [`Vcomh`]. The SSD1325's scale is unsettled, so it takes the
/// five bits that other drivers use: 0 to 31.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PrechargeVoltage(pub u8);

/// The level of rows that are not selected.
///
/// On the SSD1327 it is 0 to 7, for 0.72 to 0.86 of the panel's supply. The SSD1325's scale is
/// unsettled, so it takes the five bits that other drivers use: 0 to 31.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Vcomh(pub u8);
