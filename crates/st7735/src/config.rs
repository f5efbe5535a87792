//! Everything that the chip is told.

use dotglass_core::{
    Direction, Inverted, Refusal,
    driver::{
        Layout, Steps,
        dcs::{ColorOrder, Commands, DisplayOn, Kept, Modes},
    },
};

use crate::{ColorTable, GammaTables, InitSet, RamSize, ScrollTotal, Variant, drive::KEPT_BYTES};

/// The chip's settings. Start from [`Config::DEFAULT`] or a preset's, and change the fields.
///
/// A setting without a field stays at its reset value, or the init set's, until it is given to
/// [`set`](crate::Display::set), and is then kept like the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config {
    /// Which chip it is. That of the HTM0144A01 is unsettled: its datasheet describes the original,
    /// but glass of its kind has a RAM size that the original lacks.
    pub variant: Variant,
    /// The commands that tune the glass. Without any, each variant keeps its own reset values, whose
    /// gamma looks washed out on most glass.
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
    pub(crate) modes: Modes,
    pub(crate) kept: Kept<KEPT_BYTES>,
}

impl Config {
    /// Any variant with all of its RAM, on RGB glass that is upright with both axes reversed.
    pub const DEFAULT: Self = Self {
        variant: Variant::Unknown,
        init_set: Some(&InitSet::GAMMA),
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
        modes: Modes::DEFAULT,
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
            Refusal::Unsupported.unless(self.variant != Variant::St7735)?;
            table.check()?;
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn init_commands(&self) -> Commands {
        self.init_set.map_or(&[], |set| set.commands(self.variant))
    }

    pub(crate) fn send_display_on(&self, out: &mut impl Steps) {
        self.display_on.send(out);
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}
