//! The window that a flush has chosen and not yet delivered.

use super::Costs;
use crate::window::{Span, Window};

/// Cells that are owed to the chip, whatever the damage and the shadow say.
///
/// They leave only when their transfer has succeeded, which is why a failed or dropped flush loses
/// nothing: the chip may hold either value of each, and gets all of them again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Outbox {
    window: Window,
    /// The cells of the top row that have been delivered.
    delivered: u16,
}

impl Outbox {
    pub(crate) const EMPTY: Self = Self::new(Window::EMPTY);

    #[inline]
    pub(crate) const fn new(window: Window) -> Self {
        Self { window, delivered: 0 }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.window.rows.is_empty()
    }

    /// What to send next: as much as the chip takes in one go, and the budget allows.
    #[inline]
    pub(crate) fn piece(&self, costs: &Costs) -> Window {
        let mut piece = costs.addressing.piece(self.window, costs.frame.columns.len());
        let top = Span::one(piece.rows.start);
        if self.delivered != 0 {
            piece.columns.start = piece.columns.start.wrapping_add(self.delivered);
            piece.rows = top;
        }
        let Some(budget) = costs.budget.filter(|&budget| piece.area() > budget) else {
            return piece;
        };
        match budget.checked_div(piece.columns.len()).unwrap_or_default() {
            0 => Window::new(Span::new(0, budget as u16).shifted(piece.columns.start), top),
            rows => {
                piece.rows = Span::new(0, rows as u16).shifted(top.start);
                costs.addressing.piece(piece, costs.frame.columns.len())
            }
        }
    }

    #[inline]
    pub(crate) fn delivered(&mut self, piece: Window) {
        if piece.columns.end == self.window.columns.end {
            (self.window.rows.start, self.delivered) = (piece.rows.end, 0);
        } else {
            self.delivered = piece.columns.end.wrapping_sub(self.window.columns.start);
        }
    }
}
