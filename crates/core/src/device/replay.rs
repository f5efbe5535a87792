//! Turns a driver's description into steps that can be awaited one by one.
//!
//! A description is recorded on a tape of fixed size. One that does not fit is run again for each
//! further tapeful, and the steps that were played before are let pass. Descriptions are pure, so
//! they give the same steps again, and no queue can overflow. Opening a window takes one run.

use dotglass_bus::{Dc, Read};
use embedded_hal::digital::PinState;

use crate::driver::{Handshake, Reads, Steps, Waits};

const BYTES: usize = 32;
const STEPS: usize = 6;

#[derive(Clone, Copy)]
pub(super) enum Step {
    /// So many of the tape's next bytes.
    Send(Dc, u8),
    Zeros(usize),
    Handshake(Handshake),
    Wait(u32),
    ResetPin(PinState),
    /// So many of the reply's next bytes.
    Read(Read, usize),
    Discard,
}

/// Some steps of a description.
pub(super) struct Tape {
    pub(super) steps: heapless::Vec<Step, STEPS, u8>,
    pub(super) bytes: heapless::Vec<u8, BYTES, u8>,
    /// Whether the description goes on after these.
    pub(super) more: bool,
    /// The steps before these.
    played: usize,
}

impl Tape {
    /// A constant, which is written in place. One that a function made would be copied there.
    pub(super) const BLANK: Self =
        Self { steps: heapless::Vec::new(), bytes: heapless::Vec::new(), more: false, played: 0 };

    /// Takes the next steps in place of these. `reply` holds what the steps before have read.
    #[inline]
    pub(super) fn record(&mut self, reply: &[u8], describe: impl FnOnce(&mut Recorder<'_>)) {
        self.played = self.played.saturating_add(self.steps.len());
        self.steps.clear();
        self.bytes.clear();
        self.more = false;
        describe(&mut Recorder { skip: self.played, tape: self, unread: reply, latest: 0 });
    }
}

/// What a description is run on.
pub(super) struct Recorder<'a> {
    tape: &'a mut Tape,
    /// The steps still to let pass.
    skip: usize,
    unread: &'a [u8],
    latest: u8,
}

impl Recorder<'_> {
    #[inline]
    fn offer(&mut self, step: Step, bytes: &[u8]) {
        let Tape { steps, bytes: kept, more, .. } = self.tape;
        if let Some(skip) = self.skip.checked_sub(1) {
            self.skip = skip;
            return;
        }
        // What follows a read may depend on it, so it waits for the next run.
        *more |= steps.is_full()
            || matches!(steps.last(), Some(Step::Read(..) | Step::Discard))
            || bytes.len() > BYTES.saturating_sub(kept.len());
        if !*more && steps.push(step).is_ok() {
            // A loop, as these are too few to be worth a call of `memcpy`.
            bytes.iter().for_each(|&byte| _ = kept.push(byte));
        }
    }
}

impl Steps for Recorder<'_> {
    fn send(&mut self, dc: Dc, mut bytes: &[u8]) {
        while let Some(piece @ [_, ..]) = bytes.split_off(..bytes.len().min(BYTES)) {
            self.offer(Step::Send(dc, piece.len() as u8), piece);
        }
    }

    fn zeros(&mut self, count: usize) {
        self.offer(Step::Zeros(count), &[]);
    }

    fn handshake(&mut self, handshake: Handshake) {
        self.offer(Step::Handshake(handshake), &[]);
    }
}

impl Waits for Recorder<'_> {
    fn wait_us(&mut self, micros: u32) {
        if micros > 0 {
            self.offer(Step::Wait(micros), &[]);
        }
    }

    fn reset_pin(&mut self, level: PinState) {
        self.offer(Step::ResetPin(level), &[]);
    }
}

impl Reads for Recorder<'_> {
    fn read(&mut self, how: Read, count: usize) {
        if let Some(part @ [.., last]) = self.unread.split_off(..count.min(self.unread.len())) {
            self.latest = *last;
            self.offer(Step::Read(how, part.len()), &[]);
        }
    }

    fn discard(&mut self) {
        self.offer(Step::Discard, &[]);
    }

    fn latest(&self) -> u8 {
        self.latest
    }
}
