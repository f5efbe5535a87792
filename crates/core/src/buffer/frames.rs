//! A whole frame, with or without a copy of what the chip holds.

use super::store::{FrameBuffer, Next, Outgoing, Store, buffer};
use crate::{
    flush::{Costs, Outbox, grays, grow},
    frame::{Damage, Frame, Row, Surface},
    geometry::{Span, Window},
    panel::{Memory, Panel},
};

/// One frame, for drawing in place: for each eight rows, a flush sends from the first change to
/// the last.
pub type Dirty<P> = Frames<P, 1>;

/// Two frames, for clearing and redrawing: a flush sends what differs from the frame sent before.
pub type Shadow<P> = Frames<P, 2>;

/// The storage of [`Dirty`] and [`Shadow`].
#[repr(C)] // The small fields first, within reach of a Cortex-M0's short offsets.
pub struct Frames<P: Panel, const COUNT: usize> {
    outbox: Outbox,
    /// The row that the flush has come to, and its damaged columns that are still to be looked at.
    rest: Window,
    damage: Damage<P>,
    palette: <P::Memory as Memory>::Palette,
    scratch: <P::Memory as Memory>::Scratch,
    /// The one drawn in, then the one that the chip holds.
    frames: [Frame<P>; COUNT],
}

impl<P: Panel, const COUNT: usize> Frames<P, COUNT> {
    /// A blank frame.
    pub const fn new() -> Self {
        const { assert!(COUNT == 1 || COUNT == 2, "use `Dirty` or `Shadow`") };
        Self {
            outbox: Outbox::EMPTY,
            rest: Window::EMPTY,
            damage: Damage::CLEAN,
            palette: P::Memory::PALETTE,
            scratch: P::Memory::SCRATCH,
            frames: [const { Frame::new() }; COUNT],
        }
    }

    /// The colours, as they go over the wire.
    pub(crate) fn palette_mut(&mut self) -> &mut [u16] {
        self.palette.as_mut()
    }

    /// Owes every row from the first that is due to the last, whole, so that they go in one write.
    pub(crate) fn owe_whole_rows(&mut self) {
        let begun = self.rest.columns.unless_empty().map(|_| self.rest.rows);
        let damaged = core::iter::from_fn(|| self.damage.take_row(0)).map(|line| line.rows);
        let rows = damaged.chain(begun).chain(self.outbox.rows()).reduce(Span::hull);
        self.owe(Window { rows: rows.unwrap_or_default(), ..P::FRAME.frame() });
    }

    /// Owes a window that holds all the damage.
    fn owe(&mut self, window: Window) {
        (self.outbox, self.rest, self.damage) = (Outbox::new(window), Window::EMPTY, Damage::CLEAN);
    }

    /// Moves on to the next damaged row, if there is one. Going round, and not back to the top, is
    /// fair to the rows below while a polled flush is drawn into.
    #[inline]
    fn next_row(&mut self) -> bool {
        let below = core::mem::take(&mut self.rest).rows.end;
        let line = match self.damage.take_row(below) {
            None if below != 0 => self.damage.take_row(0),
            line => line,
        };
        self.rest = line.unwrap_or_default();
        !self.rest.is_empty()
    }

    /// Takes the first changed run off the rest of the row.
    #[inline]
    fn next_run(&mut self, bridge: u16) -> Option<Window> {
        let (row, rest) = (self.rest.rows.start, core::mem::take(&mut self.rest.columns));
        let run = match self.frames.as_slice() {
            [new, old] => new.against(old, row)?.run(rest, bridge)?,
            _ => rest,
        };
        self.rest.columns = Span::new(run.end, rest.end);
        Some(Window::line(run, row))
    }

    /// The stretch of a row that has changed among some columns. Without a shadow, all of the row's
    /// damage, if it reaches into them.
    #[inline]
    fn changes(&self, row: u16, among: Span) -> Option<Span> {
        let damaged = self.damage.columns(row)?;
        let columns = damaged.overlap(among).unless_empty()?;
        match self.frames.as_slice() {
            [new, old] => new.against(old, row)?.extent(columns),
            _ => Some(damaged),
        }
    }
}

buffer!(Frames<P, COUNT>);

impl<P: Panel, const COUNT: usize> FrameBuffer for Frames<P, COUNT> {}

impl<P: Panel, const COUNT: usize> Store for Frames<P, COUNT> {
    #[inline]
    fn blank(&mut self) {
        self.frames.iter_mut().for_each(|frame| bytemuck::fill_zeroes(frame.rows_mut()));
        self.owe(Window::EMPTY);
        if P::WIDENED {
            grays(self.palette.as_mut());
        }
    }

    fn owe_everything(&mut self) {
        self.owe(P::FRAME.frame());
    }

    #[inline]
    fn next(&mut self, costs: &Costs) -> Next {
        if self.outbox.rows().is_none() {
            if self.rest.is_empty() && !self.next_row() {
                return Next::Done;
            }
            let Some(run) = self.next_run(costs.bridge) else { return Next::Again };
            let window = grow(run, costs, |row, among| self.changes(row, among));
            if window != run {
                self.damage.settle(window);
            }
            self.outbox = Outbox::new(window);
        }
        Next::Send(self.outbox.take_piece(costs))
    }

    #[inline]
    fn outgoing(&mut self, piece: Window) -> Outgoing<'_> {
        Outgoing {
            rows: self.frames.first().map(|frame| frame.slices(piece)).unwrap_or_default(),
            palette: self.palette.as_ref(),
            scratch: self.scratch.as_mut(),
        }
    }

    #[inline]
    fn delivered(&mut self, piece: Window) {
        self.outbox.delivered(piece);
        if let [new, old] = self.frames.as_mut_slice() {
            new.copy_cells(piece, old);
        }
    }
}

impl<P: Panel, const COUNT: usize> Surface for Frames<P, COUNT> {
    type Panel = P;

    // A shadow tells what really changed, so drawing need not.
    const EXACT: bool = COUNT == 1;

    fn rows(&self) -> &[Row<P>] {
        self.frames.first().map_or(&[], Frame::rows)
    }

    fn rows_mut(&mut self) -> &mut [Row<P>] {
        self.frames.first_mut().map_or(&mut [], Frame::rows_mut)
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
