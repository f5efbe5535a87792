//! The handle that a test holds.

mod assertions;
mod mishaps;

use std::fmt;
use std::mem;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::wires::{Board, Device};
use crate::{Blank, Event, Interface, Module, Picture, SetupError, Trace, Traffic, Violation};

/// A display module that has just been powered up, strapped for one bus, on a virtual clock.
///
/// Give a driver its pins and buses, let it draw, and look at the glass. Clones are handles to the
/// same module. Only delays and the SPI and I2C clocks advance the time: GPIO takes none at all.
#[derive(Clone)]
pub struct Sim {
    board: Arc<Mutex<Board>>,
    pub(crate) slot: usize,
}

/// Setting up.
impl Sim {
    /// Powers up `module`, with garbage in its RAM.
    ///
    /// # Errors
    ///
    /// If its chip lacks `interface`.
    pub fn new(module: Module, interface: Interface) -> Result<Self, SetupError> {
        Self::on_board(Arc::new(Mutex::new(Board::new())), module, interface)
    }

    /// Powers up the preset called `name`.
    ///
    /// # Errors
    ///
    /// If there is no such preset, or its chip lacks `interface`.
    pub fn named(name: &str, interface: Interface) -> Result<Self, SetupError> {
        Self::new(Module::named(name)?, interface)
    }

    /// Powers up another module on the same SPI or I2C bus, with control lines of its own.
    ///
    /// The two share the clock, the bus rates and the count of [`operations`](Sim::operations).
    ///
    /// # Errors
    ///
    /// If its chip lacks `interface`.
    pub fn neighbour(&self, module: Module, interface: Interface) -> Result<Self, SetupError> {
        Self::on_board(Arc::clone(&self.board), module, interface)
    }

    fn on_board(
        board: Arc<Mutex<Board>>,
        module: Module,
        interface: Interface,
    ) -> Result<Self, SetupError> {
        Device::check_straps(&module, interface)?;
        let slot = lock(&board).add(module, interface);
        Ok(Self { board, slot })
    }

    /// Sets the SPI clock. Until then it is the fastest that every module on the bus allows.
    ///
    /// # Panics
    ///
    /// If `hertz` is 0.
    #[track_caller]
    pub fn set_spi_clock(&self, hertz: u32) {
        self.board().spi_period = Some(period(hertz));
    }

    /// Sets the I2C clock. Until then it is 400 kHz, the most that these chips allow.
    ///
    /// # Panics
    ///
    /// If `hertz` is 0.
    #[track_caller]
    pub fn set_i2c_clock(&self, hertz: u32) {
        self.board().i2c_period = period(hertz);
    }

    /// The 7-bit I2C addresses that the chip can be strapped to. It starts at the first.
    pub fn i2c_addresses(&self) -> &'static [u8] {
        self.with_device(|device| device.chip.limits.i2c_addresses)
    }

    /// Straps the chip to one of its [`i2c_addresses`](Sim::i2c_addresses).
    ///
    /// # Panics
    ///
    /// If it has no such address.
    #[track_caller]
    pub fn set_i2c_address(&self, address: u8) {
        let strapped = self.with_device(|device| device.strap_address(address));
        assert!(strapped, "{self}: {address:02X} is none of {:02X?}", self.i2c_addresses());
    }

    /// The module.
    pub fn module(&self) -> Module {
        self.with_device(|device| device.module.clone())
    }

    /// The bus that it is strapped for.
    pub fn interface(&self) -> Interface {
        self.with_device(|device| device.interface)
    }

    pub(crate) fn board(&self) -> MutexGuard<'_, Board> {
        lock(&self.board)
    }

    pub(crate) fn with_device<T>(&self, act: impl FnOnce(&mut Device) -> T) -> T {
        act(&mut self.board().devices[self.slot])
    }
}

/// Looking at the outcome.
impl Sim {
    /// What the glass shows now.
    pub fn picture(&self) -> Picture {
        let board = self.board();
        board.devices[self.slot].chip.model.picture(board.now())
    }

    /// Why the glass shows nothing, if so.
    pub fn blank(&self) -> Option<Blank> {
        self.with_device(|device| device.chip.model.blank())
    }

    /// How often the glass went from lit to [`blank`](Sim::blank), however briefly, since the last
    /// call.
    pub fn take_blanks(&self) -> u64 {
        self.with_device(|device| mem::take(&mut device.chip.blanks))
    }

    /// The datasheet rules broken so far, up to the first 1,000.
    pub fn violations(&self) -> Vec<Violation> {
        self.with_device(|device| device.chip.log.kept.clone())
    }

    /// Gives the [`violations`](Sim::violations) and forgets them, as after a fault made on purpose.
    pub fn take_violations(&self) -> Vec<Violation> {
        self.with_device(|device| mem::take(&mut device.chip.log).kept)
    }

    /// The traffic so far.
    pub fn traffic(&self) -> Traffic {
        self.with_device(|device| device.chip.traffic)
    }

    /// Gives the [`traffic`](Sim::traffic) and starts counting afresh.
    pub fn take_traffic(&self) -> Traffic {
        self.with_device(|device| mem::take(&mut device.chip.traffic))
    }

    /// Everything written to the chip since power-up. Its waits include the time that bytes took.
    pub fn trace(&self) -> Trace {
        self.with_device(|device| device.chip.recorder.trace().clone())
    }
}

/// The clock.
impl Sim {
    /// The virtual time, which starts at zero.
    pub fn now(&self) -> Duration {
        self.board().now()
    }

    /// Lets `time` pass.
    pub fn advance(&self, time: Duration) {
        self.board().advance(time);
    }

    /// Applies an event of a host that has its own clock, such as firmware in an emulator.
    ///
    /// The clock first moves on to `at`; it never runs backwards.
    pub fn feed(&self, at: Duration, event: Event) {
        let mut board = self.board();
        let ahead = at.saturating_sub(board.now());
        board.advance(ahead);
        event.apply(&mut board, self.slot);
    }
}

/// The module and its bus, as in `htg12864 on spi4`.
impl fmt::Display for Sim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} on {}", self.module().name(), self.interface())
    }
}

impl fmt::Debug for Sim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Sim({self})")
    }
}

/// A panic elsewhere in a test must not hide behind a poisoned lock.
fn lock(board: &Mutex<Board>) -> MutexGuard<'_, Board> {
    board.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Rounded down to a nanosecond, so that a clock just over a limit is caught.
#[track_caller]
fn period(hertz: u32) -> Duration {
    assert!(hertz > 0, "a bus clock cannot be 0 Hz");
    Duration::from_secs(1) / hertz
}
