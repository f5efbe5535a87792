//! The vocabulary in which a driver describes traffic.

use dotglass_bus::{Dc, Read};
use embedded_hal::digital::PinState;

/// The bits of `mask` if `set`, and none otherwise: a switch within a register.
#[inline]
pub const fn bit(mask: u8, set: bool) -> u8 {
    if set { mask } else { 0 }
}

/// Bytes to send. No method fails: the runner keeps the first error and skips the rest.
pub trait Steps {
    /// Sends `bytes` in the state `dc`.
    fn send(&mut self, dc: Dc, bytes: &[u8]);

    /// Sends `count` zeros as data.
    fn zeros(&mut self, count: usize);

    /// Sets what a [`Checked`](super::Checked) chip needs around each byte from here on, until the
    /// description ends. Each description sets one first. The one that [`Chip::open`](super::Chip::open) leaves covers the pixels.
    fn handshake(&mut self, handshake: Handshake);

    /// Sends `bytes` as commands.
    #[inline]
    fn command(&mut self, bytes: &[u8]) {
        self.send(Dc::Command, bytes);
    }

    /// Sends `bytes` as data.
    #[inline]
    fn data(&mut self, bytes: &[u8]) {
        self.send(Dc::Data, bytes);
    }
}

/// Steps that take time.
pub trait Waits: Steps {
    /// Waits at least this many microseconds.
    fn wait_us(&mut self, micros: u32);

    /// Drives the reset pin, if there is one.
    fn reset_pin(&mut self, level: PinState);

    /// Waits at least this many milliseconds.
    #[inline]
    fn wait_ms(&mut self, millis: u16) {
        self.wait_us(u32::from(millis) * 1000);
    }

    /// Holds reset low for `low_us`, releases it and waits `after_us`. Without a pin the waits
    /// remain, for a board whose own reset circuit is still at work.
    #[inline]
    fn reset(&mut self, low_us: u32, after_us: u32) {
        self.reset_pin(PinState::Low);
        self.wait_us(low_us);
        self.reset_pin(PinState::High);
        self.wait_us(after_us);
    }
}

/// Steps that fill a reply, front to back.
pub trait Reads: Steps {
    /// Reads the next `count` bytes of the reply.
    fn read(&mut self, how: Read, count: usize);

    /// Makes a dummy read in the data state.
    fn discard(&mut self);

    /// The byte of the reply that was read last, for a step that depends on it.
    fn latest(&self) -> u8;
}

/// What a [`Checked`](super::Checked) chip needs around each byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[repr(align(4))] // Copied by words, as a `Window` is.
pub struct Handshake {
    /// The status bits that must all be set before the byte.
    pub ready: u8,
    /// The status reads after which to give up.
    pub polls: u16,
    /// On giving up, send anyway instead of timing out. For a chip whose mode is unknown.
    pub optional: bool,
    /// The wait after the byte, in microseconds, on a wiring that cannot read.
    pub settle_us: u16,
    /// The bits to flip in the byte, for a chip that cannot invert its picture.
    pub flip: u8,
}

impl Handshake {
    /// A handshake that times out and flips nothing.
    pub const fn new(ready: u8, polls: u16, settle_us: u16) -> Self {
        Self { ready, polls, optional: false, settle_us, flip: 0 }
    }
}
