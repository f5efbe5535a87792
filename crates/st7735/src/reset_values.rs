//! What a reset leaves in the registers that tune the glass. No datasheet gives the R's, or gamma.

use dotglass_core::driver::dcs::Commands;

use crate::{RamSize, Variant, opcode::*};

/// ST7735 datasheet, pages 125 to 142.
const ORIGINAL: Commands = &[
    (INVERSION_CONTROL, &[0x03]),
    (OUTPUT_TIMING, &[0x15, 0x00]),
    (POWER_REFERENCE, &[0x02, 0x70]),
    (POWER_GATES, &[0x05]),
    (POWER_NORMAL, &[0x01, 0x01]),
    (POWER_IDLE, &[0x02, 0x07]),
    (POWER_PARTIAL, &[0x02, 0x04]),
    (VCOM, &[0x51, 0x4D]),
    (POWER_PUMP, &[0x11, 0x15]),
];

/// ST7735S datasheet, pages 162 to 186.
const S: Commands = &[
    (INVERSION_CONTROL, &[0x07]),
    (POWER_REFERENCE, &[0xA8, 0x08, 0x84]),
    (POWER_GATES, &[0xC0]),
    (POWER_NORMAL, &[0x0A, 0x00]),
    (POWER_IDLE, &[0x8A, 0x26]),
    (POWER_PARTIAL, &[0x8A, 0xEE]),
    (VCOM, &[0x05]),
    (POWER_PUMP, &[0x80]),
];

/// One frame rate for every mode.
macro_rules! rates {
    ($($byte:literal),+) => {
        &[
            (FRAME_RATE_NORMAL, &[$($byte),+]),
            (FRAME_RATE_IDLE, &[$($byte),+]),
            (FRAME_RATE_PARTIAL, &[$($byte),+, $($byte),+]),
        ]
    };
}

/// The frame rates, which follow the size of RAM, and the rest.
pub(crate) fn of(variant: Variant, ram: RamSize) -> [Commands; 2] {
    match (variant, ram) {
        (Variant::St7735, RamSize::Ram128x160) => [rates![0x02, 0x2D, 0x2E], ORIGINAL],
        (Variant::St7735, _) => [rates![0x02, 0x2C, 0x2D], ORIGINAL],
        (Variant::St7735s, RamSize::Ram132x162) => [rates![0x05, 0x3A, 0x3A], S],
        (Variant::St7735s, RamSize::Ram132x132) => [rates![0x08, 0x3B, 0x3B], S],
        (Variant::St7735s, RamSize::Ram128x160) => [rates![0x05, 0x3C, 0x3C], S],
        (Variant::St7735r | Variant::Unknown, _) => [&[], &[]],
    }
}
