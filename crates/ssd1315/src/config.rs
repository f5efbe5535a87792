//! Everything that the chip is told.

use dotglass_core::{
    AllOn, Contrast, Direction, Inverted, Refusal, StartLine,
    driver::{
        Layout,
        oled::{Clock, DisplayOffset, Gpio, Lock, Precharge},
    },
};

use crate::{
    opcode::{COLUMNS, ROWS},
    settings::{ChargePump, ComPins, Fade, Iref, Variant, Vcomh, Zoom},
};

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
    /// The rows driven, 16 to 64, if not just those of the glass. With fewer than the glass has, the
    /// [`start_line`](Self::start_line) chooses those that show.
    pub multiplex: Option<u8>,
    /// 1 to 255, or from 0 on the SSD1306 and the SSD1309.
    pub contrast: Contrast,
    /// The negative.
    pub inverted: Inverted,
    /// The lamp test.
    pub all_on: AllOn,
    /// 0 to 63.
    pub start_line: StartLine,
    /// 0 to 63.
    pub display_offset: DisplayOffset,
    /// The panel's supply. Not sent to an SSD1309.
    pub charge_pump: ChargePump,
    /// The current reference. Not sent to an SSD1309.
    pub iref: Iref,
    /// The frame rate: about 104 Hz on 64 rows by default.
    pub clock: Clock,
    /// The precharge phases. A step is one clock, or two on the SSD1315.
    pub precharge: Precharge,
    /// The level of rows that are not selected.
    pub vcomh: Vcomh,
    /// Fading or blinking.
    pub fade: Fade,
    /// Double height.
    pub zoom: Zoom,
    /// The spare pin. Sent to an SSD1309 only.
    pub gpio: Gpio,
    pub(crate) lock: Lock,
    pub(crate) asleep: bool,
    /// The fixed rows and those that move, which a scroll sets.
    pub(crate) scroll_area: [u8; 2],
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
        gpio: Gpio::Low,
        lock: Lock(false),
        asleep: false,
        scroll_area: [0, ROWS],
        scroll_setup: None,
    };

    /// The rows driven.
    #[inline]
    pub(crate) fn rows(&self, layout: &Layout) -> u8 {
        self.multiplex.unwrap_or(layout.glass.pixels().rows.end as u8)
    }

    #[inline]
    pub(crate) fn validate(&self, layout: &Layout) -> Result<(), Refusal> {
        let least_contrast = matches!(self.variant, Variant::Ssd1315 | Variant::Ssd1306b).into();
        Refusal::Geometry.unless(layout.fits(COLUMNS.into(), ROWS.into()))?;
        Refusal::OutOfRange.unless(
            matches!(self.rows(layout), 16..=ROWS)
                && self.contrast.0 >= least_contrast
                && self.start_line.0 < ROWS
                && self.display_offset.0 < ROWS
                && self.clock.is_valid()
                && self.precharge.is_valid()
                && matches!(self.fade, Fade::Off | Fade::Out(0..=15) | Fade::Blink(0..=15)),
        )?;
        Refusal::Unsupported.unless(self.suits_variant())?;
        let alternating =
            matches!(self.com_pins, ComPins::Alternating | ComPins::AlternatingSwapped);
        let [_, moving] = self.scroll_area;
        let in_area = self.scroll_setup.is_none() || self.start_line.0 < moving;
        Refusal::Conflict.unless((alternating || !self.zoom.0) && in_area)
    }

    #[inline]
    fn suits_variant(&self) -> bool {
        match self.variant {
            Variant::Ssd1306 => matches!(self.charge_pump, ChargePump::Off | ChargePump::Volts7_5),
            Variant::Ssd1306b => true,
            Variant::Ssd1315 => self.charge_pump != ChargePump::Volts6,
            Variant::Ssd1309 => {
                self.fade == Fade::Off && !self.zoom.0 && self.vcomh != Vcomh::Percent71
            }
        }
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}
