//! Telling a JPEG that was cut short, which the decoder would fill up with gray.

const MARKER: u8 = 0xFF;
const START_OF_IMAGE: u8 = 0xD8;
const END_OF_IMAGE: u8 = 0xD9;
const START_OF_SCAN: u8 = 0xDA;

/// Whether an end marker follows the first scan.
pub(super) fn is_complete(file: &[u8]) -> bool {
    let mut rest = file;
    loop {
        rest = match rest {
            [] => return false,
            [MARKER, START_OF_SCAN, scans @ ..] => {
                return scans.windows(2).any(|pair| pair == [MARKER, END_OF_IMAGE]);
            }
            [MARKER, START_OF_IMAGE, tail @ ..] => tail,
            // A segment is skipped whole, since it may hold a thumbnail with markers of its own.
            [MARKER, code, high, low, ..] if !matches!(*code, 0 | MARKER) => {
                let length = usize::from(u16::from_be_bytes([*high, *low]));
                rest.get(2 + length..).unwrap_or_default()
            }
            [_padding, tail @ ..] => tail,
        };
    }
}
