//! The chip's variants, and the types of its settings.

/// Which chip it is. No bus can tell.
///
/// | | SSD1306 | SSD1306B | SSD1315 | SSD1309 |
/// |---|---|---|---|---|
/// | Least contrast | 0 | 1 | 1 | 0 |
/// | [`ChargePump`] | 7.5 V | 6 to 9 V | 7.5 to 9 V | None |
/// | [`Iref`], [`Fade`], [`Zoom`] | On later chips | Yes | Yes | No |
/// | [`Lock`](crate::Lock), [`Gpio`](crate::Gpio) | No | No | No | Yes |
/// | [`ScrollOnce`](crate::ScrollOnce) | No | Yes | Yes | Yes |
/// | [`Scroll`](crate::Scroll) of some columns | No | Horizontal | Yes | Yes |
/// | Vertical scroll alone | No | No | Yes | Yes |
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Variant {
    /// The SSD1315.
    Ssd1315,
    /// The SSD1306. What works for it lights an SSD1306B or an SSD1315 too, scrolling aside.
    Ssd1306,
    /// The SSD1306B.
    Ssd1306b,
    /// The SSD1309, whose board supplies the panel.
    Ssd1309,
}

/// How the glass's rows are wired to the COM pins. The wrong one interleaves or doubles rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum ComPins {
    /// In order.
    Sequential = 0x02,
    /// From the two sides of the chip in turn.
    Alternating = 0x12,
    /// In order, the sides swapped.
    SequentialSwapped = 0x22,
    /// In turn, the sides swapped.
    AlternatingSwapped = 0x32,
}

/// The built-in supply of the panel. The SSD1309 has none.
///
/// Whether the HTM-OLED0.96 needs it is unsettled: its datasheet speaks of 12 V, which the pump cannot
/// make. It is on by default, since a board that needs it stays dark without.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum ChargePump {
    /// For a board with its own supply.
    Off = 0x10,
    /// 7.5 V, the highest level within specification at 3.3 V.
    Volts7_5 = 0x14,
    /// 8.5 V, from 3.6 V or more. SSD1315 and SSD1306B.
    Volts8_5 = 0x94,
    /// 9 V, from 3.8 V or more. SSD1315 and SSD1306B.
    Volts9 = 0x95,
    /// 6 V, from 2.2 V or more. SSD1306B only.
    Volts6 = 0x15,
}

/// The reference for the segment current. The SSD1309's is always external.
///
/// Whether the HTM-OLED0.96 has the resistor is unsettled, so the default is internal. A board that
/// stays very dim needs [`Internal30uA`](Self::Internal30uA).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum Iref {
    /// A resistor on the board.
    External = 0x00,
    /// 19 µA, for 150 µA a segment at most.
    Internal19uA = 0x10,
    /// 30 µA, for 240 µA a segment at most.
    Internal30uA = 0x30,
    /// Send nothing, for an SSD1306 that lacks the command.
    Untouched,
}

/// The level of rows that are not selected, as a share of the panel's supply.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum Vcomh {
    /// 0.65, or 0.64 on the SSD1309.
    Percent65 = 0x00,
    /// 0.71. Not on the SSD1309.
    Percent71 = 0x10,
    /// 0.77, or 0.78 on the SSD1309.
    Percent77 = 0x20,
    /// 0.83, or 0.84 on the SSD1309.
    Percent83 = 0x30,
}

/// Dims the picture by itself. A pace `n` of 0 to 15 takes `8 * (n + 1)` frames a step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Fade {
    /// Steady.
    #[default]
    Off,
    /// Down to dark, at this pace.
    Out(u8),
    /// Down and up again without end, at this pace.
    Blink(u8),
}

/// Whether the top half of the picture is stretched over the whole glass. Needs alternating COM pins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Zoom(pub bool);
