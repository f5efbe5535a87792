//! Lays [lanes](super::strip) into cells.
//!
//! Each loop is a function of its own, so that a Cortex-M0 can keep it in registers.

use super::ink::Dye;
use crate::{
    format::{Cell, Cursor, Format, Slots, Step},
    geometry::Span,
};

/// The bits in a lane, which leave room to shift it within a byte.
pub(super) const LANE_BITS: u32 = 24;

/// Where the next lane of a strip goes, among cells of the format `F`. Each way to lay lanes
/// tells `note` which of them changed a cell.
pub(super) struct Pen<'a, F: Format> {
    pub(super) cells: &'a mut [F::Cell],
    /// The lane's first pixel.
    pub(super) cursor: Cursor,
    /// To a lane's next pixel, and to the next lane.
    pub(super) along: Step<F>,
    pub(super) across: Step<F>,
    /// The pixels in a lane.
    pub(super) pixels: u32,
    pub(super) dye: Dye,
}

impl<F: Format> Pen<'_, F> {
    /// Where a lane runs as the bits of the cells do: shifts the lanes into a line of cells at a time.
    #[inline]
    pub(super) fn shift(&mut self, lanes: &[u32], mut note: impl FnMut(Span)) {
        let Cursor { mut index, slot } = self.cursor;
        let mut extent = Slots::<F>::up(Slots::<F>::first(self.pixels), slot);
        // The first line takes the lanes moved up by `slot`, and each further one a cell less.
        let mut turn = slot.wrapping_mul(F::BITS).wrapping_neg();
        while extent != 0 {
            let cover = extent & Slots::<F>::WHOLE;
            match self.dye {
                Dye::SET if F::BITS == 1 => {
                    self.line(index, lanes, turn, move |old, new| old | new & cover, &mut note);
                }
                Dye::COPY => {
                    self.line(
                        index,
                        lanes,
                        turn,
                        move |old, new| merge(old, cover, new),
                        &mut note,
                    );
                }
                dye => {
                    let dye = dye.words::<F>();
                    let lay = move |old, new| {
                        let (kept, value) = dye(new);
                        merge(old, kept & cover, value)
                    };
                    self.line(index, lanes, turn, lay, &mut note);
                }
            }
            extent >>= Slots::<F>::CELL_BITS;
            (index, turn) = (self.along.next_cell(index), turn.wrapping_add(Slots::<F>::CELL_BITS));
        }
        self.cursor.index = self.across.skip_cells(self.cursor.index, lanes.len());
    }

    /// Lays each lane, turned right by `turn` bits, into a cell of the line that starts at `index`.
    #[inline(never)]
    fn line(
        &mut self,
        mut index: usize,
        lanes: &[u32],
        turn: u32,
        lay: impl Fn(u32, u32) -> u32,
        note: &mut impl FnMut(Span),
    ) {
        let mut nth = Span::one(0);
        let mut put = |cell: &mut F::Cell, lane: &u32| {
            let new = Cell::from_bits(lay(cell.bits(), lane.rotate_right(turn)));
            if core::mem::replace(cell, new) != new {
                note(nth);
            }
            nth = nth.shifted(1);
        };
        let (cells, across) = (&mut *self.cells, self.across);
        if across.next_cell(0) == 1 {
            let line = cells.get_mut(index..).unwrap_or_default();
            line.iter_mut().zip(lanes).for_each(|(cell, lane)| put(cell, lane));
        } else {
            for lane in lanes {
                let Some(cell) = cells.get_mut(index) else { break };
                put(cell, lane);
                index = across.next_cell(index);
            }
        }
    }

    /// Where one-bit lanes cross the cells: gathers those that share cells into bytes, and lays these.
    #[inline(never)]
    pub(super) fn transpose(&mut self, mut lanes: &[u32], mut note: impl FnMut(Span)) {
        let (dye, mut group) = (self.dye.words::<F>(), Span::EMPTY);
        let mut gathered = [0; LANE_BITS as usize / 4];
        let used = self.pixels.div_ceil(4) as usize;
        while !lanes.is_empty() {
            let index = self.cursor.index;
            let (slots, rising) = self.across.slots_ahead(self.cursor.slot, lanes.len());
            let sharing = lanes.split_off(..slots.len()).unwrap_or_default();
            group = Span::sized(group.end, slots.count());
            self.across.pass(&mut self.cursor, slots);

            for (four, shift) in gathered.iter_mut().take(used).zip((0..LANE_BITS).step_by(4)) {
                let bytes = match rising {
                    true => gather(sharing.iter().rev(), shift),
                    false => gather(sharing.iter(), shift),
                };
                *four = Slots::<F>::up(bytes, slots.start.into()).to_le();
            }
            let bytes = Span::new(0, self.pixels as u16).of(u8::view(&gathered));
            let cover = Slots::<F>::up(Slots::<F>::first(slots.count().into()), slots.start.into());
            let changed = if self.dye == Dye::SET {
                self.bytes(index, bytes, |old, new| old | new)
            } else {
                self.bytes(index, bytes, |old, new| merge(old, dye(new).0 & cover, dye(new).1))
            };
            if changed {
                note(group);
            }
        }
    }

    /// Lays bytes into the cells along a lane, and says whether that changed any.
    #[inline]
    fn bytes(&mut self, mut index: usize, bytes: &[u8], lay: impl Fn(u32, u32) -> u32) -> bool {
        let mut changed = false;
        for &byte in bytes {
            let Some(cell) = self.cells.get_mut(index) else { break };
            let new = Cell::from_bits(lay(cell.bits(), byte.into()));
            changed |= core::mem::replace(cell, new) != new;
            index = self.along.next_cell(index);
        }
        changed
    }

    /// Where each pixel has a cell of its own: lays the lanes' first pixels, then their second.
    #[inline]
    pub(super) fn unpack<M: Format>(&mut self, lanes: &[u32], mut note: impl FnMut(Span)) {
        let (dye, mut index) = (self.dye, self.cursor.index);
        let source = |lane: u32| lane & Slots::<M>::PIXEL;
        for nth in 0..self.pixels {
            let turn = nth.wrapping_mul(M::BITS);
            if dye.is_opaque() {
                self.line(index, lanes, turn, move |_, new| dye.of(source(new)), &mut note);
            } else {
                let lay =
                    move |old, new| if dye.skips(source(new)) { old } else { dye.of(source(new)) };
                self.line(index, lanes, turn, lay, &mut note);
            }
            index = self.along.next_cell(index);
        }
        self.cursor.index = self.across.skip_cells(self.cursor.index, lanes.len());
    }

    /// Anywhere else: a pixel of the format `M` at a time.
    #[inline(never)]
    pub(super) fn dot<M: Format>(&mut self, lanes: &[u32], mut note: impl FnMut(Span)) {
        let Self { cursor: mut first, along, across, pixels, dye, .. } = *self;
        for (&lane, nth) in lanes.iter().zip(0..u16::MAX) {
            let (mut rest, mut cursor) = (lane & Slots::<M>::first(pixels), first);
            for _ in 0..pixels {
                if rest == 0 && dye.skips(0) {
                    break;
                }
                let source = rest & Slots::<M>::PIXEL;
                if let Some(cell) = self.cells.get_mut(cursor.index).filter(|_| !dye.skips(source))
                {
                    let new =
                        Cell::from_bits(Slots::<F>::with(cell.bits(), cursor.slot, dye.of(source)));
                    if core::mem::replace(cell, new) != new {
                        note(Span::one(nth));
                    }
                }
                rest >>= M::BITS;
                along.advance(&mut cursor);
            }
            across.advance(&mut first);
        }
        self.cursor = first;
    }
}

/// `old`, with the bits of `cover` from `new`.
const fn merge(old: u32, cover: u32, new: u32) -> u32 {
    old & !cover | new & cover
}

/// Four bytes, each of one pixel of all the `lanes` from `shift` on. The last lane is in bit 0.
#[inline]
fn gather<'a>(lanes: impl Iterator<Item = &'a u32>, shift: u32) -> u32 {
    /// Times a nibble, its bits in the lowest bits of four bytes, among others.
    const SPREAD: u32 = 0x0020_4081;
    lanes.fold(0, |bytes, lane| {
        bytes << 1 | ((lane.wrapping_shr(shift) & 0xF) * SPREAD) & 0x0101_0101
    })
}
