//! Where the words begin, in a capture of SPI that may start in the middle of one.

use std::cmp::Reverse;
use std::time::Duration;

use crate::wires::Line;
use crate::wires::line::Sample;

const BYTE_BITS: usize = 8;

/// The clocks to pass over before the first whole word of `word_bits`.
pub(super) fn stray_bits(opening: &[Sample], word_bits: usize) -> usize {
    let is_cut = |sample: &Sample| sample.is_high(Line::Cs) || !sample.is_high(Line::Reset);
    let end = opening.iter().position(is_cut).unwrap_or(opening.len());
    let (first, rest) = opening.split_at(end);
    if first.is_empty() {
        return 0;
    }
    if !rest.first().is_some_and(|sample| sample.is_high(Line::Cs)) {
        return by_dc(first, word_bits).unwrap_or_else(|| by_pauses(first, word_bits));
    }
    // The last clock may share its sample with the rise of CS.
    let count = rises(&opening[..=end]).count();
    let mut whole = rest.split_inclusive(|sample| sample.is_high(Line::Cs)).rev().skip(1);
    // 9-bit words that are packed into bytes end in padding, and cannot be counted back.
    let fills_bytes = count.is_multiple_of(BYTE_BITS);
    let is_padded = word_bits != BYTE_BITS
        && (whole.any(|transfer| !rises(transfer).count().is_multiple_of(word_bits))
            || fills_bytes && rest.iter().all(|sample| sample.is_high(Line::Cs)));
    match is_padded {
        true if fills_bytes => 0,
        true => count,
        false => count % word_bits,
    }
}

/// Without an edge of CS, the first change of D/C falls between words.
fn by_dc(samples: &[Sample], word_bits: usize) -> Option<usize> {
    let mut clocks = 0;
    for pair in samples.windows(2) {
        if rises(pair).next().is_some() {
            clocks += 1;
        } else if clocks > 0 && pair[0].is_high(Line::Dc) != pair[1].is_high(Line::Dc) {
            return Some(clocks % word_bits);
        }
    }
    None
}

/// Without either, most of the time in which the clock pauses does.
fn by_pauses(samples: &[Sample], word_bits: usize) -> usize {
    let mut pauses = vec![Duration::ZERO; word_bits];
    let [start, end] = [samples.first(), samples.last()].map(|sample| sample.map(|s| s.time));
    let times = Vec::from_iter(start.into_iter().chain(rises(samples)).chain(end));
    let gaps = Vec::from_iter(times.windows(2).map(|pair| pair[1] - pair[0]));
    let usual = super::period::median(gaps.clone());
    for (clocks, gap) in gaps.into_iter().enumerate() {
        pauses[clocks % word_bits] += gap.saturating_sub(usual.saturating_add(usual / 2));
    }
    (0..word_bits).min_by_key(|&stray| Reverse(pauses[stray])).unwrap_or(0)
}

fn rises(samples: &[Sample]) -> impl Iterator<Item = Duration> {
    let rose = |pair: &&[Sample]| !pair[0].is_high(Line::Sck) && pair[1].is_high(Line::Sck);
    samples.windows(2).filter(rose).map(|pair| pair[1].time)
}
