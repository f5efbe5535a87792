//! The window that a flush has chosen and not yet delivered.

use super::costs::Costs;
use crate::geometry::{Span, Window};

/// Cells that are owed to the chip, whatever the damage and the shadow say.
///
/// They leave only when their transfer has succeeded, which is why a failed or dropped flush loses
/// nothing: the chip may hold either value of each, and gets all of them again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Outbox {
    window: Window,
    /// The cells of the top row that have been delivered.
    delivered: u16,
    /// Whether a piece was taken, and has not been delivered.
    under_way: bool,
}

impl Outbox {
    pub(crate) const EMPTY: Self = Self::new(Window::EMPTY);

    pub(crate) const fn new(window: Window) -> Self {
        Self { window, delivered: 0, under_way: false }
    }

    /// The rows in which cells are owed, if any are.
    pub(crate) const fn rows(&self) -> Option<Span> {
        self.window.rows.unless_empty()
    }

    /// What to send next: as much as the chip takes in one go, and the budget allows.
    #[inline]
    pub(crate) fn take_piece(&mut self, costs: &Costs) -> Window {
        // To drain a write that was dropped, a bus may send a byte past the piece's end.
        if core::mem::replace(&mut self.under_way, true) {
            (self.window.columns, self.delivered) = (costs.frame.columns, 0);
        }
        let Window { columns, rows } = self.window;
        let fit = |window| costs.addressing.piece(window, costs.frame.columns.len());
        let piece = match self.delivered {
            0 => fit(self.window),
            cells => Window::line(Span::new(columns.shifted(cells).start, columns.end), rows.start),
        };
        let Some(budget) = costs.budget.filter(|&budget| piece.area() > budget) else {
            return piece;
        };
        match budget.checked_div(piece.columns.len()).unwrap_or_default() {
            0 => Window::line(Span::sized(piece.columns.start, budget as u16), rows.start),
            count => fit(Window::new(columns, Span::sized(rows.start, count as u16))),
        }
    }

    #[inline]
    pub(crate) fn delivered(&mut self, piece: Window) {
        self.under_way = false;
        if piece.columns.end == self.window.columns.end {
            (self.window.rows.start, self.delivered) = (piece.rows.end, 0);
        } else {
            self.delivered = piece.within(self.window).columns.end;
        }
    }
}
