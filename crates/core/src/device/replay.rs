//! Turns a driver's description into steps that can be awaited one by one.
//!
//! The description is run again for each step, and all but that step is ignored. Descriptions are
//! short and pure, so this costs little, and no queue can overflow.

use core::ops::Range;

use dotglass_bus::{Dc, Read};
use embedded_hal::digital::PinState;

use crate::driver::{Handshake, Reads, Steps, Waits};

/// The most bytes in one step. Longer sends become several.
const STEP_BYTES: usize = 32;

pub(super) enum Step {
    Send(Dc, heapless::Vec<u8, STEP_BYTES, u8>),
    Zeros(usize),
    Wait(u32),
    ResetPin(PinState),
    /// Into this part of the reply.
    Read(Read, Range<usize>),
    Discard,
}

/// Catches one step of a description.
pub(super) struct Catch<'a> {
    /// The steps still to let pass.
    skip: usize,
    step: Option<Step>,
    /// The handshake of the step, or the last one if there is no step.
    handshake: Handshake,
    reply: &'a [u8],
    read: usize,
}

impl<'a> Catch<'a> {
    /// The step at `index`. `reply` holds what the steps before it have read.
    pub(super) fn step(
        index: usize,
        reply: &'a [u8],
        describe: impl FnOnce(&mut Self),
    ) -> (Option<Step>, Handshake) {
        let mut catch =
            Self { skip: index, step: None, handshake: Handshake::default(), reply, read: 0 };
        describe(&mut catch);
        (catch.step, catch.handshake)
    }

    fn offer(&mut self, step: impl FnOnce() -> Step) {
        if let Some(skip) = self.skip.checked_sub(1) {
            self.skip = skip;
        } else if self.step.is_none() {
            self.step = Some(step());
        }
    }
}

impl Steps for Catch<'_> {
    fn send(&mut self, dc: Dc, bytes: &[u8]) {
        for chunk in bytes.chunks(STEP_BYTES) {
            self.offer(|| Step::Send(dc, heapless::Vec::from_slice(chunk).unwrap_or_default()));
        }
    }

    fn zeros(&mut self, count: usize) {
        self.offer(|| Step::Zeros(count));
    }

    fn handshake(&mut self, handshake: Handshake) {
        if self.step.is_none() {
            self.handshake = handshake;
        }
    }
}

impl Waits for Catch<'_> {
    fn wait_us(&mut self, micros: u32) {
        self.offer(|| Step::Wait(micros));
    }

    fn reset_pin(&mut self, level: PinState) {
        self.offer(|| Step::ResetPin(level));
    }
}

impl Reads for Catch<'_> {
    fn read(&mut self, how: Read, count: usize) {
        let part = self.read..self.read.saturating_add(count).min(self.reply.len());
        self.read = part.end;
        if !part.is_empty() {
            self.offer(|| Step::Read(how, part));
        }
    }

    fn discard(&mut self) {
        self.offer(|| Step::Discard);
    }

    fn latest(&self) -> u8 {
        self.reply.get(self.read.wrapping_sub(1)).copied().unwrap_or_default()
    }
}
