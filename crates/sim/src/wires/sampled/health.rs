//! Whether the samples came fast enough for the clock.

use std::time::Duration;

use crate::Rule;
use crate::wires::Controller;

/// Edges are crowded if one in so many is.
const CROWDED_SHARE: u64 = 20;
/// Bits are being lost if one transfer in so many ends within a byte.
const TORN_SHARE: u64 = 4;

/// How the sample rate of a capture suits its clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Sampling {
    /// Nothing suggests that an edge was missed.
    Ample,
    /// Edges come a sample apart, and some may be missing.
    Marginal,
    /// The data outruns the clock, and many transfers lack bits.
    Undersampled,
}

#[derive(Debug, Default)]
pub(super) struct Health {
    /// Anything shorter lasted one sample.
    under_two_samples: Duration,
    /// Whether the file states its rate. If not, its changes always seem a sample apart.
    is_rate_known: bool,
    /// Whether a lost bit would show at the end of its transfer.
    is_framed: bool,
    last_edge: Duration,
    last_was_thin: bool,
    bits: u64,
    /// Bits beside a clock pulse of one sample, or whose data changed in the sample of their edge.
    crowded: u64,
    /// Bits that took two samples, the fewest that can be seen.
    fastest: u64,
    /// Bits before which the data changed more than once, as it does when clocks go unseen.
    restless: u64,
    data_edges: u32,
    bits_at_last_transfer: u64,
    transfers: u64,
    torn: u64,
}

impl Health {
    pub(super) fn new(period: Duration, is_rate_known: bool, is_framed: bool) -> Self {
        let under_two_samples = period.saturating_add(period / 2);
        Self { under_two_samples, is_rate_known, is_framed, ..Self::default() }
    }

    pub(super) fn data_edge(&mut self) {
        self.data_edges = self.data_edges.saturating_add(1);
    }

    pub(super) fn clock_edge(&mut self, now: Duration, latches: bool, data_moved: bool) {
        let is_thin = now - self.last_edge < self.under_two_samples;
        if latches {
            self.bits += 1;
            self.restless += u64::from(std::mem::take(&mut self.data_edges) > 1);
            self.crowded += u64::from(is_thin || self.last_was_thin || data_moved);
            self.fastest += u64::from(is_thin && self.last_was_thin);
        }
        (self.last_edge, self.last_was_thin) = (now, is_thin);
    }

    /// Counts a transfer to any device.
    pub(super) fn count_transfer(&mut self, is_whole: bool) {
        self.transfers += u64::from(self.bits > self.bits_at_last_transfer);
        self.bits_at_last_transfer = self.bits;
        self.torn += u64::from(!is_whole);
    }

    /// Counts a transfer to `chip`.
    pub(super) fn transfer_ended(&mut self, is_whole: bool, chip: &mut Controller) {
        self.count_transfer(is_whole);
        if !is_whole {
            chip.report(
                Rule::Protocol,
                "a transfer ended within a byte: it was cut short, or the clock is noisy or \
                 undersampled",
            );
        }
    }

    pub(super) fn verdict(&self) -> Sampling {
        let is_common = |count: u64| count * CROWDED_SHARE > self.bits;
        let is_losing = self.torn > 1 && self.torn * TORN_SHARE >= self.transfers;
        let is_doubtful = self.torn > 0 || !self.is_framed || is_common(self.fastest);
        let is_crowded = is_common(self.crowded);
        if is_losing && (is_crowded || is_common(self.restless)) {
            Sampling::Undersampled
        } else if is_crowded && self.is_rate_known && is_doubtful {
            Sampling::Marginal
        } else {
            Sampling::Ample
        }
    }
}
