//! Everything that the chip is told.

use dotglass_core::{Contrast, Direction, Inverted, Refusal, driver::Layout};

use crate::{
    opcode::{ROWS, SEGMENTS},
    scroll::{BLOCKS, Partial, ScrollArea, ScrollStart},
    settings::{
        Bias, Booster, BoosterClock, Commons, Compensation, Current, Currents, Gain, Supply,
    },
    waveform::{FrameRate, Grays, LineInversion},
};

const FEWEST_ROWS: u8 = 16;

/// Whether a byte is eight black or white pixels, and not four gray ones.
#[inline]
pub(crate) fn is_mono(layout: &Layout) -> bool {
    layout.cell_width == 8
}

/// The bytes in a row of RAM: enough for the 130 segments.
#[inline]
pub(crate) fn ram_columns(layout: &Layout) -> u8 {
    if is_mono(layout) { 17 } else { 33 }
}

/// How much of the chip runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum State {
    Awake,
    Asleep,
    /// Asleep, with the oscillator off.
    Stopped,
}

/// The chip's settings. Start from [`Config::DEFAULT`] or a preset's, and change the fields.
///
/// The booster, the gain, the bias and the contrast set the voltage on the glass. Too high a one
/// shortens its life.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config {
    /// The order of the columns. Where reversing them leaves the glass in RAM is unsettled: the
    /// [presets](crate::panels) cover each reading.
    pub segments: Direction,
    /// The wiring of the rows.
    pub commons: Commons,
    /// The scan line, 0 to 129, on which the glass begins.
    pub first_common: u8,
    /// The rows driven, 16 to 130, if not just those of the glass. The chip rounds up to fours.
    /// With fewer than the glass has, the [`scroll_start`](Self::scroll_start) chooses those that show.
    pub multiplex: Option<u8>,
    /// 0 to 63.
    pub contrast: Contrast,
    /// The range of voltages that the contrast covers.
    pub gain: Gain,
    /// The spacing of the drive levels.
    pub bias: Bias,
    /// The booster and the regulator.
    pub supply: Supply,
    /// The strength of the drive levels.
    pub currents: Currents,
    /// How the voltage follows the temperature.
    pub compensation: Compensation,
    /// The frames a second.
    pub frame_rate: FrameRate,
    /// How often the drive changes polarity.
    pub line_inversion: LineInversion,
    /// The two middle grays.
    pub grays: Grays,
    /// The negative. That 3 in RAM is black is an inference: set this if the glass disagrees.
    pub inverted: Inverted,
    /// Experimental: the lines shown.
    pub partial: Partial,
    /// Experimental: the part that scrolls.
    pub scroll_area: ScrollArea,
    /// Experimental: how far it has scrolled.
    pub scroll_start: ScrollStart,
    pub(crate) state: State,
}

impl Config {
    /// What the maker of the HTG9696A sets, and the chip's reset values for the rest.
    pub const DEFAULT: Self = Self {
        segments: Direction::Reversed,
        commons: Commons::SecondReversed,
        first_common: 17,
        multiplex: None,
        contrast: Contrast(44),
        gain: Gain::Times8_52,
        bias: Bias(11),
        supply: Supply::internal(Booster::Times5),
        currents: Currents {
            upper: Current::Times6,
            lower: Current::Times6,
            booster_clock: BoosterClock::Quarter,
        },
        compensation: Compensation::Steep,
        frame_rate: FrameRate::From64Hz(0),
        line_inversion: LineInversion::PerFrame(5),
        grays: Grays::Pwm,
        inverted: Inverted(false),
        partial: Partial::Off,
        scroll_area: ScrollArea::RESET,
        scroll_start: ScrollStart(0),
        state: State::Awake,
    };

    /// The rows driven.
    #[inline]
    pub(crate) fn rows(&self, layout: &Layout) -> u8 {
        let glass = layout.cells.rows.end as u8;
        self.multiplex.unwrap_or(glass.max(FEWEST_ROWS))
    }

    #[inline]
    pub(crate) fn validate(&self, layout: &Layout) -> Result<(), Refusal> {
        // A row of RAM ends in pixels that have no segment. Reversed, they may be at either end.
        let columns = match self.segments {
            Direction::Normal => SEGMENTS,
            Direction::Reversed => u16::from(ram_columns(layout)).saturating_mul(layout.cell_width),
        };
        Refusal::Geometry
            .unless(layout.fits(columns, ROWS.into()) && layout.glass.width() <= SEGMENTS)?;
        Refusal::OutOfRange.unless(
            matches!(self.rows(layout), FEWEST_ROWS..=ROWS)
                && self.first_common < ROWS
                && matches!(self.contrast, Contrast(0..=63))
                && matches!(self.bias, Bias(4..=13))
                && self.frame_rate.is_valid()
                && self.line_inversion.is_valid()
                && self.grays.is_valid()
                && matches!(self.partial, Partial::Off | Partial::UpTo(..ROWS))
                && self.scroll_area.is_valid()
                && self.scroll_start.0 < BLOCKS,
        )
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}
