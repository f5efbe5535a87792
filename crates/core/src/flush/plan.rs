//! Chooses between sending unchanged cells and paying for a new address.
//!
//! Along a row the choice is exact: a gap is bridged when that is no dearer than skipping it. Down
//! the rows it is greedy, since the cheapest cover by rectangles is too dear to find.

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
        let budget = max_bytes
            .and_then(|bytes| bytes.checked_div(cell))
            .map(|cells| cells.max(1));
        Self {
            addressing,
            frame: layout.frame(),
            budget,
            write_cost,
            cell,
        }
    }

    /// The longest gap in a row that is worth sending, in bytes.
    #[inline]
    pub(crate) fn bridge(&self) -> usize {
        self.addressing.skip.on(self.write_cost)
    }

    /// The price of a new place.
    #[inline]
    fn row(&self) -> usize {
        self.addressing.row.on(self.write_cost)
    }

    #[inline]
    fn cells(&self, count: usize) -> usize {
        count.wrapping_mul(self.cell)
    }

    #[inline]
    fn of(&self, window: Window) -> usize {
        let price = self
            .addressing
            .window
            .filter(|_| window.rows.len() > 1)
            .unwrap_or(self.addressing.row);
        self.cells(window.area())
            .wrapping_add(price.on(self.write_cost))
    }

    /// What it adds to the price of `window` to take in a run no higher than its last row, and the window then.
    #[inline]
    fn join(&self, window: Window, run: Window) -> (isize, Window) {
        let columns = if self.addressing.full_width {
            self.frame.columns
        } else {
            window.columns.hull(run.columns)
        };
        let joined = Window::new(columns, Span::new(window.rows.start, run.rows.end));
        (
            self.of(joined).wrapping_sub(self.of(window)).cast_signed(),
            joined,
        )
    }
}

/// What has to be sent.
pub(crate) trait Changes {
    /// The first run of changed cells in `row` that reaches into `within`, its gaps bridged.
    fn run(&self, row: u16, within: Span, bridge: usize) -> Option<Span>;
}

/// How many cells to either side of a window the rows below are searched. Looking further takes
/// runs that would have made better windows of their own.
const REACH: u16 = 3;

/// Extends a run in one row down into a window, as far as that pays.
///
/// Each nearby run below is added both to one window around everything and to a rival plan that
/// cuts that window short and goes on in others. The cheaper is kept, and the search ends when the
/// one window has fallen behind by more than an address.
#[inline]
pub(crate) fn grow(run: Window, changes: &impl Changes, costs: &Costs) -> Window {
    if costs.addressing.window.is_none() {
        return run;
    }
    let slack = costs.row().cast_signed();
    // The one window; the rival's first window, and its last while that can grow.
    let (mut all, mut cut, mut last) = (run, run, None);
    // How much dearer the one window is, and the same with the rows since its last run counted in.
    let (mut behind, mut idle) = (0, 0);
    for row in run.rows.end..costs.frame.rows.end {
        if idle > slack || costs.budget.is_some_and(|budget| all.area() >= budget) {
            break;
        }
        let mut near = Span::new(
            all.columns.start.saturating_sub(REACH),
            all.columns.end.saturating_add(REACH),
        );
        while let Some(columns) = changes.run(row, near, costs.bridge()) {
            near.start = columns.end;
            let found = Window::new(columns, Span::one(row));
            let (widening, grown) = costs.join(all, found);

            // The rival gives the run an address of its own, or takes it into its last window.
            let address = if all.rows.end > row {
                costs.bridge()
            } else {
                costs.row()
            };
            let alone = behind.max(0isize).wrapping_sub(
                costs
                    .cells(columns.len())
                    .wrapping_add(address)
                    .cast_signed(),
            );
            let joined = last
                .map(|last| costs.join(last, found))
                .map(|(added, last)| (behind.wrapping_sub(added), last));
            let joined = joined.filter(|&(balance, _)| balance > alone);
            let (balance, next) = joined.unwrap_or((alone, found));

            let balance = balance.wrapping_add(widening);
            if balance <= slack {
                if joined.is_none() && behind <= 0 {
                    cut = all;
                }
                (all, behind, last) = (grown, balance, Some(next));
            } else if joined.is_some() && all.columns.covers(columns) {
                return cut;
            }
        }
        idle = if all.rows.end > row {
            behind
        } else {
            idle.max(0)
                .wrapping_add(costs.cells(all.columns.len()).cast_signed())
        };
    }
    if behind <= 0 { all } else { cut }
}
