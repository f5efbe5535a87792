//! The wiring of the glass, and the voltages on it.

/// The order in which each half of the commons is scanned. The wrong one turns half the picture over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Commons {
    /// COM0 to 64, then COM65 to 129.
    InOrder = 0,
    /// COM0 to 64, then COM129 to 65.
    SecondReversed = 1,
    /// COM64 to 0, then COM65 to 129.
    FirstReversed = 2,
    /// COM64 to 0, then COM129 to 65.
    BothReversed = 3,
}

/// The regulator's gain: the coarse step of the voltage, of which the contrast is the fine one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Gain {
    /// 3.38.
    Times3_38,
    /// 4.41.
    Times4_41,
    /// 5.44.
    Times5_44,
    /// 6.47.
    Times6_47,
    /// 7.50.
    Times7_50,
    /// 8.52.
    Times8_52,
    /// 9.55.
    Times9_55,
    /// 10.58.
    Times10_58,
}

/// A bias of one in so many, 4 to 13.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bias(pub u8);

/// How much the voltage falls as the glass warms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum Compensation {
    /// 0.01 % a degree Celsius.
    Flat,
    /// 0.06 % a degree Celsius.
    Steep,
}

/// What the chip spends on keeping its drive levels steady.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Currents {
    /// The bias current of VL5 and VL4.
    pub upper: Current,
    /// The bias current of VL3 and VL2.
    pub lower: Current,
    /// How fast the booster pumps.
    pub booster_clock: BoosterClock,
}

/// A bias current, as a multiple of the chip's reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Current {
    /// 1.
    Times1,
    /// 3.5.
    Times3_5,
    /// 6.
    Times6,
    /// 8.5.
    Times8_5,
    /// 11.
    Times11,
    /// 13.5.
    Times13_5,
    /// 17.
    Times17,
    /// 18.5.
    Times18_5,
}

/// The booster's frequency, as a share of the oscillator's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum BoosterClock {
    /// 1/2.
    Half,
    /// 1/4.
    Quarter,
    /// 1/8.
    Eighth,
    /// 1/16.
    Sixteenth,
}

/// The factor by which the chip raises its supply.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Booster {
    /// 4.
    Times4,
    /// 5.
    Times5,
    /// 6.
    Times6,
    /// 7.
    Times7,
}

/// The circuits that make the voltage for the glass. Performing it waits 150 ms for them to settle.
///
/// Whether switching them back on is enough after they were off is unsettled:
/// [`reinit`](crate::Display::reinit) afterwards to be sure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Supply {
    /// The booster's factor, which the board's capacitors must suit.
    pub booster: Booster,
    /// Whether the reference voltage is on.
    pub reference: bool,
    /// Whether the regulator and the voltage follower are on.
    pub regulator: bool,
}

impl Supply {
    /// Everything on, with this `booster`.
    pub const fn internal(booster: Booster) -> Self {
        Self { booster, reference: true, regulator: true }
    }
}
