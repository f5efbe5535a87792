//! Made-up data, which is the same on the host and in the firmware.

use embedded_graphics::prelude::Point;

/// Enough one-bit noise for a 240x240 screen at any of the frame offsets.
pub(crate) static NOISE: [u8; 8192] = {
    let (mut bytes, mut state, mut i) = ([0; 8192], 0x2545_F491_u32, 0);
    while i < bytes.len() {
        state ^= state << 13;
        state ^= state >> 17;
        state ^= state << 5;
        bytes[i] = (state >> 11) as u8;
        i += 1;
    }
    bytes
};

/// A number below `limit`, picked by `index`.
pub(crate) fn noise(index: i32, limit: i32) -> i32 {
    i32::from(NOISE[index as usize % NOISE.len()]) * limit / 256
}

/// The angle of a whole turn.
pub(crate) const TURN: i32 = 64;

/// `length` times the sine of `angle`.
pub(crate) fn sin(angle: i32, length: i32) -> i32 {
    /// A quarter turn, in 256ths.
    const SINES: [i32; 17] =
        [0, 25, 50, 74, 98, 121, 142, 162, 181, 198, 213, 226, 237, 245, 251, 255, 256];
    let half = angle.rem_euclid(TURN / 2);
    let size = SINES[half.min(TURN / 2 - half) as usize] * length / 256;
    if angle.rem_euclid(TURN) < TURN / 2 { size } else { -size }
}

/// `point`, turned clockwise about the origin.
pub(crate) fn turned(Point { x, y }: Point, angle: i32) -> Point {
    let cos = |length| sin(angle + TURN / 4, length);
    Point::new(cos(x) - sin(angle, y), sin(angle, x) + cos(y))
}

/// Fills in each `#` of `pattern` with the last digits of `value`.
pub(crate) fn digits<const N: usize>(pattern: &mut [u8; N], mut value: i32) -> &str {
    for place in pattern.iter_mut().rev().filter(|place| **place == b'#') {
        *place = b'0' + (value % 10) as u8;
        value /= 10;
    }
    core::str::from_utf8(pattern).unwrap_or_default()
}
