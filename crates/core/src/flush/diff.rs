//! Where a row differs from its shadow, found a word at a time.

use core::ops::Range;

/// The words left in a range above which one of the tight loops is called.
const WORTH_A_CALL: usize = 8;

/// The first run of differing bytes that starts in the words holding `bytes`, and not before them.
/// Equal stretches of up to `bridge` bytes are part of the run, as are those inside one word.
#[inline]
pub(crate) fn changed_bytes(
    new: &[u32],
    old: &[u32],
    bytes: Range<usize>,
    bridge: usize,
) -> Option<Range<usize>> {
    let words = (bytes.end.wrapping_add(3) / 4).min(new.len()).min(old.len());
    let (new, old) = (new.get(..words)?, old.get(..words)?);
    let difference = |index: usize| Some(u32::from_le(new.get(index)? ^ old.get(index)?));

    let mut index = bytes.start / 4;
    let mut word = difference(index)? & (u32::MAX << (bytes.start % 4 * 8));
    while word == 0 {
        index += 1;
        if words.wrapping_sub(index) > WORTH_A_CALL {
            index = index.wrapping_add(equal_words(new.get(index..)?, old.get(index..)?));
        }
        word = difference(index)?;
    }
    let start = index << 2 | first_byte(word);

    // After a word that differs in one of these bytes, any difference in the next is near enough.
    let late = u32::MAX.unbounded_shl(8 * 6u32.saturating_sub(bridge as u32));
    loop {
        if word & late != 0
            && words.wrapping_sub(index) > WORTH_A_CALL
            && difference(index + 1).is_some_and(|next| next & late != 0)
        {
            index = index.wrapping_add(differing_words(
                new.get(index + 1..)?,
                old.get(index + 1..)?,
                late,
            ));
            word = difference(index)?;
        }
        let end = (index << 2 | last_byte(word)) + 1;
        let limit = end.wrapping_add(bridge);
        loop {
            index += 1;
            match difference(index) {
                Some(0) if index << 2 < limit => {}
                Some(next @ 1..) if index << 2 | first_byte(next) <= limit => break word = next,
                _ => return Some(start..end),
            }
        }
    }
}

// These two are out of line, so that their loops keep to registers.

/// How many words are equal, from the first on.
#[inline(never)]
fn equal_words(new: &[u32], old: &[u32]) -> usize {
    let (mut new_rest, mut old_rest) = (new, old);
    while let ([a, b, c, d, new @ ..], [e, f, g, h, old @ ..]) = (new_rest, old_rest) {
        if (a ^ e) | (b ^ f) | (c ^ g) | (d ^ h) != 0 {
            break;
        }
        (new_rest, old_rest) = (new, old);
    }
    let more =
        new_rest.iter().zip(old_rest).position(|(new, old)| new != old).unwrap_or(new_rest.len());
    new.len().wrapping_sub(new_rest.len()).wrapping_add(more)
}

/// How many words differ in the bytes of the little-endian `mask`, from the first on.
#[inline(never)]
fn differing_words(new: &[u32], old: &[u32], mask: u32) -> usize {
    new.iter().zip(old).position(|(new, old)| (new ^ old) & mask.to_le() == 0).unwrap_or(new.len())
}

/// Copies `bytes`, which are at least one, by words.
#[inline]
pub(crate) fn copy_bytes(new: &[u32], old: &mut [u32], bytes: Range<usize>) -> Option<()> {
    let last = bytes.end.wrapping_sub(1);
    let words = bytes.start / 4..last / 4 + 1;
    let (new, old) = (new.get(words.clone())?, old.get_mut(words)?);
    let (before, after) = (*old.first()?, *old.last()?);
    // Whole words, of which the ends are then put back. The ends alone are not worth a call.
    if let ([_, new @ .., _], [_, old @ .., _]) = (new, &mut *old)
        && !new.is_empty()
    {
        old.copy_from_slice(new);
    }
    (*old.first_mut()?, *old.last_mut()?) = (*new.first()?, *new.last()?);
    let keep = |word: &mut u32, was: u32, mask: u32| *word ^= (*word ^ was) & mask.to_le();
    keep(old.first_mut()?, before, !(u32::MAX << (bytes.start % 4 * 8)));
    keep(old.last_mut()?, after, !(u32::MAX >> (!last % 4 * 8)));
    Some(())
}

// A Cortex-M0 cannot count leading zeros, so these two ask byte by byte.

/// The first byte that is not zero, of a little-endian word that is not.
#[inline]
fn first_byte(word: u32) -> usize {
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
fn last_byte(word: u32) -> usize {
    if word >> 24 != 0 {
        3
    } else if word >> 16 != 0 {
        2
    } else {
        usize::from(word >> 8 != 0)
    }
}
