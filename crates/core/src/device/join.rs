//! Two futures in one task.

use core::{
    future::poll_fn,
    pin::Pin,
    task::{Context, Poll},
};

/// Runs both to their ends. Each wake polls `first` and then `second`.
///
/// The caller pins them, so that they are neither copied nor held twice.
pub(crate) fn join<A: Future, B: Future>(
    mut first: Pin<&mut A>,
    mut second: Pin<&mut B>,
) -> impl Future<Output = (A::Output, B::Output)> {
    let mut outputs = (None, None);
    poll_fn(move |context| {
        advance(first.as_mut(), &mut outputs.0, context);
        advance(second.as_mut(), &mut outputs.1, context);
        match core::mem::take(&mut outputs) {
            (Some(first), Some(second)) => Poll::Ready((first, second)),
            unfinished => {
                outputs = unfinished;
                Poll::Pending
            }
        }
    })
}

fn advance<F: Future>(
    future: Pin<&mut F>,
    output: &mut Option<F::Output>,
    context: &mut Context<'_>,
) {
    if output.is_none()
        && let Poll::Ready(value) = future.poll(context)
    {
        *output = Some(value);
    }
}
