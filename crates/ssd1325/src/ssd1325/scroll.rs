//! Scrolling that the SSD1325 does by itself.

use dotglass_core::{Refusal, driver::Steps};

use crate::opcode::{
    COLUMNS,
    ssd1325::{self as opcode, ROWS},
};

/// Starts the top rows of RAM moving sideways, until [`StopScroll`](crate::StopScroll).
///
/// They move towards column 0 (p49).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scroll {
    /// The columns of a step, two pixels each: 0 to 63.
    pub columns: u8,
    /// The rows that move, 2 to 80.
    pub rows: u8,
    /// The time between steps: 0 to 3, for 12, 64, 128 or 256 frames.
    pub interval: u8,
    /// Whether what leaves on one side comes back on the other. It must be `true`: the chip scrolls in
    /// no other way.
    pub wrap: bool,
}

impl Scroll {
    pub(super) fn check(self) -> Result<(), Refusal> {
        Refusal::OutOfRange.unless(
            self.columns < COLUMNS && matches!((self.rows, self.interval), (2..=ROWS, 0..=3)),
        )?;
        Refusal::Unsupported.unless(self.wrap)
    }

    pub(super) fn send(self, out: &mut impl Steps) {
        out.command(&[
            opcode::GRAPHICS_OPTIONS,
            opcode::WRAP,
            opcode::SCROLL,
            self.columns,
            self.rows,
            self.interval,
        ]);
    }
}
