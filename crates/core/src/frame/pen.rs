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
        let mut put = |cell: &mut F::Cell, (nth, lane): (u16, &u32)| {
            let new = Cell::from_bits(lay(cell.bits(), lane.rotate_right(turn)));
            if core::mem::replace(cell, new) != new {
                note(Span::one(nth));
            }
        };
        let (cells, across) = (&mut *self.cells, self.across);
        if across.next_cell(0) == 1 {
            let line = cells.get_mut(index..).unwrap_or_default();
            line.iter_mut().zip(lanes).fold(Span::EMPTY, |before, (cell, lane)| {
                put(cell, (before.end, lane));
                Span::one(before.end)
            });
        } else {
            for lane in numbered(lanes) {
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
        while !lanes.is_empty() {
            let Cursor { mut index, slot } = self.cursor;
            let room = self.across.slots_from(slot);
            let sharing = lanes.split_off(..lanes.len().min(room.into())).unwrap_or_default();
            group = Span::sized(group.end, sharing.len() as u16);

            let (mut gathered, mut slots) = ([0; LANE_BITS as usize / 4], 0);
            for &lane in sharing {
                spread(lane & Slots::<F>::first(self.pixels), self.cursor.slot, &mut gathered);
                slots |= Slots::<F>::up(1, self.cursor.slot);
                self.across.advance(&mut self.cursor);
            }
            gathered = gathered.map(u32::to_le);
            for &byte in u8::view(&gathered).iter().take(self.pixels as usize) {
                let (kept, value) = dye(byte.into());
                let Some(cell) = self.cells.get_mut(index) else { break };
                let new = Cell::from_bits(merge(cell.bits(), kept & slots, value));
                if core::mem::replace(cell, new) != new {
                    note(group);
                }
                index = self.along.next_cell(index);
            }
        }
    }

    /// Anywhere else: a pixel of the format `M` at a time, which in colour is a cell.
    #[inline]
    pub(super) fn dot<M: Format>(&mut self, lanes: &[u32], note: impl FnMut(Span)) {
        let dye = self.dye;
        let with = move |old: F::Cell, slot, source| {
            Cell::from_bits(Slots::<F>::with(old.bits(), slot, dye.of(source)))
        };
        if M::BITS == 1 && Slots::<F>::COUNT == 1 && dye.is_opaque() {
            let [off, on] = [0, 1].map(|source| Cell::from_bits(dye.of(source)));
            self.dot_dyed::<M>(
                lanes,
                false,
                move |_, _, source| if source == 0 { off } else { on },
                note,
            );
        } else {
            let lay = move |old, slot, source| {
                if dye.skips(source) { old } else { with(old, slot, source) }
            };
            self.dot_dyed::<M>(lanes, dye.skips(0), lay, note);
        }
    }

    #[inline(never)]
    fn dot_dyed<M: Format>(
        &mut self,
        lanes: &[u32],
        skips_zeros: bool,
        lay: impl Fn(F::Cell, u32, u32) -> F::Cell,
        mut note: impl FnMut(Span),
    ) {
        let Self { cursor: mut first, along, across, pixels, .. } = *self;
        let cells = &mut *self.cells;
        for (nth, &lane) in numbered(lanes) {
            let (mut rest, mut cursor) = (lane & Slots::<M>::first(pixels), first);
            for _ in 0..pixels {
                if skips_zeros && rest == 0 {
                    break;
                }
                let Some(cell) = cells.get_mut(cursor.index) else { break };
                let new = lay(*cell, cursor.slot, rest & Slots::<M>::PIXEL);
                if core::mem::replace(cell, new) != new {
                    note(Span::one(nth));
                }
                rest >>= M::BITS;
                along.advance(&mut cursor);
            }
            across.advance(&mut first);
        }
        self.cursor = first;
    }
}

fn numbered(lanes: &[u32]) -> impl Iterator<Item = (u16, &u32)> {
    lanes.iter().scan(Span::EMPTY, |nth, lane| {
        *nth = Span::one(nth.end);
        Some((nth.start, lane))
    })
}

/// `old`, with the bits of `cover` from `new`.
const fn merge(old: u32, cover: u32, new: u32) -> u32 {
    old & !cover | new & cover
}

/// Puts each bit of `lane` into a byte of its own, at the bit `slot`.
#[inline]
fn spread(mut lane: u32, slot: u32, bytes: &mut [u32]) {
    /// Times a nibble, its bits in the lowest bits of four bytes, among others.
    const SPREAD: u32 = 0x0020_4081;
    for four in bytes {
        if lane == 0 {
            break;
        }
        *four |= (((lane & 0xF) * SPREAD) & 0x0101_0101).wrapping_shl(slot);
        lane >>= 4;
    }
}
