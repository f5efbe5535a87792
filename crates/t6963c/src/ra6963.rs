//! What the RA6963 adds. A T6963C refuses all but the defaults.

/// The pace at which the cursor and characters blink. RA6963 only.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum BlinkTime {
    /// 66 ms.
    Ms66 = 0,
    /// 0.25 s.
    Ms250 = 1,
    /// 0.5 s.
    #[default]
    Ms500 = 2,
    /// 0.75 s.
    Ms750 = 3,
    /// 1 s.
    Ms1000 = 4,
    /// 1.25 s.
    Ms1250 = 5,
    /// 1.5 s.
    Ms1500 = 6,
    /// 2 s.
    Ms2000 = 7,
}

/// Whether the chip moves its cursor by itself as RAM is accessed. RA6963 only.
///
/// The driver does not follow those moves: a recovery puts the cursor back where it was last set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CursorAutoMove(pub bool);

/// Which of its two character ROMs the chip uses. RA6963 only.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum RomFont {
    /// Font 01, taken to be the T6963C's.
    #[default]
    Font01 = 2,
    /// Font 02. Its characters beyond ASCII are unsettled: name them in a [`Charset`](crate::Charset).
    Font02 = 3,
}
