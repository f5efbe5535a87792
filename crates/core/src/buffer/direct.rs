//! A scratch area in place of a frame.

use core::{fmt, marker::PhantomData};

use super::{Store, buffer};
use crate::{
    Panel,
    format::{Format, Slots, Storage},
    panel::Measures,
};

const WORDS: usize = 128;

/// 512 bytes of scratch, for drawing straight to the glass of an ST7735 in 16- or 18-bit colour.
///
/// There is no flush. Each drawing call blocks and can fail; one that failed has to be made again.
pub struct Direct<P> {
    scratch: [u32; WORDS],
    panel: PhantomData<P>,
}

impl<P: Panel> Direct<P> {
    /// The pixels that the scratch holds.
    pub(crate) const CAPACITY: usize = WORDS * 4 / P::LAYOUT.cell_bytes;

    /// The scratch.
    pub const fn new() -> Self {
        const {
            assert!(
                P::Format::COUNT == 1,
                "direct drawing needs whole bytes for each pixel: use `Bands`"
            );
            let (width, height) = (P::GLASS.width() as usize, P::GLASS.height() as usize);
            assert!(
                width <= Self::CAPACITY && height <= Self::CAPACITY,
                "a line must fit the scratch: use `Bands`"
            );
        }
        Self { scratch: [0; WORDS], panel: PhantomData }
    }

    #[inline]
    pub(crate) fn cells(&mut self) -> &mut [<P::Format as Format>::Cell] {
        Storage::view(&mut self.scratch)
    }

    /// The first `count` cells.
    #[inline]
    pub(crate) fn bytes(&self, count: usize) -> &[u8] {
        let bytes: &[u8] = bytemuck::must_cast_slice(&self.scratch);
        bytes.get(..count.wrapping_mul(P::LAYOUT.cell_bytes)).unwrap_or_default()
    }

    /// Sets at least the first `count` cells.
    #[inline]
    pub(crate) fn fill(&mut self, count: usize, cell: <P::Format as Format>::Cell) {
        match cell.word() {
            Some(word) => {
                let words = count.wrapping_mul(P::LAYOUT.cell_bytes).div_ceil(4);
                self.scratch.iter_mut().take(words).for_each(|slot| *slot = word);
            }
            None => self.cells().iter_mut().take(count).for_each(|slot| *slot = cell),
        }
    }
}

buffer!(Direct<P>);

impl<P: Panel> Store for Direct<P> {
    type Panel = P;
}
