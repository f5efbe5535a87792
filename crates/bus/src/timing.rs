//! The times that a bus made of GPIO has to keep.

/// A chip's shortest allowed times, in nanoseconds.
///
/// Each driver hands its chip's figures to the bus. To state your own, start from
/// [`Timing::SLOW`] and change the fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[repr(align(4))] // Copied by words: a Cortex-M0 would call `memcpy` otherwise.
pub struct Timing {
    /// From D/C, R/W and CS settling to the start of a strobe.
    pub setup: u16,
    /// The length of a write strobe. Data is driven before it starts, so this covers data setup.
    pub write_pulse: u16,
    /// From the end of a write strobe to the next change: data hold, and the rest of the cycle.
    pub write_rest: u16,
    /// From the start of a read strobe to the sample: pulse width and access time.
    pub read_pulse: u16,
    /// From the end of a read strobe until the chip has let go and its cycle is over.
    pub read_rest: u16,
    /// Half a period of a bit-banged serial clock, slow enough for reading where the chip can.
    pub serial_half_period: u16,
}

impl Timing {
    /// Slow enough for every chip but the SH1106, for which start from its `Config::TIMING`.
    pub const SLOW: Self = Self {
        setup: 100,
        write_pulse: 300,
        write_rest: 250,
        read_pulse: 400,
        read_rest: 250,
        serial_half_period: 125,
    };
}

impl Default for Timing {
    fn default() -> Self {
        Self::SLOW
    }
}
