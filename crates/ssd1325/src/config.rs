//! Everything that the chip is told, and where the two chips differ.

use core::{fmt::Debug, hash::Hash};

use dotglass_core::{
    AllOn, Contrast, Direction, Inverted, Refusal, StartLine,
    bus::{Interface, Timing},
    driver::{
        Layout, Steps,
        oled::{Clock, DisplayOffset, Precharge},
    },
};

use crate::{
    opcode::COLUMNS,
    settings::{AllOff, ComPins, PrechargeVoltage, Vcomh},
};

const FEWEST_ROWS: u8 = 16;

/// The chip's settings, as [`ssd1325::Config`](crate::ssd1325::Config) or
/// [`ssd1327::Config`](crate::ssd1327::Config). Start from its `DEFAULT` or a preset's, and change
/// the fields.
///
/// Every one of these is always sent, so no reset pin is needed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config<V: Variant> {
    /// The order of the columns.
    pub segments: Direction,
    /// The order of the rows.
    pub commons: Direction,
    /// The wiring of the rows.
    pub com_pins: ComPins,
    /// The rows driven, if not just those of the glass: 16 to 80 on the SSD1325, to 128 on the SSD1327.
    /// With fewer than the glass has, the [`start_line`](Self::start_line) chooses those that show.
    pub multiplex: Option<u8>,
    /// 0 to 127 on the SSD1325, to 255 on the SSD1327.
    pub contrast: Contrast,
    /// The negative.
    pub inverted: Inverted,
    /// The lamp test.
    pub all_on: AllOn,
    /// Dark glass with the chip awake.
    pub all_off: AllOff,
    /// 0 to 79 on the SSD1325, to 127 on the SSD1327.
    pub start_line: StartLine,
    /// 0 to 79 on the SSD1325, to 127 on the SSD1327. The upright value depends on the glass: makers
    /// of 128x64 glass use 64, 68 and 76.
    pub display_offset: DisplayOffset,
    /// The frame rate.
    pub clock: Clock,
    /// The precharge phases, in clocks.
    pub precharge: Precharge,
    /// The level that dots are precharged to.
    pub precharge_voltage: PrechargeVoltage,
    /// The level of rows that are not selected.
    pub vcomh: Vcomh,
    /// What the other chip lacks.
    pub extras: V,
    pub(crate) asleep: bool,
    pub(crate) scroll: Option<V::Scroll>,
}

impl<V: Variant> Config<V> {
    /// What the two chips' defaults start from.
    pub(crate) const fn base(extras: V) -> Self {
        Self {
            segments: Direction::Normal,
            commons: Direction::Reversed,
            com_pins: ComPins::Alternating,
            multiplex: None,
            contrast: Contrast(V::MAX_CONTRAST / 2 + 1),
            inverted: Inverted(false),
            all_on: AllOn(false),
            all_off: AllOff(false),
            start_line: StartLine(0),
            display_offset: DisplayOffset(0),
            clock: Clock { oscillator: 0, divider: 1 },
            precharge: Precharge { phase1: 1, phase2: 15 },
            precharge_voltage: PrechargeVoltage(8),
            vcomh: Vcomh(V::MAX_VCOMH),
            extras,
            asleep: false,
            scroll: None,
        }
    }

    /// The rows driven.
    pub(crate) fn rows(&self, layout: &Layout) -> u8 {
        self.multiplex.unwrap_or(layout.glass.pixels().rows.end as u8)
    }

    pub(crate) fn validate(&self, layout: &Layout) -> Result<(), Refusal> {
        let rows = self.rows(layout);
        Refusal::Geometry.unless(layout.fits(2 * u16::from(COLUMNS), V::ROWS.into()))?;
        Refusal::OutOfRange.unless(
            (FEWEST_ROWS..=V::ROWS).contains(&rows)
                && self.contrast.0 <= V::MAX_CONTRAST
                && self.start_line.0 < V::ROWS
                && self.display_offset.0 < V::ROWS
                && self.clock.is_valid()
                && self.precharge.is_valid()
                && self.vcomh.0 <= V::MAX_VCOMH,
        )?;
        V::check(self)
    }
}

/// Tells the chips apart by the settings that only one of them has:
/// [`ssd1325::Extras`](crate::ssd1325::Extras) or [`ssd1327::Extras`](crate::ssd1327::Extras).
pub trait Variant: Sealed {}

impl<V: Sealed> Variant for V {}

pub trait Sealed: Copy + 'static {
    type Scroll: Copy + Debug + Eq + Hash;

    const INTERFACES: &'static [Interface];
    const TIMING: Timing;
    /// From the end of the reset pulse to the first command.
    const READY_US: u32;
    /// From the command that switches the display on until it shows.
    const LIGHT_MS: u16;
    const ROWS: u8;
    const MAX_CONTRAST: u8;
    const MAX_VCOMH: u8;

    /// The commands after which the chip obeys the next opcode, whatever it was waiting for.
    const RESYNC: &'static [u8];
    /// The commands that follow a run of pixels.
    const AFTER_PIXELS: &'static [u8] = &[];

    /// Checks the settings that only this chip has, or has on a scale of its own.
    fn check(chip: &Config<Self>) -> Result<(), Refusal>;

    /// Sends the registers in the order of the module makers' sequences. `rows` are those driven.
    fn send_registers(chip: &Config<Self>, rows: u8, out: &mut impl Steps);

    /// Sets a scroll up without starting it.
    fn send_scroll(scroll: &Self::Scroll, out: &mut impl Steps);

    /// Whether the chip is to ignore everything.
    fn locked(&self) -> bool {
        false
    }
}
