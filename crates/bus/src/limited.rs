//! A bound on the length of a transfer.

use core::iter;
use core::num::NonZeroUsize;

use crate::{AsyncBus, Bus, Dc, Interface, Timing, Wiring};

/// A bus that splits long writes, for a platform that caps the length of a transfer.
///
/// The `limit` method of an SPI wiring makes one from the platform's own figure.
#[derive(Debug)]
pub struct Limited<B> {
    bus: B,
    payload: NonZeroUsize,
}

impl<B> Limited<B> {
    /// Hands `bus` at most `payload` bytes at a time. What `bus` adds as framing is not counted.
    pub const fn new(bus: B, payload: NonZeroUsize) -> Self {
        Self { bus, payload }
    }

    /// Gives back the bus, without its limit.
    pub fn release(self) -> B {
        self.bus
    }
}

/// For `const` blocks only, where it turns a limit that leaves no room into a compile error.
pub(crate) const fn payload(bytes: usize) -> NonZeroUsize {
    NonZeroUsize::new(bytes).expect("the transfer limit leaves no room for a byte")
}

/// Like `chunks`, whose bounds checks leave a panic path in firmware built with `opt-level = "z"`.
pub(crate) fn pieces(mut bytes: &[u8], most: usize) -> impl Iterator<Item = &[u8]> {
    iter::from_fn(move || Some(take(&mut bytes, most)).filter(|piece| !piece.is_empty()))
}

/// Takes up to `most` off the front of `bytes`.
#[inline]
pub(crate) fn take<'a>(bytes: &mut &'a [u8], most: usize) -> &'a [u8] {
    let piece;
    (piece, *bytes) = bytes.split_at_checked(most.min(bytes.len())).unwrap_or_default();
    piece
}

impl<B: Wiring> Wiring for Limited<B> {
    type Error = B::Error;
    const INTERFACE: Option<Interface> = B::INTERFACE;
    const WRITE_COST: u8 = B::WRITE_COST;
    const ASYNC_WRITE_COST: u8 = B::ASYNC_WRITE_COST;

    fn adopt(&mut self, timing: Timing) {
        self.bus.adopt(timing);
    }
}

impl<B: Bus> Bus for Limited<B> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        pieces(bytes, self.payload.get()).try_for_each(|piece| self.bus.write(dc, piece))
    }
}

impl<B: AsyncBus> AsyncBus for Limited<B> {
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        for piece in pieces(bytes, self.payload.get()) {
            self.bus.write(dc, piece).await?;
        }
        Ok(())
    }
}
