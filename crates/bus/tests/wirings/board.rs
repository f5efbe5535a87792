//! Pins, a port, a delay and an SPI bus that write to one log, and fail on request.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::future::poll_fn;
use std::mem;
use std::ops::Range;
use std::rc::Rc;
use std::task::Poll;

use dotglass_bus::{FlexPin, Line, Port, ReadPort, Timing};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, SpiBus};
use embedded_hal_bus::spi::ExclusiveDevice;

/// Times that are all different, so that a log shows which one was used.
pub(crate) const TIMING: Timing = {
    let mut timing = Timing::SLOW;
    timing.setup = 10;
    timing.write_pulse = 20;
    timing.write_rest = 30;
    timing.read_pulse = 40;
    timing.read_rest = 50;
    timing.serial_half_period = 60;
    timing
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wire {
    Control(Line),
    Data(u8),
    Port,
    Spi,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    Set(Wire, bool),
    Input(Wire),
    Output(Wire),
    Sample(Wire),
    Drive(u8),
    Wait(u32),
}

pub(crate) const fn high(line: Line) -> Event {
    Event::Set(Wire::Control(line), true)
}

pub(crate) const fn low(line: Line) -> Event {
    Event::Set(Wire::Control(line), false)
}

/// The HAL's error, which says where it came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Failed(pub(crate) Wire);

impl digital::Error for Failed {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Failed {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

/// Which operations fail, and whether they happen all the same.
#[derive(Clone, Debug, Default)]
pub(crate) struct Fault {
    pub(crate) operations: Range<usize>,
    pub(crate) takes_effect: bool,
}

#[derive(Debug, Default)]
struct State {
    log: Vec<Event>,
    operations: usize,
    fault: Fault,
    first_failure: Option<Failed>,
    samples: VecDeque<u8>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Board(Rc<RefCell<State>>);

impl Board {
    pub(crate) fn pin(&self, line: Line) -> Pin {
        Pin(self.clone(), Wire::Control(line))
    }

    pub(crate) fn data_pins(&self) -> [Pin; 8] {
        std::array::from_fn(|bit| Pin(self.clone(), Wire::Data(bit as u8)))
    }

    pub(crate) fn spi(&self) -> ExclusiveDevice<Spi, Pin, Board> {
        let bus = Spi { board: self.clone(), queue: Vec::new() };
        ExclusiveDevice::new(bus, self.pin(Line::Cs), self.clone()).unwrap()
    }

    /// Queues what the next samples of a pin or of the port will see.
    pub(crate) fn answer(&self, samples: impl IntoIterator<Item = u8>) {
        self.0.borrow_mut().samples.extend(samples);
    }

    /// Arms `fault`, counting operations from now.
    pub(crate) fn inject(&self, fault: Fault) {
        let mut state = self.0.borrow_mut();
        (state.fault, state.operations) = (fault, 0);
    }

    pub(crate) fn first_failure(&self) -> Option<Failed> {
        self.0.borrow().first_failure
    }

    pub(crate) fn log(&self) -> Vec<Event> {
        self.0.borrow().log.clone()
    }

    pub(crate) fn take_log(&self) -> Vec<Event> {
        mem::take(&mut self.0.borrow_mut().log)
    }

    fn operate(&self, wire: Wire, events: impl IntoIterator<Item = Event>) -> Result<(), Failed> {
        let mut state = self.0.borrow_mut();
        let fails = state.fault.operations.contains(&state.operations);
        state.operations += 1;
        if !fails || state.fault.takes_effect {
            state.log.extend(events);
        }
        if fails {
            state.first_failure.get_or_insert(Failed(wire));
            return Err(Failed(wire));
        }
        Ok(())
    }

    fn sample(&self, wire: Wire) -> Result<u8, Failed> {
        self.operate(wire, [Event::Sample(wire)])?;
        Ok(self.0.borrow_mut().samples.pop_front().unwrap_or(0))
    }
}

impl DelayNs for Board {
    fn delay_ns(&mut self, ns: u32) {
        self.0.borrow_mut().log.push(Event::Wait(ns));
    }
}

impl embedded_hal_async::delay::DelayNs for Board {
    async fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_ns(self, ns);
    }
}

impl Port for Board {
    type Error = Failed;

    fn write(&mut self, byte: u8) -> Result<(), Failed> {
        self.operate(Wire::Port, [Event::Drive(byte)])
    }
}

impl ReadPort for Board {
    fn release(&mut self) -> Result<(), Failed> {
        self.operate(Wire::Port, [Event::Input(Wire::Port)])
    }

    fn read(&mut self) -> Result<u8, Failed> {
        self.sample(Wire::Port)
    }
}

#[derive(Debug)]
pub(crate) struct Pin(Board, Wire);

impl digital::ErrorType for Pin {
    type Error = Failed;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Failed> {
        self.0.operate(self.1, [Event::Set(self.1, false)])
    }

    fn set_high(&mut self) -> Result<(), Failed> {
        self.0.operate(self.1, [Event::Set(self.1, true)])
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Failed> {
        Ok(self.0.sample(self.1)? != 0)
    }

    fn is_low(&mut self) -> Result<bool, Failed> {
        Ok(!self.is_high()?)
    }
}

impl FlexPin for Pin {
    fn set_as_input(&mut self) -> Result<(), Failed> {
        self.0.operate(self.1, [Event::Input(self.1)])
    }

    fn set_as_output(&mut self) -> Result<(), Failed> {
        self.0.operate(self.1, [Event::Output(self.1)])
    }
}

/// An SPI bus that holds its bits back until it is flushed. A `u16` is a word of nine bits.
#[derive(Debug)]
pub(crate) struct Spi {
    board: Board,
    queue: Vec<Event>,
}

impl spi::ErrorType for Spi {
    type Error = Failed;
}

impl<W: Copy + Into<u16> + 'static> SpiBus<W> for Spi {
    fn write(&mut self, words: &[W]) -> Result<(), Failed> {
        assert!(!words.is_empty(), "an empty write");
        let width = if size_of::<W>() == 1 { 8 } else { 9 };
        let bits =
            words.iter().flat_map(|&w| (0..width).rev().map(move |n| w.into() >> n & 1 != 0));
        let outcome = self.board.operate(Wire::Spi, []);
        // A write that fails stops in the middle of a word.
        for bit in bits.take(if outcome.is_ok() { usize::MAX } else { 13 }) {
            self.queue.extend([
                Event::Set(Wire::Control(Line::Sda), bit),
                high(Line::Sck),
                low(Line::Sck),
            ]);
        }
        outcome
    }

    fn flush(&mut self) -> Result<(), Failed> {
        self.board.operate(Wire::Spi, mem::take(&mut self.queue))
    }

    fn read(&mut self, _: &mut [W]) -> Result<(), Failed> {
        panic!("MISO is not wired")
    }

    fn transfer(&mut self, read: &mut [W], _: &[W]) -> Result<(), Failed> {
        SpiBus::read(self, read)
    }

    fn transfer_in_place(&mut self, words: &mut [W]) -> Result<(), Failed> {
        SpiBus::read(self, words)
    }
}

impl<W: Copy + Into<u16> + 'static> embedded_hal_async::spi::SpiBus<W> for Spi {
    async fn write(&mut self, words: &[W]) -> Result<(), Failed> {
        SpiBus::write(self, words)
    }

    async fn flush(&mut self) -> Result<(), Failed> {
        let mut waited = false;
        poll_fn(|_| if mem::replace(&mut waited, true) { Poll::Ready(()) } else { Poll::Pending })
            .await;
        SpiBus::<W>::flush(self)
    }

    async fn read(&mut self, words: &mut [W]) -> Result<(), Failed> {
        SpiBus::read(self, words)
    }

    async fn transfer(&mut self, read: &mut [W], _: &[W]) -> Result<(), Failed> {
        SpiBus::read(self, read)
    }

    async fn transfer_in_place(&mut self, words: &mut [W]) -> Result<(), Failed> {
        SpiBus::read(self, words)
    }
}
