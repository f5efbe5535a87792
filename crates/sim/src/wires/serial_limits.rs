//! The times around one edge of the serial clock, which only bit-banged pins can miss.

use std::time::Duration;

use crate::Chip;

/// Minimum times when writing.
#[derive(Clone, Copy, Debug)]
pub(super) struct SerialLimits {
    /// The clock high, and the clock low.
    pub(super) pulse: Duration,
    /// From SDA and D/C being stable to the rising edge.
    pub(super) setup: Duration,
    /// From the rising edge to a change of SDA or D/C.
    pub(super) hold: Duration,
    /// From CS falling to the first rising edge.
    pub(super) select_setup: Duration,
    /// From the last rising edge to CS rising.
    pub(super) select_hold: Duration,
}

/// The clock high, and the clock low, while the ST7735 replies. No other chip does.
pub(super) const READ_PULSE: Duration = Duration::from_nanos(60);
/// From the falling edge until the ST7735's bit is valid.
pub(super) const READ_ACCESS: Duration = Duration::from_nanos(50);

impl SerialLimits {
    pub(super) fn of(chip: Chip) -> Self {
        let nanos = match chip.family() {
            Chip::St7735 => [30, 10, 10, 15, 15],
            Chip::St7565r => [25, 20, 10, 20, 40],
            Chip::Ssd1848 => [50, 10, 10, 35, 50],
            // The SSD1315's. No table was found for the SSD1325, so they stand in for it too.
            _ => [30, 15, 25, 20, 50],
        };
        let [pulse, setup, hold, select_setup, select_hold] = nanos.map(Duration::from_nanos);
        Self { pulse, setup, hold, select_setup, select_hold }
    }
}
