//! Everything that the chip is told.

use dotglass_core::{Direction, Inverted, Refusal, driver::Layout};

use crate::{ColorOrder, ColorTable, DisplayOn, GammaTables, InitSet, ScrollTotal, kept::Kept};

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

impl Variant {
    /// Refuses what only the S documents, on a chip that is known to be another.
    #[inline]
    pub(crate) fn may_be_s(self) -> Result<(), Refusal> {
        Refusal::Unsupported.unless(matches!(self, Self::Unknown | Self::St7735s))
    }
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

/// The chip's settings. Start from [`Config::DEFAULT`] or a preset's, and change the fields.
///
/// A setting without a field stays at its reset value until it is given to
/// [`set`](crate::Display::set), and is then kept like the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config {
    /// Which chip it is. That of the HTM0144A01 is unsettled: its datasheet describes the original,
    /// but glass of its kind has a RAM size that the original lacks.
    pub variant: Variant,
    /// The commands that tune the glass. Without any, each variant keeps its own reset values.
    pub init_set: Option<&'static InitSet>,
    /// The size of RAM.
    pub ram: RamSize,
    /// The order of the columns, MX. A panel's offset counts in this order.
    pub columns: Direction,
    /// The order of the rows, MY. A panel's offset counts in this order.
    pub rows: Direction,
    /// The order of the glass's colours.
    pub color_order: ColorOrder,
    /// Whether the glass shows a negative unless the chip inverts, as IPS glass does.
    pub negative_glass: bool,
    /// The negative, on top of `negative_glass`.
    pub inverted: Inverted,
    /// Whether RAM is shown.
    pub display_on: DisplayOn,
    /// The gamma correction, in place of the init set's.
    pub gamma_tables: Option<&'static GammaTables>,
    /// How 12- and 16-bit colours are widened to RAM's 18 bits.
    pub color_table: Option<&'static ColorTable>,
    /// What the areas of a [`Scroll`](crate::Scroll) add up to.
    pub scroll_total: ScrollTotal,
    /// The clocks before the first bit of [`Ram`](crate::Ram) on a serial bus. The datasheets give
    /// no figure; other drivers use 9.
    pub ram_dummy_clocks: u8,
    pub(crate) asleep: bool,
    pub(crate) kept: Kept,
}

impl Config {
    /// Any variant with all of its RAM, on RGB glass that is upright with both axes reversed.
    pub const DEFAULT: Self = Self {
        variant: Variant::Unknown,
        init_set: None,
        ram: RamSize::Ram132x162,
        columns: Direction::Reversed,
        rows: Direction::Reversed,
        color_order: ColorOrder::Rgb,
        negative_glass: false,
        inverted: Inverted(false),
        display_on: DisplayOn(true),
        gamma_tables: None,
        color_table: None,
        scroll_total: ScrollTotal::RamHeight,
        ram_dummy_clocks: 9,
        asleep: false,
        kept: Kept::EMPTY,
    };

    #[inline]
    pub(crate) fn validate(&self, layout: &Layout) -> Result<(), Refusal> {
        Refusal::Geometry.unless(layout.fits(self.ram.width(), self.ram.height()))?;
        if let Some(set) = self.init_set {
            set.check(self.variant)?;
        }
        if let Some(tables) = self.gamma_tables {
            tables.check()?;
        }
        if let Some(table) = self.color_table {
            self.variant.may_be_s()?;
            table.check()?;
        }
        Ok(())
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}
