//! A scratch area in place of a frame.

use core::marker::PhantomData;

use super::store::{Store, buffer};
use crate::{
    format::{Cell, Slots},
    geometry::Span,
    panel::{CellOf, Panel},
};

const WORDS: usize = 128;

/// 512 bytes of scratch, for drawing straight to the glass of a TFT in 16- or 18-bit colour.
///
/// There is no flush. Each drawing call blocks and can fail; one that failed has to be made again.
/// Of them, only `blit` has an async twin.
pub struct Direct<P> {
    scratch: [u32; WORDS],
    panel: PhantomData<P>,
}

impl<P: Panel> Direct<P> {
    /// The pixels that the scratch holds.
    pub(crate) const CAPACITY: u16 = (WORDS * 4 / P::FRAME.cell_bytes) as u16;

    /// The scratch.
    pub const fn new() -> Self {
        const {
            assert!(!P::WIDENED, "a palette needs a frame: use `Dirty` or `Shadow`");
            assert!(
                Slots::<P::Format>::COUNT == 1,
                "direct drawing needs whole bytes for each pixel: use `Bands`"
            );
        }
        Self { scratch: [0; WORDS], panel: PhantomData }
    }

    pub(crate) fn cells(&mut self) -> &mut [CellOf<P>] {
        Cell::view_mut(&mut self.scratch)
    }

    /// The bytes of the first `count` cells.
    #[inline]
    pub(crate) fn bytes(&self, count: u16) -> &[u8] {
        bytemuck::must_cast_slice(Span::new(0, count).of(CellOf::<P>::view(&self.scratch)))
    }

    /// Sets at least the first `count` cells.
    #[inline]
    pub(crate) fn fill(&mut self, count: u16, cell: CellOf<P>) {
        let cells = Span::new(0, count);
        match cell.word() {
            Some(word) => {
                let words = cells.ungrouped(P::FRAME.cell_bytes as u16).grouped(4);
                words.of_mut(&mut self.scratch).fill(word);
            }
            None => cells.of_mut(self.cells()).fill(cell),
        }
    }
}

buffer!(Direct<P>);

impl<P> Store for Direct<P> {}
