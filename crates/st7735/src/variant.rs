//! The chips of the family, and their straps.

/// Which chip it is. They differ in their power registers, in scrolling and in the colour table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Variant {
    /// Any of the three. [`PowerControl`](crate::PowerControl) is refused, since the wrong layout
    /// would set wrong voltages. What only the S has is sent: a chip ignores commands that it lacks.
    #[default]
    Unknown,
    /// The original ST7735.
    St7735,
    /// The ST7735R.
    St7735r,
    /// The ST7735S.
    St7735s,
}

/// The size of RAM, which the module's maker chose with the GM pins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum RamSize {
    /// All of it.
    Ram132x162,
    /// Documented for the ST7735S only.
    Ram132x132,
    /// For glass of just that size, or a part of it.
    Ram128x160,
}

impl RamSize {
    /// Pixels across.
    #[inline]
    pub const fn width(self) -> u16 {
        match self {
            Self::Ram132x162 | Self::Ram132x132 => 132,
            Self::Ram128x160 => 128,
        }
    }

    /// Pixels down.
    #[inline]
    pub const fn height(self) -> u16 {
        match self {
            Self::Ram132x162 => 162,
            Self::Ram132x132 => 132,
            Self::Ram128x160 => 160,
        }
    }
}

/// What the three areas of a [`Scroll`](crate::Scroll) add up to.
///
/// This is unsettled for the smaller RAM sizes: the ST7735S's datasheet demands 162, yet resets the
/// areas to the height of RAM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ScrollTotal {
    /// The height of [`ram`](crate::Config::ram).
    #[default]
    RamHeight,
    /// 162 lines, the spare ones in the last fixed area.
    Lines162,
}
