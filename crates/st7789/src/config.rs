//! Everything that the chip is told.

use dotglass_core::{
    Direction, Inverted,
    driver::{
        Steps,
        dcs::{ColorOrder, Commands, DisplayOn, Kept, Modes, Slots},
    },
};

use crate::{GammaTables, InitSet, opcode::*};

/// The registers that settings without a field reach.
#[rustfmt::skip]
pub(crate) const SLOTS: Slots = &[
    (PORCH, 5), (FRAME_RATE, 1), (LOW_POWER_RATES, 3),
    (GATE_VOLTAGES, 1), (VCOM, 1), (VCOM_OFFSET, 1), (VRH, 1), (VDV, 1), (SUPPLIES, 2),
    (BRIGHTNESS, 1), (BACKLIGHT, 1), (ENHANCEMENT, 1), (MINIMUM_BRIGHTNESS, 1),
];

/// The parameters of all [`SLOTS`].
const KEPT_BYTES: usize = 20;

/// The chip's settings. Start from [`Config::DEFAULT`] or a preset's, and change the fields.
///
/// A setting without a field stays at its reset value, or the init set's, until it is given to
/// [`set`](crate::Display::set), and is then kept like the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config {
    /// The commands that tune the glass. Without any the chip keeps its reset values, as it does
    /// under Adafruit's library and mipidsi.
    pub init_set: Option<&'static InitSet>,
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
    /// The clocks before the first bit of [`Ram`](crate::Ram) on a serial bus. The datasheet gives
    /// no figure; LovyanGFX uses 16.
    pub ram_dummy_clocks: u8,
    pub(crate) modes: Modes,
    pub(crate) kept: Kept<KEPT_BYTES>,
}

impl Config {
    /// RGB glass that is upright with neither axis reversed, and needs the chip's inversion.
    pub const DEFAULT: Self = Self {
        init_set: None,
        columns: Direction::Normal,
        rows: Direction::Normal,
        color_order: ColorOrder::Rgb,
        negative_glass: true,
        inverted: Inverted(false),
        display_on: DisplayOn(true),
        gamma_tables: None,
        ram_dummy_clocks: 16,
        modes: Modes::DEFAULT,
        kept: Kept::EMPTY,
    };

    #[inline]
    pub(crate) fn init_commands(&self) -> Commands {
        self.init_set.map_or(&[], |set| set.commands)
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
