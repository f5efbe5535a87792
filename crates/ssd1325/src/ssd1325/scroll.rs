//! Scrolling that the SSD1325 does by itself.

use dotglass_core::driver::{Steps, bit};

use crate::opcode::ssd1325 as opcode;

/// Starts the top rows of RAM moving sideways, until [`StopScroll`](crate::StopScroll).
///
/// No source gives the direction or the meaning of the interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scroll {
    /// The columns of a step, two pixels each: 0 to 63.
    pub columns: u8,
    /// The rows that move, 1 to 80.
    pub rows: u8,
    /// The chip's code for the time between steps, sent as it is.
    pub interval: u8,
    /// Whether what leaves on one side comes back on the other.
    pub wrap: bool,
}

impl Scroll {
    pub(super) fn send(self, out: &mut impl Steps) {
        out.command(&[
            opcode::GRAPHICS_OPTIONS,
            bit(opcode::WRAP, self.wrap),
            opcode::SCROLL,
            self.columns,
            self.rows,
            self.interval,
        ]);
    }
}
