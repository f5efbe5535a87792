//! Each wiring against the datasheets' pin sequences, and against its own failures.

mod bit_bang;
mod board;
mod chip;
mod faults;
mod i2c;
#[cfg(feature = "display-interface")]
mod interface;
mod parallel;
mod pins;
mod spi;

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use dotglass_bus::{AsyncBus, Bus, Dc};

/// Polls `future` at most `polls` times, and drops it.
fn poll<T>(future: impl Future<Output = T>, polls: usize) -> Option<T> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

fn block_on<T>(future: impl Future<Output = T>) -> T {
    poll(future, 100_000).expect("the future hangs")
}

#[derive(Clone, Copy, Debug)]
enum Mode {
    Blocking,
    Async,
}

const MODES: [Mode; 2] = [Mode::Blocking, Mode::Async];

impl Mode {
    fn write<B: Bus + AsyncBus>(self, mut bus: B, dc: Dc, bytes: &[u8]) -> Result<(), B::Error> {
        match self {
            Self::Blocking => Bus::write(&mut bus, dc, bytes),
            Self::Async => block_on(AsyncBus::write(&mut bus, dc, bytes)),
        }
    }
}

/// Bytes that differ from their neighbours in many bits.
fn pattern(length: usize) -> Vec<u8> {
    (0..length).map(|i| (i * 167 + 0x5B) as u8).collect()
}

/// Every remainder of a group of eight, and both sides of each internal buffer's end.
fn lengths() -> impl Iterator<Item = usize> {
    (0..=17).chain([31, 32, 33, 63, 64, 65, 200])
}

fn tagged(dc: Dc, bytes: &[u8]) -> Vec<(Dc, u8)> {
    bytes.iter().map(|&byte| (dc, byte)).collect()
}
