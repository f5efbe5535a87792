//! Where a row differs from its shadow, found a word at a time.

use core::ops::Range;

/// The first run of differing bytes from byte `from` on. Equal stretches of up to `bridge` bytes
/// are part of the run, as are those inside one word.
#[inline]
pub(crate) fn changed_bytes(
    new: &[u32],
    old: &[u32],
    from: usize,
    bridge: usize,
) -> Option<Range<usize>> {
    let pairs = new.get(from / 4..)?.iter().zip(old.get(from / 4..)?);
    let mut differences = pairs.map(|(new, old)| u32::from_le(new ^ old));

    let mut at = from & !3;
    let mut difference = differences.next()? & (u32::MAX << (from % 4 * 8));
    while difference == 0 {
        difference = differences.next()?;
        at = at.wrapping_add(4);
    }
    let start = at | first_byte(difference);
    let mut last = at | last_byte(difference);

    for difference in differences {
        at = at.wrapping_add(4);
        let next = if difference == 0 {
            at.wrapping_add(4)
        } else {
            at | first_byte(difference)
        };
        if next.wrapping_add(!last) > bridge {
            break;
        }
        if difference != 0 {
            last = at | last_byte(difference);
        }
    }
    Some(start..last.wrapping_add(1))
}

// A Cortex-M0 cannot count leading zeros, so these two ask byte by byte.

/// The first byte that is not zero, of a little-endian word that is not.
#[inline]
pub(crate) fn first_byte(word: u32) -> usize {
    if word << 24 != 0 {
        0
    } else if word << 16 != 0 {
        1
    } else {
        2 + usize::from(word << 8 == 0)
    }
}

/// The last byte that is not zero, of a little-endian word that is not.
#[inline]
pub(crate) fn last_byte(word: u32) -> usize {
    if word >> 24 != 0 {
        3
    } else if word >> 16 != 0 {
        2
    } else {
        usize::from(word >> 8 != 0)
    }
}
