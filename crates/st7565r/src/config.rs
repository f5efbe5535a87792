//! Everything that the chip is told.

use dotglass_core::{
    AllOn, Contrast, Direction, Inverted, Refusal, StartLine, bus::Interface, driver::Layout,
};

use crate::{
    Bias, Booster, Icons, Indicator, PowerControl, PowerUp, Ratio,
    ram::{COLUMNS, ROWS},
};

/// Which chip it is. They differ in their buses, the booster, the static indicator and the LCD voltage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Variant {
    /// The ST7565R.
    St7565r,
    /// The ST7567.
    St7567,
    /// The UC1701. The same ratio and contrast give it another voltage.
    ///
    /// Its capacitors stay charged in [`Sleep`](crate::Sleep), and their leakage may harm the glass
    /// over a long time. For more than a brief pause, use [`PowerOff`](crate::PowerOff).
    Uc1701,
    /// The ST7567S, which alone has I2C.
    St7567s,
}

/// The chip's settings. Start from [`Config::DEFAULT`] or a preset's, and change the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config {
    /// Which chip it is.
    pub variant: Variant,
    /// The order of the columns (ADC).
    pub segments: Direction,
    /// The order of the rows (SHL).
    pub commons: Direction,
    /// The start line, 0 to 63, that puts row 0 at the top of this glass. If the picture begins
    /// halfway down, it is 32. [`StartLine`] counts from here.
    pub top_line: u8,
    /// The share of V0 that unselected dots get.
    pub bias: Bias,
    /// The coarse setting of V0.
    pub ratio: Ratio,
    /// The fine setting of V0 (electronic volume): 0 to 63, or less at a high [`Ratio`].
    pub contrast: Contrast,
    /// The booster's factor. With `None`, init leaves it at its reset value.
    pub booster: Option<Booster>,
    /// The supply circuits that run.
    pub power: PowerControl,
    /// The order in which an init raises the supply.
    pub power_up: PowerUp,
    /// The wait after each of the three steps of that, in milliseconds. What it must be is
    /// unsettled: sources wait from 0 to 50.
    pub power_step_ms: u8,
    /// The negative.
    pub inverted: Inverted,
    /// The lamp test. While the display sleeps, it takes effect on waking.
    pub all_on: AllOn,
    /// 0 to 63.
    pub start_line: StartLine,
    pub(crate) indicator: Option<Indicator>,
    pub(crate) icons: Icons,
    pub(crate) asleep: bool,
}

impl Config {
    /// An ST7565R at 9.5 V on 64-row glass. It sends only commands that all the chips have.
    pub const DEFAULT: Self = Self {
        variant: Variant::St7565r,
        segments: Direction::Normal,
        commons: Direction::Reversed,
        top_line: 0,
        bias: Bias::Ninth,
        ratio: Ratio(5),
        contrast: Contrast(0x22),
        booster: None,
        power: PowerControl::INTERNAL,
        power_up: PowerUp::VoltageFirst,
        power_step_ms: 50,
        inverted: Inverted(false),
        all_on: AllOn(false),
        start_line: StartLine(0),
        indicator: None,
        icons: Icons(&[]),
        asleep: false,
    };

    #[inline]
    pub(crate) fn validate(&self, layout: &Layout) -> Result<(), Refusal> {
        Refusal::Geometry.unless(layout.fits(COLUMNS.into(), u16::from(ROWS) + 1))?;
        Refusal::OutOfRange.unless(
            matches!((self.ratio, self.contrast), (Ratio(0..=7), Contrast(0..=63)))
                && self.top_line < ROWS
                && self.start_line.0 < ROWS,
        )?;
        let has_times_6 = matches!(self.variant, Variant::St7565r | Variant::Uc1701);
        Refusal::Unsupported.unless(
            (has_times_6 || self.booster != Some(Booster::Times6))
                && (self.variant == Variant::St7565r || self.indicator.is_none())
                && (self.variant == Variant::St7567s || layout.interface != Some(Interface::I2c)),
        )?;
        Refusal::Conflict.unless(self.v0_is_within_limit())
    }

    /// V0 = gain × (99 + contrast) / 162 × reference, rearranged to need no division at run time.
    #[inline]
    fn v0_is_within_limit(&self) -> bool {
        const fn most(limit_mv: u32, reference_mv: u32) -> u32 {
            limit_mv * 1000 * 162 / reference_mv
        }
        // Gains are in thousandths. The UC1701's steps are taken as even, from 3.769 to 8.143.
        let (lowest_gain, gain_step, most) = match self.variant {
            Variant::St7565r | Variant::St7567 | Variant::St7567s => {
                (3000, 500, const { most(12_000, 2100) })
            }
            Variant::Uc1701 => (3769, 625, const { most(11_500, 1680) }),
        };
        let gain = lowest_gain + gain_step * u32::from(self.ratio.0);
        gain.wrapping_mul(99 + u32::from(self.contrast.0)) <= most
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::DEFAULT
    }
}
