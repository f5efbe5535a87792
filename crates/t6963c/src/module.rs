//! What a module is made of, which no command reports.

/// Which chip it is. No command tells them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Variant {
    /// The T6963C. What works for it works for an RA6963 too.
    T6963c,
    /// The RA6963, which adds [`BlinkTime`](crate::BlinkTime),
    /// [`CursorAutoMove`](crate::CursorAutoMove), [`RomFont`](crate::RomFont), bold text and
    /// inversion of the whole picture.
    Ra6963,
}

/// The waits after each byte on a [`Timed`](crate::Timed) bus, in microseconds.
///
/// The chip takes a byte in 16 of its clocks, and the clock rises with the size of the glass. So
/// [`Config::DEFAULT`](crate::Config::DEFAULT) has waits that suit any glass, and the presets shorter
/// ones that suit 64 rows or more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct TimedWaits {
    /// After an opcode or a parameter.
    pub command_us: u16,
    /// After entering or leaving auto mode.
    pub auto_switch_us: u16,
    /// After a byte in auto mode.
    pub auto_byte_us: u16,
}

impl TimedWaits {
    /// For the slowest clock, 0.49 MHz: 16 clocks for a byte of a run, and twice that for a command.
    pub(crate) const ANY_GLASS: Self =
        Self { command_us: 66, auto_switch_us: 120, auto_byte_us: 33 };

    /// For 1.97 MHz or more, at which a byte takes 8.1 µs. The other two are a PIC driver's.
    pub(crate) const FROM_64_ROWS: Self =
        Self { command_us: 60, auto_switch_us: 120, auto_byte_us: 10 };
}

/// The bytes in a row that the chip scans, as its pins MD2 and MD3 select.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Strap {
    /// Both high.
    Columns32 = 32,
    /// MD2 low.
    Columns40 = 40,
    /// MD3 low.
    Columns64 = 64,
    /// Both low.
    Columns80 = 80,
}
