//! A bus, a reset pin and a delay on one mock, so that bytes and waits are held to a single order.

use std::convert::Infallible;

use dotglass_core::bus::{Bus, Dc, Read, ReadBus, Wiring};
use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin, PinState},
};
use embedded_hal_mock::common::Generic;

use crate::wiring::Serial;

/// What a display does to its bus, its reset pin or its delay.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    /// A byte goes out.
    Write(Dc, u8),
    /// A byte is read, and has this value.
    Read(Dc, u8),
    /// A wait, in microseconds.
    WaitUs(u32),
    /// The reset pin is driven.
    Reset(PinState),
    /// The next write fails.
    Fault,
}

/// Writes in the command state.
pub fn command(bytes: &[u8]) -> Vec<Event> {
    bytes.iter().map(|&byte| Event::Write(Dc::Command, byte)).collect()
}

/// Writes in the data state.
pub fn data(bytes: &[u8]) -> Vec<Event> {
    bytes.iter().map(|&byte| Event::Write(Dc::Data, byte)).collect()
}

/// Reads in the state `dc`, which give `bytes`.
pub fn reply(dc: Dc, bytes: &[u8]) -> Vec<Event> {
    bytes.iter().map(|&byte| Event::Read(dc, byte)).collect()
}

/// A wait.
pub fn wait_us(micros: u32) -> Vec<Event> {
    vec![Event::WaitUs(micros)]
}

/// A level on the reset pin.
pub fn reset(level: PinState) -> Vec<Event> {
    vec![Event::Reset(level)]
}

/// Lets anything pass, but for the length of an [`expect`](Self::expect).
#[derive(Clone, Default)]
pub struct Script(std::rc::Rc<std::cell::RefCell<Option<Generic<Event>>>>);

impl Script {
    /// Asserts that `act` causes these events and no others.
    pub fn expect<T>(&self, events: &[Vec<Event>], act: impl FnOnce() -> T) -> T {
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
    const ASYNC_WRITE_COST: u8 = Serial::ASYNC_WRITE_COST;
}

impl Bus for Script {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), ()> {
        let arrived = bytes.iter().all(|&byte| self.happen(Event::Write(dc, byte)));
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
