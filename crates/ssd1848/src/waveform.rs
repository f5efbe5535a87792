//! How the drive is timed: frames, changes of polarity and grays.

/// The frame rate: a base, and a step that is 0 for the base itself or 7 to 26 for more.
///
/// The figures are typical of 130 rows with PWM grays.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum FrameRate {
    /// 56.4 Hz. Step 7 adds 10 %, and step 26 adds 50 %.
    From56Hz(u8),
    /// 64 Hz. Step 7 adds 12 %, and step 26 adds 94 %.
    From64Hz(u8),
}

impl FrameRate {
    #[inline]
    pub(crate) fn is_valid(self) -> bool {
        let (Self::From56Hz(step) | Self::From64Hz(step)) = self;
        matches!(step, 0 | 7..=26)
    }
}

/// Changes the drive's polarity every 2 to 64 lines, against crosstalk.
///
/// Choose a count that does not divide the rows driven, or some lines keep one polarity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum LineInversion {
    /// No change within a frame.
    Off,
    /// Every so many lines, counted afresh in each frame.
    PerFrame(u8),
    /// Every so many lines, counted on across frames.
    Continuous(u8),
}

impl LineInversion {
    #[inline]
    pub(crate) fn is_valid(self) -> bool {
        matches!(self, Self::Off | Self::PerFrame(2..=64) | Self::Continuous(2..=64))
    }
}

/// How the light and the dark gray are made, and how dark they are.
///
/// PWM drives a dot for part of its line's time. FRC drives it in some of every three or four frames.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Grays {
    /// PWM, at 33 % and 66 %.
    #[default]
    Pwm,
    /// PWM, in fifteenths.
    PwmCounts {
        /// 1 to 8.
        light: u8,
        /// 1 to 8 more than `light`, and 15 at most.
        dark: u8,
    },
    /// FRC over three frames, at 33 % and 66 %.
    Frc33And66,
    /// FRC over four frames, at 25 % and 75 %.
    Frc25And75,
    /// FRC over four frames, at 50 % and 75 %.
    Frc50And75,
    /// FRC over four frames, at 25 % and 50 %.
    Frc25And50,
}

impl Grays {
    #[inline]
    pub(crate) fn is_valid(self) -> bool {
        match self {
            Self::PwmCounts { light, dark } => {
                matches!((light, dark.saturating_sub(light)), (1..=8, 1..=8)) && dark <= 15
            }
            _ => true,
        }
    }
}
