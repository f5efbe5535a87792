//! Everything that the chip is told.

use dotglass_core::{AllOn, Contrast, Direction, Inverted, Refusal, StartLine, driver::Layout};

use crate::{ChargePump, Clock, DisplayOffset, Fade, Iref, Precharge, Vcomh, Zoom};

pub(crate) const COLUMNS: u8 = 128;
pub(crate) const ROWS: u8 = 64;
pub(crate) const PAGES: u8 = ROWS / 8;

/// Which chip it is. They differ in scrolling and in the charge pump.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Variant {
    /// The SSD1315.
    Ssd1315,
    /// The SSD1306. What works for it lights an SSD1315 too, scrolling aside.
    Ssd1306,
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

/// The chip's settings. Start from [`Config::DEFAULT`] or a preset's, and change the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(align(4))] // Copied by words, which keeps `memcpy` out of small firmware.
pub struct Config {
    /// Which chip it is. No bus of the HTM-OLED0.96 can tell, and its datasheet has the SSD1309's tables.
    pub variant: Variant,
    /// The order of the columns.
    pub segments: Direction,
    /// The order of the rows.
    pub commons: Direction,
    /// The wiring of the rows.
    pub com_pins: ComPins,
    /// The rows driven, 16 to 64, if not just those of the glass.
    pub multiplex: Option<u8>,
    /// 1 to 255.
    pub contrast: Contrast,
    /// The negative.
    pub inverted: Inverted,
    /// The lamp test.
    pub all_on: AllOn,
    /// 0 to 63.
    pub start_line: StartLine,
    /// 0 to 63.
    pub display_offset: DisplayOffset,
    /// The panel's supply.
    pub charge_pump: ChargePump,
    /// The current reference.
    pub iref: Iref,
    /// The frame rate: about 104 Hz on 64 rows by default.
    pub clock: Clock,
    /// The precharge phases. Whether a step is one clock or two is unsettled.
    pub precharge: Precharge,
    /// The level of rows that are not selected.
    pub vcomh: Vcomh,
    /// Fading or blinking.
    pub fade: Fade,
    /// Double height.
    pub zoom: Zoom,
    pub(crate) asleep: bool,
    /// The fixed rows and those that move, once a scroll has set them.
    pub(crate) scroll_area: Option<[u8; 2]>,
    /// The command of the scroll that is running.
    pub(crate) scroll_setup: Option<[u8; 8]>,
}

impl Config {
    /// An SSD1315 on the usual 128x64 glass, at the chip's reset values but for the mirrors, the
    /// pump and the current reference.
    pub const DEFAULT: Self = Self {
        variant: Variant::Ssd1315,
        segments: Direction::Reversed,
        commons: Direction::Reversed,
        com_pins: ComPins::Alternating,
        multiplex: None,
        contrast: Contrast(0x7F),
        inverted: Inverted(false),
        all_on: AllOn(false),
        start_line: StartLine(0),
        display_offset: DisplayOffset(0),
        charge_pump: ChargePump::Volts7_5,
        iref: Iref::Internal19uA,
        clock: Clock { oscillator: 8, divider: 1 },
        precharge: Precharge { phase1: 2, phase2: 2 },
        vcomh: Vcomh::Percent77,
        fade: Fade::Off,
        zoom: Zoom(false),
        asleep: false,
        scroll_area: None,
        scroll_setup: None,
    };

    /// The rows driven.
    #[inline]
    pub(crate) fn rows(&self, layout: &Layout) -> u8 {
        self.multiplex.unwrap_or(layout.glass.pixels().rows.end as u8)
    }

    #[inline]
    pub(crate) fn validate(&self, layout: &Layout) -> Result<(), Refusal> {
        let rows = self.rows(layout);
        Refusal::Geometry.unless(
            layout.fits(COLUMNS.into(), ROWS.into()) && layout.glass.height() <= rows.into(),
        )?;
        Refusal::OutOfRange.unless(
            matches!(rows, 16..=ROWS)
                && self.contrast.0 > 0
                && self.start_line.0 < ROWS
                && self.display_offset.0 < ROWS
                && self.clock.is_valid()
                && self.precharge.is_valid()
                && matches!(self.fade, Fade::Off | Fade::Out(0..=15) | Fade::Blink(0..=15)),
        )?;
        let high_pump = matches!(self.charge_pump, ChargePump::Volts8_5 | ChargePump::Volts9);
        Refusal::Unsupported.unless(!high_pump || self.variant == Variant::Ssd1315)?;
        let alternating =
            matches!(self.com_pins, ComPins::Alternating | ComPins::AlternatingSwapped);
        let in_area = match (self.scroll_setup, self.scroll_area) {
            (Some(_), Some([_, moving])) => self.start_line.0 < moving,
            _ => true,
        };
        Refusal::Conflict.unless((alternating || !self.zoom.0) && in_area)
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}
