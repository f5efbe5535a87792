//! embedded-hal-mock's SPI device and pin, held to a list of writes.

use dotglass_core::bus::{Dc, Spi4};
use embedded_hal_mock::eh1::{
    delay,
    digital::{self, State},
    spi,
};

/// 4-wire SPI on mocks.
pub type Mocked = Spi4<spi::Mock<u8>, digital::Mock>;

/// Handles to the SPI device and the D/C pin of a [`Mocked`] bus.
pub struct Wires(spi::Mock<u8>, digital::Mock);

impl Wires {
    /// Wires that expect nothing yet, and their bus.
    pub fn new() -> (Self, Mocked) {
        let (spi, dc) = (spi::Mock::new(&[]), digital::Mock::new(&[]));
        (Self(spi.clone(), dc.clone()), Spi4::new(spi, dc))
    }

    /// Asserts that `act` makes exactly these `writes`, each a transaction of its own.
    pub fn expect<T>(
        &mut self,
        writes: impl IntoIterator<Item = (Dc, Vec<u8>)>,
        act: impl FnOnce() -> T,
    ) -> T {
        let (mut transactions, mut levels) = (Vec::new(), Vec::new());
        for (dc, bytes) in writes {
            levels.push(digital::Transaction::set(match dc {
                Dc::Command => State::Low,
                Dc::Data => State::High,
            }));
            transactions.extend([
                spi::Transaction::transaction_start(),
                spi::Transaction::write_vec(bytes),
                spi::Transaction::transaction_end(),
            ]);
        }
        self.0.update_expectations(&transactions);
        self.1.update_expectations(&levels);
        let outcome = act();
        self.0.done();
        self.1.done();
        outcome
    }
}

/// A delay that expects these waits, in microseconds.
pub fn waits(micros: &[u32]) -> delay::CheckedDelay {
    let waits = micros.iter().copied().map(delay::Transaction::delay_us);
    delay::CheckedDelay::new(&waits.collect::<Vec<_>>())
}

/// A reset pin that expects one pulse.
pub fn reset_pulse() -> digital::Mock {
    digital::Mock::new(&[State::Low, State::High].map(digital::Transaction::set))
}

/// The bytes written in `text`, in hex with spaces between them.
pub fn hex(text: &str) -> Vec<u8> {
    let byte = |digits| u8::from_str_radix(digits, 16).unwrap();
    text.split_whitespace().map(byte).collect()
}
