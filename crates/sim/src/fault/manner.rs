//! The ways in which real HALs depart from embedded-hal's contracts.

use std::time::Duration;

/// A way in which a popular HAL departs from embedded-hal's contracts, for
/// [`Sim::set_manners`](crate::Sim::set_manners).
///
/// Where the HAL would panic, the simulator gives an [`Error`](crate::Error).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Manner {
    /// Each write of an I2C transaction has a start and an address of its own: Linux, embassy-nrf.
    I2cRestarts,
    /// I2C has `write` but no `transaction`: stm32f1xx-hal's `BlockingI2c`.
    I2cLacksTransaction,
    /// An I2C transaction takes at most so many bytes: 255 on an nRF52832, and on atsamd-hal's DMA.
    I2cLimit(usize),
    /// An I2C write that is dropped halfway gets no stop, and the next one no start: embassy-rp.
    I2cStaysOpen,
    /// An SPI transaction, or a call on an `SpiBus`, takes at most so many words: 4096 on Linux.
    SpiLimit(usize),
    /// An SPI write runs so many words ahead of the wire: 8 on embassy-rp.
    ///
    /// It waits for them, but if it is dropped, `flush` does not. They go out whole as time passes,
    /// or ahead of the next write, under whatever CS and D/C are by then.
    SpiQueue(usize),
    /// A delay is rounded up to whole ticks of this length: 30.5 us with embassy-time on an nRF.
    DelayRoundsUp(Duration),
    /// A delay is rounded down to whole ticks of this length: 1 us on atsamd-hal and nrf-hal.
    DelayRoundsDown(Duration),
}

/// The manners in force. The default is a HAL that keeps every contract.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Manners {
    pub(crate) i2c_restarts: bool,
    pub(crate) i2c_lacks_transaction: bool,
    pub(crate) i2c_limit: Option<usize>,
    pub(crate) i2c_stays_open: bool,
    pub(crate) spi_limit: Option<usize>,
    pub(crate) spi_queue: Option<usize>,
    rounding: Rounding,
}

#[derive(Clone, Copy, Debug, Default)]
enum Rounding {
    #[default]
    Exact,
    Up(Duration),
    Down(Duration),
}

impl Manners {
    pub(crate) fn new(manners: &[Manner]) -> Self {
        let mut all = Self::default();
        for &manner in manners {
            match manner {
                Manner::I2cRestarts => all.i2c_restarts = true,
                Manner::I2cLacksTransaction => all.i2c_lacks_transaction = true,
                Manner::I2cLimit(bytes) => all.i2c_limit = Some(bytes),
                Manner::I2cStaysOpen => all.i2c_stays_open = true,
                Manner::SpiLimit(words) => all.spi_limit = Some(words),
                Manner::SpiQueue(words) => all.spi_queue = Some(words),
                Manner::DelayRoundsUp(tick) => all.rounding = Rounding::Up(tick),
                Manner::DelayRoundsDown(tick) => all.rounding = Rounding::Down(tick),
            }
        }
        all
    }

    /// How long a delay of `ns` lasts.
    pub(crate) fn delay(&self, ns: u32) -> Duration {
        let asked = Duration::from_nanos(ns.into());
        let part_of = |tick: Duration| {
            Duration::from_nanos(asked.as_nanos().checked_rem(tick.as_nanos()).unwrap_or(0) as u64)
        };
        match self.rounding {
            Rounding::Up(tick) if !part_of(tick).is_zero() => {
                (asked - part_of(tick)).saturating_add(tick)
            }
            Rounding::Down(tick) => asked - part_of(tick),
            Rounding::Up(_) | Rounding::Exact => asked,
        }
    }
}
