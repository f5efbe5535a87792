//! What sending a window costs, on this chip and this bus.

use crate::{
    driver::{Addressing, Layout},
    window::{Span, Window},
};

/// What the planner weighs, in the time of one byte on the bus.
#[derive(Clone, Copy, Debug)]
pub struct Costs {
    pub(super) addressing: Addressing,
    pub(super) frame: Window,
    /// The most cells that one step may send.
    pub(super) budget: Option<usize>,
    write_cost: u8,
    cell: usize,
}

impl Costs {
    #[inline]
    pub(crate) fn new(
        layout: &Layout,
        addressing: Addressing,
        write_cost: u8,
        max_bytes: Option<usize>,
    ) -> Self {
        let cell = layout.cell_bytes;
        let budget = max_bytes.and_then(|bytes| bytes.checked_div(cell)).map(|cells| cells.max(1));
        Self { addressing, frame: layout.frame(), budget, write_cost, cell }
    }

    /// The longest gap in a row that is worth sending, in bytes.
    #[inline]
    pub(crate) fn bridge(&self) -> usize {
        self.addressing.skip.on(self.write_cost)
    }

    /// The first column at which the run after `run` can start, or it would have been bridged.
    #[inline]
    pub(crate) fn after_gap(&self, run: Span) -> u16 {
        // The gap began at the run's last changed byte, which may be the first of its cell.
        let gap = self.bridge().wrapping_add(2).saturating_sub(self.cell);
        run.end.wrapping_add(gap.checked_div(self.cell).unwrap_or_default() as u16)
    }

    /// The price of a window of several rows, if the chip has such.
    #[inline]
    pub(super) fn window(&self) -> Option<usize> {
        self.addressing.window.map(|price| price.on(self.write_cost))
    }

    /// The price of a new place.
    #[inline]
    pub(super) fn row(&self) -> usize {
        self.addressing.row.on(self.write_cost)
    }

    #[inline]
    pub(super) fn cells(&self, count: usize) -> usize {
        count.wrapping_mul(self.cell)
    }

    /// The whole price of sending `window`.
    #[inline]
    fn of(&self, window: Window) -> usize {
        let more_rows = window.rows.len().wrapping_sub(1);
        let address = self.window().filter(|_| more_rows > 0).unwrap_or(self.row());
        // Rows narrower than the frame do not follow one another in it, and take a write each.
        let narrow = window.columns.len() != self.frame.columns.len();
        let writes = if narrow { more_rows.wrapping_mul(self.write_cost.into()) } else { 0 };
        self.cells(window.area()).wrapping_add(address).wrapping_add(writes)
    }

    /// Takes a run no higher than its last row into `window`. Gives what that adds to its price,
    /// and the window then.
    #[inline]
    pub(super) fn join(&self, window: Window, run: Window) -> (isize, Window) {
        let columns = if self.addressing.full_width {
            self.frame.columns
        } else {
            window.columns.hull(run.columns)
        };
        let joined = Window::new(columns, Span::new(window.rows.start, run.rows.end));
        (self.of(joined).wrapping_sub(self.of(window)).cast_signed(), joined)
    }
}
