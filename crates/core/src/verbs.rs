//! The settings, actions and reads that chips have in common.

/// The contrast of an LCD or the brightness of an OLED, on the chip's own scale.
///
/// Each driver's `Config::contrast` gives the range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Contrast(pub u8);

/// Whether the picture shows as its negative.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Inverted(pub bool);

/// Blanks the glass and saves power. Settings and the picture are kept.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sleep;

/// Ends [`Sleep`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Wake;

/// Shuts the chip down so that its supply can be cut. [`reinit`](crate::Display::reinit) undoes it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PowerOff;

/// Whether every dot is on, whatever RAM holds: a lamp test.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct AllOn(pub bool);

/// The row of RAM shown at the top of the upright glass. Raising it scrolls the picture up, and
/// RAM wraps round below. Drawing is not moved by it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct StartLine(pub u8);

/// Ends a scroll that the chip runs by itself. The next flush puts the picture back.
///
/// Flush before starting such a scroll. RAM must be left alone meanwhile: drawing goes on, but a
/// flush that has something to send is refused with [`Scrolling`](crate::Refusal::Scrolling).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct StopScroll;

/// The status register, which [reads](crate::Display::read) as the driver's `ChipStatus`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status;

/// The order in which a chip lays RAM onto its segment or common outputs. The glass decides which is upright.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// The first address drives the first output.
    #[default]
    Normal,
    /// The first address drives the last output.
    Reversed,
}
