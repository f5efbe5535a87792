//! A mock bus, reset pin and delay that share one list of expectations, so that order counts.

use core::convert::Infallible;

use dotglass_t6963c::bus::{Bus, Dc, Read, ReadBus, Wiring};
use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin},
};
use embedded_hal_mock::common::Generic;

/// C/D is high for commands and the status, which is the level that the bus calls data.
const HIGH: Dc = Dc::Data;
const LOW: Dc = Dc::Command;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Event {
    Write(Dc, u8),
    Read(Dc, u8),
    Reset(bool),
    WaitUs(u32),
}

pub(crate) const fn opcode(byte: u8) -> Event {
    Event::Write(HIGH, byte)
}

pub(crate) const fn data(byte: u8) -> Event {
    Event::Write(LOW, byte)
}

pub(crate) const fn status(bits: u8) -> Event {
    Event::Read(HIGH, bits)
}

pub(crate) const fn reply(byte: u8) -> Event {
    Event::Read(LOW, byte)
}

#[derive(Clone, Debug)]
pub(crate) struct Tape(Generic<Event>);

impl Tape {
    pub(crate) fn new() -> Self {
        Self(Generic::new(&[]))
    }

    /// Asserts that `act` causes exactly `events`.
    pub(crate) fn expect<T>(&self, events: &[Event], act: impl FnOnce() -> T) -> T {
        let mut mock = self.0.clone();
        mock.update_expectations(events);
        let value = act();
        mock.update_expectations(&[]);
        value
    }

    pub(crate) fn done(mut self) {
        self.0.done();
    }

    fn happen(&mut self, event: Event) -> Result<(), Infallible> {
        assert_eq!(Some(event), self.0.next());
        Ok(())
    }
}

impl Wiring for Tape {
    type Error = Infallible;
}

impl Bus for Tape {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Infallible> {
        bytes
            .iter()
            .try_for_each(|&byte| self.happen(Event::Write(dc, byte)))
    }
}

impl ReadBus for Tape {
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), Infallible> {
        for byte in bytes {
            match self.0.next() {
                Some(Event::Read(dc, value)) if how == Read::Strobes(dc) => *byte = value,
                expected => panic!("{how:?} came instead of {expected:?}"),
            }
        }
        Ok(())
    }
}

impl ErrorType for Tape {
    type Error = Infallible;
}

impl OutputPin for Tape {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.happen(Event::Reset(false))
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.happen(Event::Reset(true))
    }
}

impl DelayNs for Tape {
    fn delay_ns(&mut self, nanos: u32) {
        let Ok(()) = self.happen(Event::WaitUs(nanos / 1000));
    }
}
