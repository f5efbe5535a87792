//! A bus, a reset pin and a delay on one mock, so that bytes and waits are held to a single order.

use std::convert::Infallible;

use dotglass_core::{
    Dirty, Display, Error, Refusal,
    bus::{Bus, Dc, Read, ReadBus, Wiring},
    driver::{Action, Setting},
};
use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin, PinState},
};
use embedded_hal_mock::common::Generic;

use crate::rig::{Mono, Serial};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Event {
    Write(Dc, u8),
    Read(Dc, u8),
    WaitUs(u32),
    Reset(PinState),
    /// The next write fails.
    Fault,
}

pub(crate) fn command(bytes: &[u8]) -> Vec<Event> {
    bytes
        .iter()
        .map(|&byte| Event::Write(Dc::Command, byte))
        .collect()
}

pub(crate) fn data(bytes: &[u8]) -> Vec<Event> {
    bytes
        .iter()
        .map(|&byte| Event::Write(Dc::Data, byte))
        .collect()
}

pub(crate) fn reply(dc: Dc, bytes: &[u8]) -> Vec<Event> {
    bytes.iter().map(|&byte| Event::Read(dc, byte)).collect()
}

pub(crate) fn wait_us(micros: u32) -> Vec<Event> {
    vec![Event::WaitUs(micros)]
}

pub(crate) fn reset(level: PinState) -> Vec<Event> {
    vec![Event::Reset(level)]
}

/// Lets anything pass, but for the length of an [`expect`](Self::expect).
#[derive(Clone, Default)]
pub(crate) struct Script(std::rc::Rc<std::cell::RefCell<Option<Generic<Event>>>>);

impl Script {
    /// Asserts that `act` causes these events and no others.
    pub(crate) fn expect<T>(&self, events: &[Vec<Event>], act: impl FnOnce() -> T) -> T {
        let mut mock = Generic::new(&events.concat());
        self.0.replace(Some(mock.clone()));
        let outcome = act();
        self.0.take();
        mock.done();
        outcome
    }

    /// Says whether the event goes through.
    fn happen(&self, event: Event) -> bool {
        let Some(expected) = self.0.borrow_mut().as_mut().map(Iterator::next) else {
            return true;
        };
        assert!(
            expected == Some(event) || expected == Some(Event::Fault),
            "expected {expected:02X?}, got {event:02X?}"
        );
        expected == Some(event)
    }
}

impl Wiring for Script {
    type Error = ();
    const WRITE_COST: u8 = Serial::WRITE_COST;
}

impl Bus for Script {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), ()> {
        let arrived = bytes
            .iter()
            .all(|&byte| self.happen(Event::Write(dc, byte)));
        arrived.then_some(()).ok_or(())
    }
}

impl ReadBus for Script {
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), ()> {
        for byte in bytes {
            match self.0.borrow_mut().as_mut().and_then(Iterator::next) {
                Some(Event::Read(dc, value)) if how == Read::Strobes(dc) => *byte = value,
                expected => panic!("expected {expected:02X?}, got a read by {how:?}"),
            }
        }
        Ok(())
    }
}

impl DelayNs for Script {
    fn delay_ns(&mut self, nanos: u32) {
        self.happen(Event::WaitUs(nanos / 1000));
    }
}

impl ErrorType for Script {
    type Error = Infallible;
}

impl OutputPin for Script {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.happen(Event::Reset(PinState::Low));
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.happen(Event::Reset(PinState::High));
        Ok(())
    }
}

type Scripted<P> = Display<P, Script, Dirty<P>, Script>;

/// A display on a [`Script`].
pub(crate) struct Probe<P: Mono> {
    script: Script,
    display: Scripted<P>,
}

impl<P: Mono> Probe<P> {
    pub(crate) fn new(panel: P) -> Self {
        Self::init(&Script::default(), panel, |_| ()).unwrap()
    }

    pub(crate) fn init(
        script: &Script,
        panel: P,
        change: impl FnOnce(&mut P::Chip),
    ) -> Result<Self, Error<()>> {
        let builder = Display::builder(script.clone(), panel).reset_pin(script.clone());
        let display = builder.configure(change).init(&mut script.clone())?;
        Ok(Self {
            script: script.clone(),
            display,
        })
    }

    /// Asserts that an init is refused, before it touches the chip.
    #[track_caller]
    pub(crate) fn refuses_init(panel: P, why: Refusal, change: impl FnOnce(&mut P::Chip)) {
        let script = Script::default();
        let outcome = script.expect(&[], || Self::init(&script, panel, change));
        assert_eq!(outcome.err(), Some(Error::Refused(why)));
    }

    /// Asserts that `act`, given the display and a delay, causes these events and no others.
    pub(crate) fn expect<T>(
        &mut self,
        events: &[Vec<Event>],
        act: impl FnOnce(&mut Scripted<P>, &mut Script) -> T,
    ) -> T {
        self.script
            .expect(events, || act(&mut self.display, &mut self.script.clone()))
    }

    #[track_caller]
    pub(crate) fn sets(&mut self, setting: impl Setting<P::Chip>, bytes: &[u8]) {
        self.expect(&[command(bytes)], |display, _| display.set(setting))
            .unwrap();
    }

    #[track_caller]
    pub(crate) fn performs(&mut self, action: impl Action<P::Chip>, events: &[Vec<Event>]) {
        self.expect(events, |display, delay| display.perform(action, delay))
            .unwrap();
    }

    /// Makes `setting` fail before its first byte.
    #[track_caller]
    pub(crate) fn loses(&mut self, setting: impl Setting<P::Chip>) {
        let outcome = self.expect(&[vec![Event::Fault]], |display, _| display.set(setting));
        assert_eq!(outcome, Err(Error::Bus(())));
    }

    #[track_caller]
    pub(crate) fn takes(&mut self, setting: impl Setting<P::Chip>) {
        self.display.set(setting).unwrap();
    }

    #[track_caller]
    pub(crate) fn refuses(&mut self, why: Refusal, setting: impl Setting<P::Chip>) {
        self.refuses_to(why, |display, _| display.set(setting));
    }

    /// Asserts that `act` is refused, sends nothing, and leaves nothing changed or due.
    #[track_caller]
    pub(crate) fn refuses_to(
        &mut self,
        why: Refusal,
        act: impl FnOnce(&mut Scripted<P>, &mut Script) -> Result<(), Error<()>>,
    ) {
        let before = *self.display.config();
        assert_eq!(self.expect(&[], act), Err(Error::Refused(why)));
        assert_eq!(*self.display.config(), before);
        assert_eq!(self.expect(&[], |display, _| display.flush()), Ok(()));
    }
}
