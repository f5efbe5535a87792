//! Everything that the chip is told.

use dotglass_core::{
    AllOn, Contrast, Direction, Inverted, Refusal, StartLine,
    driver::{
        Layout,
        oled::{Clock, DisplayOffset, Precharge},
    },
};

use crate::{
    opcode::{COLUMNS, ROWS},
    settings::{ComPins, PumpVoltage, Supply, Vcomh},
};

/// The chip's settings. Start from [`Config::DEFAULT`] or a preset's, and change the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(align(4))] // Copied by words, which keeps `memcpy` out of small firmware.
pub struct Config {
    /// The order of the columns.
    pub segments: Direction,
    /// The order of the rows.
    pub commons: Direction,
    /// The wiring of the rows.
    pub com_pins: ComPins,
    /// The rows driven, 1 to 64, if not just those of the glass. With fewer than the glass has, the
    /// [`start_line`](Self::start_line) chooses those that show.
    pub multiplex: Option<u8>,
    /// 0 to 255.
    pub contrast: Contrast,
    /// The negative.
    pub inverted: Inverted,
    /// The lamp test.
    pub all_on: AllOn,
    /// 0 to 63.
    pub start_line: StartLine,
    /// 0 to 63.
    pub display_offset: DisplayOffset,
    /// Where the panel's supply comes from.
    pub supply: Supply,
    /// The level of the internal supply.
    pub pump_voltage: PumpVoltage,
    /// The frame rate: about 104 Hz on 64 rows by default. A step of the oscillator is 5 %.
    pub clock: Clock,
    /// The precharge phases, in clocks.
    pub precharge: Precharge,
    /// The level of rows that are not selected.
    pub vcomh: Vcomh,
    pub(crate) asleep: bool,
}

impl Config {
    /// The chip's reset values, but for the mirrors, which suit the usual glass.
    pub const DEFAULT: Self = Self {
        segments: Direction::Reversed,
        commons: Direction::Reversed,
        com_pins: ComPins::Alternating,
        multiplex: None,
        contrast: Contrast(0x80),
        inverted: Inverted(false),
        all_on: AllOn(false),
        start_line: StartLine(0),
        display_offset: DisplayOffset(0),
        supply: Supply::Internal,
        pump_voltage: PumpVoltage::Volts8,
        clock: Clock { oscillator: 5, divider: 1 },
        precharge: Precharge { phase1: 2, phase2: 2 },
        vcomh: Vcomh(0x35),
        asleep: false,
    };

    /// The rows driven.
    #[inline]
    pub(crate) fn rows(&self, layout: &Layout) -> u8 {
        self.multiplex.unwrap_or(layout.glass.pixels().rows.end as u8)
    }

    #[inline]
    pub(crate) fn validate(&self, layout: &Layout) -> Result<(), Refusal> {
        Refusal::Geometry.unless(layout.fits(COLUMNS.into(), ROWS.into()))?;
        Refusal::OutOfRange.unless(
            matches!(self.rows(layout), 1..=ROWS)
                && self.start_line.0 < ROWS
                && self.display_offset.0 < ROWS
                && self.clock.is_valid()
                && self.precharge.is_valid(),
        )
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}
