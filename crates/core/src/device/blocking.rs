//! Carries a driver's steps out as it describes them.

use dotglass_bus::{Dc, Read, ReadBus};
use embedded_hal::{
    delay::DelayNs,
    digital::{OutputPin, PinState},
};

use super::{Device, Health, Link, Outcome, Payload, ProtocolOf, link};
use crate::{
    Error, Panel,
    driver::{Action, Chip, Handshake, Layout, Query, Reads, Setting, Steps, Waits, Window},
};

/// The zeros sent at a time.
pub(super) const ZEROS: usize = 32;

/// A delay behind a pointer, so that one runner serves the calls with and without one.
trait Pause {
    fn pause(&mut self, micros: u32);
}

impl<D: DelayNs> Pause for D {
    fn pause(&mut self, micros: u32) {
        self.delay_us(micros);
    }
}

struct Runner<'a, P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> {
    bus: &'a mut B,
    reset: &'a mut R,
    delay: Option<&'a mut dyn Pause>,

    handshake: Handshake,
    outcome: Outcome<B, R>,
    panel: core::marker::PhantomData<P>,
}

impl<'a, P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Runner<'a, P, B, R> {
    #[inline]
    fn new(bus: &'a mut B, reset: &'a mut R) -> Self {
        Self {
            bus,
            reset,
            delay: None,
            handshake: Handshake::default(),
            outcome: Ok(()),
            panel: core::marker::PhantomData,
        }
    }
}

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Steps for Runner<'_, P, B, R> {
    fn send(&mut self, dc: Dc, bytes: &[u8]) {
        if self.outcome.is_ok() && !bytes.is_empty() {
            self.outcome = self.bus.send(dc, bytes, self.handshake);
        }
    }

    fn zeros(&mut self, count: usize) {
        Payload::repeat(&[0; ZEROS], count).for_each(|zeros| self.data(zeros));
    }

    #[inline]
    fn handshake(&mut self, handshake: Handshake) {
        self.handshake = handshake;
    }
}

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Waits for Runner<'_, P, B, R> {
    fn wait_us(&mut self, micros: u32) {
        if let (Ok(()), Some(delay)) = (&self.outcome, &mut self.delay) {
            delay.pause(micros);
        }
    }

    fn reset_pin(&mut self, level: PinState) {
        if self.outcome.is_ok() {
            self.outcome = self.reset.set_state(level).map_err(Error::Reset);
        }
    }
}

/// A runner with a reply to fill.
struct Reader<'a, P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> {
    out: Runner<'a, P, B, R>,
    /// What is still to be read of it.
    reply: &'a mut [u8],
    latest: u8,
}

impl<P: Panel, B: Link<ProtocolOf<P>> + ReadBus, R: OutputPin> Reader<'_, P, B, R> {
    fn receive(&mut self, how: Read, bytes: &mut [u8]) {
        let Runner { bus, handshake, outcome, .. } = &mut self.out;
        if outcome.is_ok() {
            *outcome = link::receive::<ProtocolOf<P>, _, _>(*bus, how, bytes, *handshake);
        }
    }
}

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Steps for Reader<'_, P, B, R> {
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

impl<P: Panel, B: Link<ProtocolOf<P>> + ReadBus, R: OutputPin> Reads for Reader<'_, P, B, R> {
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

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Device<P, B, R> {
    #[inline]
    fn runner(&mut self) -> (&P::Chip, Layout, Runner<'_, P, B, R>) {
        (&self.chip, self.layout(), Runner::new(&mut self.bus, &mut self.reset))
    }

    /// The first half of an init. The chip counts as lost until [`start`](Self::start).
    pub(crate) fn init(&mut self, delay: &mut impl DelayNs) -> Outcome<B, R> {
        self.begin_init();
        let (chip, layout, mut out) = self.runner();
        out.delay = Some(delay);
        chip.init(&layout, &mut out);
        out.outcome
    }

    pub(crate) fn start(&mut self, delay: &mut impl DelayNs) -> Outcome<B, R> {
        self.previous = Window::EMPTY;
        let (chip, layout, mut out) = self.runner();
        out.delay = Some(delay);
        chip.start(&layout, &mut out);
        out.outcome?;
        self.health = Health::InStep;
        Ok(())
    }

    pub(crate) fn resume(&mut self, delay: &mut impl DelayNs) -> Outcome<B, R> {
        self.begin_init();
        let (chip, layout, mut out) = self.runner();
        out.delay = Some(delay);
        chip.resume(&layout, &mut out);
        out.outcome?;
        (self.health, self.stale) = (Health::InStep, true);
        Ok(())
    }

    /// Sends every register. Gives whether the frame is to follow.
    pub(crate) fn refresh(&mut self) -> Outcome<B, R, bool> {
        let due = self.begin_refresh()?;
        let (chip, layout, mut out) = self.runner();
        chip.refresh(&layout, &mut out);
        out.outcome?;
        self.health = Health::InStep;
        Ok(due)
    }

    #[cold]
    fn recover(&mut self) -> Outcome<B, R> {
        let (chip, layout, mut out) = self.runner();
        chip.recover(&layout, &mut out);
        out.outcome
    }

    /// Makes sure that the chip takes pixels.
    #[inline]
    pub(crate) fn prepare(&mut self) -> Outcome<B, R> {
        if self.health != Health::InStep {
            self.check_alive()?;
            self.recover()?;
            self.health = Health::InStep;
        }
        Ok(self.chip.writable()?)
    }

    /// Fills a window of the frame.
    #[inline]
    pub(crate) fn write(&mut self, window: Window, payload: Payload<'_>) -> Outcome<B, R> {
        let (previous, window) = self.begin_window(window);
        let (chip, layout, mut out) = self.runner();
        chip.open(&layout, previous, window, &mut out);
        payload.for_each(|bytes| out.data(bytes));
        chip.close(&layout, window, &mut out);
        out.outcome?;
        self.end_window(window);
        Ok(())
    }

    pub(crate) fn set(&mut self, mut setting: impl Setting<P::Chip>) -> Outcome<B, R> {
        let (recover, pending) =
            self.begin(Health::OutOfStep, |chip, layout| setting.store(chip, layout))?;
        if recover {
            self.recover()?;
        }
        let (chip, layout, mut out) = self.runner();
        setting.steps(chip, &layout, &mut out);
        out.outcome?;
        self.end(pending);
        setting.sent(&self.chip);
        Ok(())
    }

    pub(crate) fn perform(
        &mut self,
        action: impl Action<P::Chip>,
        delay: &mut impl DelayNs,
    ) -> Outcome<B, R> {
        let (recover, pending) =
            self.begin(Health::Lost, |chip, layout| action.store(chip, layout))?;
        if recover {
            self.recover()?;
        }
        let (chip, layout, mut out) = self.runner();
        out.delay = Some(delay);
        action.steps(chip, &layout, &mut out);
        out.outcome?;
        self.end(pending);
        Ok(())
    }

    pub(crate) fn query(&mut self, query: &impl Query<P::Chip>, reply: &mut [u8]) -> Outcome<B, R>
    where
        B: ReadBus,
    {
        Self::check_readable();
        let len = reply.len();
        if len == 0 {
            return Ok(());
        }
        let (recover, pending) =
            self.begin(Health::OutOfStep, |chip, layout| query.check(chip, layout, len))?;
        if recover {
            self.recover()?;
        }
        let (chip, layout, out) = self.runner();
        let mut reader = Reader { out, reply, latest: 0 };
        query.steps(chip, &layout, len, &mut reader);
        reader.out.outcome?;
        self.end(pending);
        Ok(())
    }
}
