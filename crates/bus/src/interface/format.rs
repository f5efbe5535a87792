//! display-interface's data formats, as slices of bytes.

use core::{iter, mem};

use display_interface::{DataFormat, DisplayError};

const BUFFER_BYTES: usize = 64;

/// Hands out a `DataFormat` piece by piece. The caller's slices are never changed.
pub(super) struct Pieces<'a> {
    /// What is still to be sent.
    rest: DataFormat<'a>,
    buffer: [u8; BUFFER_BYTES],
}

impl<'a> Pieces<'a> {
    pub(super) fn new(format: DataFormat<'a>) -> Self {
        Self { rest: format, buffer: [0; BUFFER_BYTES] }
    }

    /// The next piece, which is never empty. A slice of bytes is one piece, and is not copied.
    pub(super) fn next(&mut self) -> Result<Option<&[u8]>, DisplayError> {
        let buffer = &mut self.buffer;
        let piece = match &mut self.rest {
            DataFormat::U8(bytes) => mem::take(bytes),
            DataFormat::U16(words) => {
                fill(buffer, || words.split_off_first().map(|w| w.to_ne_bytes()))
            }
            DataFormat::U16BE(words) => {
                fill(buffer, || words.split_off_first_mut().map(|w| w.to_be_bytes()))
            }
            DataFormat::U16LE(words) => {
                fill(buffer, || words.split_off_first_mut().map(|w| w.to_le_bytes()))
            }
            DataFormat::U8Iter(bytes) => fill(buffer, || bytes.next().map(|byte| [byte])),
            DataFormat::U16BEIter(words) => fill(buffer, || words.next().map(u16::to_be_bytes)),
            DataFormat::U16LEIter(words) => fill(buffer, || words.next().map(u16::to_le_bytes)),
            _ => return Err(DisplayError::DataFormatNotImplemented),
        };
        if piece.len() < BUFFER_BYTES {
            // An iterator that has ended must not be asked again.
            self.rest = DataFormat::U8(&[]);
        }
        Ok((!piece.is_empty()).then_some(piece))
    }
}

/// Takes items from `next` until it ends or `buffer` is full, and returns their bytes.
fn fill<const N: usize>(buffer: &mut [u8], next: impl FnMut() -> Option<[u8; N]>) -> &[u8] {
    let (slots, _) = buffer.as_chunks_mut();
    let mut filled = 0_usize;
    for (slot, item) in slots.iter_mut().zip(iter::from_fn(next)) {
        *slot = item;
        filled = filled.saturating_add(1);
    }
    slots.get(..filled).unwrap_or(slots).as_flattened()
}
