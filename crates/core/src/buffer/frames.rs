//! A whole frame, with or without a copy of what the chip holds.

use core::fmt;

use super::{FrameBuffer, Store, buffer};
use crate::{
    Panel,
    canvas::Surface,
    flush::{Changes, Costs, Damage, Next, Outbox, changed_bytes, copy_bytes, grow},
    panel::{Measures, Memory},
    window::{Span, Window},
};

/// One frame, for drawing in place: a flush sends the range of each page in which a byte changed.
pub type Dirty<P> = Frames<P, 1>;

/// Two frames, for clearing and redrawing: a flush sends what differs from the frame sent before.
pub type Shadow<P> = Frames<P, 2>;

/// The storage of [`Dirty`] and [`Shadow`].
#[repr(C)] // The small fields first, within reach of a Cortex-M0's short offsets.
pub struct Frames<P: Panel, const COUNT: usize> {
    outbox: Outbox,
    /// The row after the one that the flush is in, and the columns of that one still to be looked at.
    row: u16,
    rest: Span,
    damage: Damage<P>,
    /// The one drawn in, then the one that the chip holds.
    frames: [<P::Memory as Memory>::Frame; COUNT],
}

impl<P: Panel, const COUNT: usize> Frames<P, COUNT> {
    const SHADOWED: bool = COUNT == 2;
    const CELL_BYTES: usize = P::LAYOUT.cell_bytes;

    /// A blank frame.
    pub const fn new() -> Self {
        const { assert!(COUNT == 1 || COUNT == 2, "use `Dirty` or `Shadow`") };
        Self {
            outbox: Outbox::EMPTY,
            row: 0,
            rest: Span::EMPTY,
            damage: Damage::CLEAN,
            frames: [P::Memory::FRAME; COUNT],
        }
    }

    #[inline]
    fn words(&self, frame: usize) -> &[u32] {
        self.frames
            .get(frame)
            .map_or(&[], |frame| bytemuck::must_cast_slice(core::slice::from_ref(frame)))
    }

    /// Where these cells of a row lie in a frame.
    #[inline]
    fn bytes(row: u16, columns: Span) -> core::ops::Range<usize> {
        let byte =
            |column| usize::from(row) * P::ROW_WORDS * 4 + usize::from(column) * Self::CELL_BYTES;
        byte(columns.start)..byte(columns.end)
    }

    /// The first run within `columns` of `row` that differs from the shadow. Empty if there is none.
    #[inline(never)]
    fn difference(&self, row: u16, columns: Span, bridge: usize) -> Span {
        let Some(run) =
            changed_bytes(self.words(0), self.words(1), Self::bytes(row, columns), bridge)
        else {
            return Span::EMPTY;
        };
        let column = |byte: usize| {
            (byte.wrapping_sub(Self::bytes(row, Span::EMPTY).start) / Self::CELL_BYTES) as u16
        };
        Span::new(column(run.start), column(run.end.wrapping_add(Self::CELL_BYTES - 1)))
    }

    /// Moves on to the next damaged row. Going round, and not back to the top, is fair to the rows
    /// below while a polled flush is drawn into.
    #[inline]
    fn next_row(&mut self) -> Option<()> {
        let mut from = self.row;
        (self.row, self.rest) = loop {
            match self.damage.take_row(from) {
                Some((row, columns)) => break (row.wrapping_add(1), columns),
                None if from != 0 => (from, self.row) = (0, 0),
                None => return None,
            }
        };
        Some(())
    }
}

buffer!(Frames<P, COUNT>);

impl<P: Panel, const COUNT: usize> FrameBuffer for Frames<P, COUNT> {}

impl<P: Panel, const COUNT: usize> Changes for Frames<P, COUNT> {
    #[inline]
    fn run(&self, row: u16, within: Span, bridge: usize) -> Option<Span> {
        let damaged = self.damage.columns(row)?;
        let columns = damaged.overlap(within);
        if columns.is_empty() {
            None
        } else if Self::SHADOWED {
            Some(self.difference(row, columns, bridge)).filter(|run| !run.is_empty())
        } else {
            Some(damaged)
        }
    }
}

impl<P: Panel, const COUNT: usize> Store for Frames<P, COUNT> {
    type Panel = P;

    #[inline]
    fn blank(&mut self) {
        bytemuck::fill_zeroes(&mut self.frames);
        (self.outbox, self.row, self.rest, self.damage) =
            (Outbox::EMPTY, 0, Span::EMPTY, Damage::CLEAN);
    }

    #[inline]
    fn owe_everything(&mut self) {
        self.outbox = Outbox::new(P::LAYOUT.frame());
        (self.row, self.rest, self.damage) = (0, Span::EMPTY, Damage::CLEAN);
    }

    #[inline]
    fn next(&mut self, costs: &Costs) -> Next {
        if self.outbox.is_empty() {
            if self.rest.is_empty() && self.next_row().is_none() {
                return Next::Done;
            }
            let (row, rest) = (self.row.wrapping_sub(1), core::mem::take(&mut self.rest));
            let run =
                if Self::SHADOWED { self.difference(row, rest, costs.bridge()) } else { rest };
            if run.is_empty() {
                return Next::Again;
            }
            self.rest = Span::new(costs.after_gap(run), rest.end);

            let window = grow(Window::new(run, Span::one(row)), self, costs);
            if window.rows.len() > 1 {
                self.damage.settle(window);
            }
            self.outbox = Outbox::new(window);
        }
        Next::Send(self.outbox.piece(costs))
    }

    #[inline]
    fn frame(&self) -> &[u32] {
        self.words(0)
    }

    #[inline]
    fn delivered(&mut self, piece: Window) {
        self.outbox.delivered(piece);
        let [new, old] = self.frames.as_mut_slice() else {
            return;
        };
        let new = bytemuck::must_cast_slice(core::slice::from_ref(new));
        let old = bytemuck::must_cast_slice_mut(core::slice::from_mut(old));
        let mut row = piece.rows.start;
        while row != piece.rows.end
            && copy_bytes(new, old, Self::bytes(row, piece.columns)).is_some()
        {
            row = row.wrapping_add(1);
        }
    }
}

impl<P: Panel, const COUNT: usize> Surface for Frames<P, COUNT> {
    // The shadow tells what really changed, so drawing need not.
    const EXACT: bool = !Self::SHADOWED;

    #[inline]
    fn words_mut(&mut self) -> &mut [u32] {
        self.frames.get_mut(..1).map_or(&mut [], bytemuck::must_cast_slice_mut)
    }

    #[inline]
    fn mark_row(&mut self, row: u16, columns: Span) {
        self.damage.mark_row(row, columns);
    }

    #[inline]
    fn mark(&mut self, cells: Window) {
        self.damage.mark(cells);
    }
}
