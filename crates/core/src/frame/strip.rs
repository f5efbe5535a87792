//! The one blit, on which bitmaps, masks and text all rest.
//!
//! An image is cut into *strips*, and a strip into *lanes*. A lane is a word of pixels that follow
//! one another as they do in the image's own cells, the first in the lowest bits: a piece of a
//! column for pages and fonts, and a piece of a row for the other formats.

use super::{
    canvas::{Canvas, FormatOf},
    ink::Dye,
    surface::Surface,
};
use crate::{
    format::{Cell, Cursor, Format, Slots, Step},
    geometry::{Span, Window},
};

/// The bits in a lane, which leave room to shift it within a byte.
const LANE_BITS: u32 = 24;

/// Cuts a part of the picture into strips, for an image in the format `M`.
#[inline]
pub(crate) fn strips<M: Format>(part: Window) -> impl Iterator<Item = Window> {
    let pixels = (LANE_BITS / M::BITS) as u16;
    let part = lanes_as_columns::<M>(part);
    part.rows.pieces(pixels).map(move |rows| lanes_as_columns::<M>(Window { rows, ..part }))
}

/// Turns a window so that its columns count lanes and its rows their pixels, or turns it back.
const fn lanes_as_columns<M: Format>(window: Window) -> Window {
    if Slots::<M>::GRAIN.is_vertical() { window } else { window.transposed() }
}

impl<S: Surface> Canvas<'_, S> {
    /// Draws one of the visible [`strips`] of an image in the format `M`, which is the frame's or has
    /// one bit. `lane` gives its lanes from the left or the top; bits beyond the strip are ignored.
    #[inline]
    pub(crate) fn strip<M: Format>(
        &mut self,
        strip: Window,
        dye: Dye,
        mut lane: impl FnMut() -> u32,
    ) {
        let (bits, own_grain) = (FormatOf::<S>::BITS, Slots::<FormatOf<S>>::GRAIN);
        let in_bytes = M::BITS == bits && bits < 8 && Slots::<FormatOf<S>>::CELL_BITS <= 8;
        let heading = self.transform.heading(Slots::<M>::GRAIN);
        let parallel =
            in_bytes && 8 % bits == 0 && heading.is_vertical() == own_grain.is_vertical();

        // Lanes that run against the frame's bits are turned round, and laid from their other end.
        let turned = parallel && heading != own_grain;
        let grain = if turned { Slots::<M>::GRAIN.reversed() } else { Slots::<M>::GRAIN };
        let Window { columns: lanes, rows } = lanes_as_columns::<M>(strip);
        let pen = Pen {
            cursor: self.cursor(grain.corner(strip)),
            along: self.step(grain),
            across: self.step(grain.sideways()),
            cells: self.surface.cells_mut(),
            lanes,
            pixels: rows.count().into(),
            dye,
        };
        let changed = if parallel {
            let pixels = pen.pixels;
            pen.shift(|| if turned { turn_round::<M>(lane(), pixels) } else { lane() })
        } else if in_bytes && bits == 1 {
            pen.transpose(lane)
        } else {
            pen.dot::<M>(lane)
        };

        if let Some(lanes) = if S::EXACT { changed.unless_empty() } else { Some(lanes) } {
            self.mark(lanes_as_columns::<M>(Window::new(lanes, rows)));
        }
    }
}

/// The first `pixels` of a lane in the opposite order, by swapping ever smaller halves.
#[inline]
fn turn_round<M: Format>(lane: u32, pixels: u32) -> u32 {
    let swap = |word: u32, (by, low): (u32, u32)| {
        if by >= M::BITS {
            (word & low).wrapping_shl(by) | word.wrapping_shr(by) & low
        } else {
            word
        }
    };
    let halves = [(4, 0x0F0F_0F0F), (2, 0x3333_3333), (1, 0x5555_5555)];
    let turned = halves.into_iter().fold(lane.swap_bytes(), swap);
    Slots::<M>::down(turned, (u32::BITS / M::BITS).wrapping_sub(pixels))
}

/// Lays the lanes of a strip into cells of the format `F`. Each of its three ways gives the lanes
/// from the first that changed a cell to the last.
struct Pen<'a, F: Format> {
    cells: &'a mut [F::Cell],
    /// The first pixel of the next lane.
    cursor: Cursor,
    /// To a lane's next pixel, and to the next lane.
    along: Step<F>,
    across: Step<F>,
    lanes: Span,
    /// The pixels in a lane.
    pixels: u32,
    dye: Dye,
}

