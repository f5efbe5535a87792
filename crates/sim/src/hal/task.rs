//! Each transfer is written once, as a future. The blocking traits run it without its pauses.

use std::future::poll_fn;
use std::mem;
use std::ops::Range;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// Runs a future to its end, polling without rest. Enough for futures that wait on a
/// [`Sim`](crate::Sim) alone.
pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    let mut cx = Context::from_waker(Waker::noop());
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut cx) {
            return output;
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    Blocking,
    Async,
}

impl Style {
    /// Returns `Pending` once if async, which is the caller's chance to drop the future.
    pub(super) async fn pause(self) {
        let mut pending = self == Self::Async;
        poll_fn(|cx| {
            if mem::take(&mut pending) {
                cx.waker().wake_by_ref();
                return Poll::Pending;
            }
            Poll::Ready(())
        })
        .await;
    }

    /// Calls `send` on the two halves of `0..length`, with a pause between if neither is empty.
    pub(super) async fn in_halves<E>(
        self,
        length: usize,
        mut send: impl FnMut(Range<usize>) -> Result<(), E>,
    ) -> Result<(), E> {
        let half = length / 2;
        if half > 0 {
            send(0..half)?;
            self.pause().await;
        }
        send(half..length)
    }
}
