//! Carries a driver's steps out as it describes them.

use core::marker::PhantomData;

use dotglass_bus::{Dc, Read, ReadBus};
use embedded_hal::digital::{OutputPin, PinState};

use super::link::{Link, receive};
use crate::{
    driver::{Handshake, Reads, Steps, Waits},
    error::{Error, Outcome},
    format::Slices,
    panel::{Panel, ProtocolOf},
};

/// The zeros sent at a time.
pub(super) const ZEROS: usize = 32;

/// Waits so many microseconds. As a `dyn FnMut`, it would be linked twice.
pub(crate) trait Delay {
    fn delay_us(&mut self, micros: u32);
}

impl<F: FnMut(u32)> Delay for F {
    fn delay_us(&mut self, micros: u32) {
        self(micros);
    }
}

pub(super) struct Runner<'a, P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> {
    bus: &'a mut B,
    reset: &'a mut R,
    /// Behind a pointer, so that one runner serves the calls with and without a delay.
    delay: Option<&'a mut dyn Delay>,
    handshake: Handshake,
    pub(super) outcome: Outcome<B, R>,
    panel: PhantomData<P>,
}

impl<'a, P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Runner<'a, P, B, R> {
    #[inline]
    pub(super) fn new(bus: &'a mut B, reset: &'a mut R, delay: Option<&'a mut dyn Delay>) -> Self {
        let handshake = Handshake::default();
        Self { bus, reset, delay, handshake, outcome: Ok(()), panel: PhantomData }
    }
}

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Steps for Runner<'_, P, B, R> {
    fn send(&mut self, dc: Dc, bytes: &[u8]) {
        if self.outcome.is_ok() && !bytes.is_empty() {
            self.outcome = self.bus.send(dc, bytes, self.handshake);
        }
    }

    fn zeros(&mut self, count: usize) {
        Slices::repeat(&[0; ZEROS], count).for_each(|zeros| self.data(zeros));
    }

    #[inline]
    fn handshake(&mut self, handshake: Handshake) {
        self.handshake = handshake;
    }
}

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Waits for Runner<'_, P, B, R> {
    fn wait_us(&mut self, micros: u32) {
        // nrf-hal's `Timer` takes a wait of 0 for a whole turn of its counter.
        if let (Ok(()), Some(delay), 1..) = (&self.outcome, &mut self.delay, micros) {
            delay.delay_us(micros);
        }
    }

    fn reset_pin(&mut self, level: PinState) {
        if self.outcome.is_ok() {
            self.outcome = self.reset.set_state(level).map_err(Error::Reset);
        }
    }
}

/// A runner with a reply to fill.
pub(super) struct Reader<'a, 'b, P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> {
    pub(super) out: &'a mut Runner<'b, P, B, R>,
    /// What is still to be read of it.
    pub(super) reply: &'a mut [u8],
    pub(super) latest: u8,
}

impl<P: Panel, B: Link<ProtocolOf<P>> + ReadBus, R: OutputPin> Reader<'_, '_, P, B, R> {
    fn receive(&mut self, how: Read, bytes: &mut [u8]) {
        let Runner { bus, handshake, outcome, .. } = &mut *self.out;
        if outcome.is_ok() {
            *outcome = receive::<ProtocolOf<P>, _, _>(*bus, how, bytes, *handshake);
        }
    }
}

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Steps for Reader<'_, '_, P, B, R> {
    fn send(&mut self, dc: Dc, bytes: &[u8]) {
        self.out.send(dc, bytes);
    }

    fn zeros(&mut self, count: usize) {
        self.out.zeros(count);
    }

    fn handshake(&mut self, handshake: Handshake) {
        self.out.handshake(handshake);
    }
}

impl<P: Panel, B: Link<ProtocolOf<P>> + ReadBus, R: OutputPin> Reads for Reader<'_, '_, P, B, R> {
    fn read(&mut self, how: Read, count: usize) {
        if let Some(bytes @ [_, ..]) = self.reply.split_off_mut(..count.min(self.reply.len())) {
            self.receive(how, bytes);
            self.latest = bytes.last().copied().unwrap_or_default();
        }
    }

    fn discard(&mut self) {
        self.receive(Read::Strobes(Dc::Data), &mut [0]);
    }

    fn latest(&self) -> u8 {
        self.latest
    }
}