impl<F: Format> Pen<'_, F> {
    /// Where a lane runs as the bits of the cells do: shifts it into them, a cell at a time.
    #[inline]
    fn shift(mut self, mut lane: impl FnMut() -> u32) -> Span {
        let (dye, slot) = (self.dye.words::<F>(), self.cursor.slot);
        let extent = Slots::<F>::up(Slots::<F>::first(self.pixels), slot);
        let mut changed = Span::EMPTY;
        for nth in self.lanes.iter() {
            let (kept, mut value) = dye(Slots::<F>::up(lane(), slot));
            let (mut cover, mut index) = (kept & extent, self.cursor.index);
            while cover != 0 {
                if self.blend(index, cover, value) {
                    changed = changed.extended(Span::one(nth));
                }
                (cover, value) = (cover >> Slots::<F>::CELL_BITS, value >> Slots::<F>::CELL_BITS);
                index = self.along.next_cell(index);
            }
            self.cursor.index = self.across.next_cell(self.cursor.index);
        }
        changed
    }

    /// Where one-bit lanes cross the cells: gathers those that share cells into bytes, and lays these.
    #[inline]
    fn transpose(mut self, mut lane: impl FnMut() -> u32) -> Span {
        /// Times a nibble, its bits in the lowest bits of four bytes, among others.
        const SPREAD: u32 = 0x0020_4081;
        const LOWEST_BITS: u32 = 0x0101_0101;

        let (dye, mut changed) = (self.dye.words::<F>(), Span::EMPTY);
        while !self.lanes.is_empty() {
            let (mut index, first, mut slots) = (self.cursor.index, self.lanes.start, 0);
            let mut gathered = [0u32; LANE_BITS as usize / 4];
            while self.cursor.index == index && !self.lanes.is_empty() {
                let (mut rest, slot) = (lane() & Slots::<F>::first(self.pixels), self.cursor.slot);
                for four in &mut gathered {
                    if rest == 0 {
                        break;
                    }
                    *four |= Slots::<F>::up(((rest & 0xF) * SPREAD) & LOWEST_BITS, slot);
                    rest >>= 4;
                }
                slots |= Slots::<F>::up(1, slot);
                self.lanes.start = Span::one(self.lanes.start).end;
                self.across.advance(&mut self.cursor);
            }

            for cell in
                gathered.map(u32::to_le_bytes).as_flattened().iter().take(self.pixels as usize)
            {
                let (kept, value) = dye((*cell).into());
                if self.blend(index, kept & slots, value) {
                    changed = changed.extended(Span::new(first, self.lanes.start));
                }
                index = self.along.next_cell(index);
            }
        }
        changed
    }

    /// Anywhere else: a pixel of the format `M` at a time, which in colour is a cell.
    #[inline]
    fn dot<M: Format>(mut self, mut lane: impl FnMut() -> u32) -> Span {
        let mut changed = Span::EMPTY;
        for nth in self.lanes.iter() {
            let (mut rest, mut cursor) = (lane() & Slots::<M>::first(self.pixels), self.cursor);
            for _ in 0..self.pixels {
                if rest == 0 && self.dye.skips_zeros() {
                    break;
                }
                if let Some(pixel) = self.dye.pixel(rest & Slots::<M>::PIXEL) {
                    let slot = if Slots::<F>::COUNT == 1 { 0 } else { cursor.slot };
                    let cover = Slots::<F>::up(Slots::<F>::PIXEL, slot);
                    if self.blend(cursor.index, cover, Slots::<F>::up(pixel, slot)) {
                        changed = changed.extended(Span::one(nth));
                    }
                }
                rest >>= M::BITS;
                self.along.advance(&mut cursor);
            }
            self.across.advance(&mut self.cursor);
        }
        changed
    }

    /// Gives the bits of `cover` their `value` in a cell, and says whether that changed it.
    #[inline]
    fn blend(&mut self, index: usize, cover: u32, value: u32) -> bool {
        let Some(cell) = self.cells.get_mut(index) else { return false };
        let change = (cell.bits() ^ value) & cover & Slots::<F>::WHOLE;
        *cell = Cell::from_bits(cell.bits() ^ change);
        change != 0
    }
}
