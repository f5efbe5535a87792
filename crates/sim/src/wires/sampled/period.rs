//! The sample period of a capture that lists only its changes.

use std::time::Duration;

use crate::wires::line::Sample;

/// How many of the shortest gaps are tried, and into how many samples the first may divide.
const TRIES: usize = 64;
/// Gaps fit a period of fewer ticks by chance.
const LEAST_TICKS: f64 = 4.0;

/// The longest period of which every gap between two changes is a multiple, give or take the tick
/// to which times were rounded. It can be too long, which only makes the checks more lenient.
pub(super) fn estimate(samples: &[Sample]) -> Duration {
    // The first sample is no change, and may lie anywhere.
    let changes = samples.get(1..).unwrap_or_default();
    let mut gaps = Vec::from_iter(changes.windows(2).map(|pair| pair[1].time - pair[0].time));
    // Two changes at one time mean that a spreadsheet has cut digits, by about the step after them.
    let steps = gaps.windows(2).filter(|pair| pair[0].is_zero() && !pair[1].is_zero());
    let rounding = median(steps.map(|pair| pair[1]).collect());

    gaps.retain(|gap| !gap.is_zero());
    gaps.sort_unstable();
    gaps.dedup();
    let tick = gaps.iter().map(Duration::as_nanos).fold(0, common_divisor) as f64;
    let ticks = Vec::from_iter(gaps.iter().take(TRIES).map(|gap| gap.as_nanos() as f64 / tick));
    let Some(&shortest) = ticks.first() else { return rounding };
    let period = (1..=TRIES)
        .map(|samples| shortest / samples as f64)
        .take_while(|&period| period >= LEAST_TICKS)
        .find(|&period| divides(period, &ticks));
    Duration::from_nanos((period.unwrap_or(1.0) * tick).ceil() as u64).max(rounding)
}

/// Zero if there are no `lengths`.
pub(super) fn median(mut lengths: Vec<Duration>) -> Duration {
    lengths.sort_unstable();
    lengths.get(lengths.len() / 2).copied().unwrap_or_default()
}

/// Each of the rising `gaps` measures the period more finely for the next.
fn divides(mut period: f64, gaps: &[f64]) -> bool {
    gaps.windows(2).all(|pair| {
        let (gap, samples) = (pair[1], (pair[1] / period).round());
        let fits = (gap - samples * period).abs() <= 1.0 + gap / pair[0];
        period = gap / samples;
        fits
    })
}

fn common_divisor(one: u128, other: u128) -> u128 {
    if other == 0 { one } else { common_divisor(other, one % other) }
}
