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

    #[inline]
    fn of(&self, cells: usize) -> usize {
        cells.wrapping_mul(self.cell)
    }
}

/// What has to be sent.
pub(crate) trait Changes {
    /// The first run of changed cells in `row` that reaches into `within`, its gaps bridged.
    fn run(&self, row: u16, within: Span, bridge: usize) -> Option<Span>;
}

/// Extends a run in one row down into a window, for as long as that pays.
#[inline]
pub(crate) fn grow(run: Window, changes: &impl Changes, costs: &Costs) -> Window {
    let Some(window_price) = costs
        .addressing
        .window
        .map(|price| price.on(costs.write_cost))
    else {
        return run;
    };
    let row_price = costs.addressing.row.on(costs.write_cost);
    // A run that ends further than this from the window cannot be worth widening it.
    let reach = row_price
        .checked_div(costs.cell)
        .unwrap_or_default()
        .wrapping_add(1) as u16;

    let (mut best, mut window) = (run, run);
    if costs.addressing.full_width {
        window.columns = costs.frame.columns;
    }
    // What the changes in the window would cost row by row, addresses aside.
    let mut needed = costs.of(run.area());
    let mut addresses = row_price;
    // What the window sent for nothing, up to the last row at which it was as narrow as can be.
    let mut forgiven = 0;
    let mut since = Span::EMPTY;

    for row in run.rows.end..costs.frame.rows.end {
        if costs.budget.is_some_and(|budget| window.area() >= budget) {
            break;
        }
        let before = window.columns;
        let mut near = Span::new(
            before.start.saturating_sub(reach),
            before.end.saturating_add(reach),
        );
        let mut joined = false;
        window.rows.end = row.wrapping_add(1);
        while let Some(found) = changes.run(row, near, costs.bridge()) {
            near.start = found.end;
            let wider = window.columns.hull(found);
            let added = wider
                .len()
                .wrapping_sub(window.columns.len())
                .wrapping_mul(window.rows.len());
            if costs.of(added.saturating_sub(found.len())) <= row_price {
                window.columns = wider;
                since = if since.is_empty() {
                    found
                } else {
                    since.hull(found)
                };
                needed = needed.wrapping_add(costs.of(found.len()));
                addresses = addresses.wrapping_add(if joined { costs.bridge() } else { row_price });
                joined = true;
            }
        }

        let waste = costs.of(window.area()).saturating_sub(needed);
        if waste.saturating_sub(forgiven) > row_price {
            break;
        }
        if joined && window_price.wrapping_add(waste) <= addresses {
            best = window;
        }
        if since.covers(window.columns) && before == window.columns {
            (forgiven, since) = (waste, Span::EMPTY);
        }
    }
    best
}
