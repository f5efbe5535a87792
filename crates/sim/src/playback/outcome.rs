//! What a recording comes to.

use std::time::Duration;

use crate::rule::Finding;
use crate::wires::{Addressee, Controller, Sampling};
use crate::{Blank, Picture};

/// What a recording leaves on the glass, and what is wrong with it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// The glass at the end.
    pub picture: Picture,
    /// Why the glass shows nothing, if so.
    pub blank: Option<Blank>,
    /// How many dots show RAM that the recording never wrote.
    pub unwritten: usize,
    /// The broken rules by cause, the worst first. Times count from the start of the recording.
    pub findings: Vec<Finding>,
    /// How many bytes were written to the chip.
    pub bytes: u64,
    /// How long the recording lasts.
    pub length: Duration,
    /// For a capture, whether its rate suits its clock.
    pub sampling: Sampling,
    /// For a capture, the time between two samples: as given, or else as estimated.
    pub period: Duration,
    /// For a capture of I2C, the addresses that it writes to.
    pub addressees: Vec<Addressee>,
}

impl Outcome {
    /// The end of a recording that `chip` has taken since `start`.
    pub(super) fn of(mut chip: Controller, start: Duration) -> Self {
        let (picture, unwritten) = chip.last_look();
        let mut findings = chip.log.tally.unwrap_or_default().into_findings();
        for Finding { first, .. } in &mut findings {
            first.time = first.time.saturating_sub(start);
        }
        Self {
            picture,
            blank: chip.model.blank(),
            unwritten,
            findings,
            bytes: chip.traffic.bytes(),
            length: chip.now.saturating_sub(start),
            sampling: Sampling::Ample,
            period: chip.resolution,
            addressees: Vec::new(),
        }
    }
}
