//! An SPI write that runs ahead of the wire.

use super::task::Style;
use super::word::{SpiWord, pass};
use crate::fault::Operation;
use crate::wires::Word;
use crate::{Error, Sim};

/// Writes `words` through a queue of `depth`, and waits for it to empty.
///
/// An async write pauses with its first words queued, halfway, and with its last words queued.
pub(super) async fn write_ahead<W: SpiWord>(
    sim: &Sim,
    operation: &mut Operation,
    words: &[W],
    depth: usize,
    style: Style,
) -> Result<(), Error> {
    let (mut queued, mut outcome) = (0, Ok(()));
    for mark in [depth.min(words.len()), words.len() / 2, words.len()] {
        if mark <= queued {
            continue;
        }
        outcome = words[queued..mark].iter().try_for_each(|&word| {
            let word = Word { value: Some(word.into()), bits: W::BITS };
            pass(operation, word, |word| sim.board().queue_spi(word))
        });
        if outcome.is_err() {
            break;
        }
        queued = mark;
        sim.board().wait_for_spi_queue(depth);
        style.pause().await;
    }
    // An empty write waits for nothing.
    if !words.is_empty() {
        sim.board().wait_for_spi_queue(0);
    }
    outcome
}
