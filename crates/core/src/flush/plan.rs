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

    /// The first column at which the run after `run` can start: it would have been bridged otherwise.
    #[inline]
    pub(crate) fn after_gap(&self, run: Span) -> u16 {
        // The gap began at the run's last changed byte, which may be the first of its cell.
        let gap = self.bridge().wrapping_add(2).saturating_sub(self.cell);
        run.end
            .wrapping_add(gap.checked_div(self.cell).unwrap_or_default() as u16)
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
        // Rows narrower than the frame do not follow one another in it, and take a write each.
        let narrow = window.columns.len() != self.frame.columns.len();
        let writes = if narrow {
            window
                .rows
                .len()
                .wrapping_sub(1)
                .wrapping_mul(self.write_cost.into())
        } else {
            0
        };
        self.cells(window.area())
            .wrapping_add(price.on(self.write_cost))
            .wrapping_add(writes)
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
const REACH: u16 = 4;

/// Extends a run in one row down into a window, as far as that pays.
///
/// Each nearby run below is added both to one window around everything and to a rival plan, which
/// cuts that window short and goes on in others. The cheaper is kept.
#[inline]
pub(crate) fn grow(run: Window, changes: &impl Changes, costs: &Costs) -> Window {
    let Some(window_price) = costs
        .addressing
        .window
        .map(|price| price.on(costs.write_cost))
    else {
        return run;
    };
    // Where windows are dear, one look at the row that would pay for one rules most runs out.
    let rows_to_pay = window_price
        .saturating_sub(1)
        .checked_div(costs.row())
        .unwrap_or_default();
    let paying_row = run.rows.start.wrapping_add(rows_to_pay as u16);
    if rows_to_pay > 1
        && changes
            .run(paying_row, run.columns, costs.bridge())
            .is_none()
    {
        return run;
    }

    // The one window may fall behind by what its address costs more. Any further finds slightly
    // cheaper plans, at a cost in time that a fast bus does not repay.
    let slack = window_price.saturating_sub(costs.row()).cast_signed();
    let mut race = Race {
        all: run,
        cut: run,
        last: None,
        behind: 0,
    };
    for row in run.rows.end..costs.frame.rows.end {
        let all = race.all;
        let idle = Window::new(all.columns, Span::new(all.rows.end, row));
        let trailing = race.behind > 0
            && usize::from(row.wrapping_sub(race.cut.rows.end)) > rows_to_pay.wrapping_add(1);
        if trailing
            || costs.cells(idle.area()) > costs.row()
            || costs.budget.is_some_and(|budget| all.area() >= budget)
        {
            break;
        }
        // One cell more is searched, so that a run that goes on beyond reach is seen to.
        let reach = all.columns.widened(REACH);
        let mut near = reach.widened(1);
        while let Some(columns) = changes.run(row, near, costs.bridge()) {
            near.start = costs.after_gap(columns);
            let joined = reach.covers(columns)
                && race.take(Window::new(columns, Span::one(row)), slack, costs);
            if !joined && !columns.overlap(all.columns).is_empty() {
                return race.winner();
            }
        }
    }
    race.winner()
}

/// One window around all runs so far, against a rival plan of several.
struct Race {
    all: Window,
    /// The rival's first window.
    cut: Window,
    /// The rival's last window, while that can grow.
    last: Option<Window>,
    /// How much dearer the one window is.
    behind: isize,
}

impl Race {
    /// Adds a run to both plans, unless the one window would then be more than `slack` behind.
    #[inline]
    fn take(&mut self, run: Window, slack: isize, costs: &Costs) -> bool {
        let all = self.all;
        if run.columns == all.columns
            && run.rows.start == all.rows.end
            && all.rows.len() > 1
            && self.behind <= 0
        {
            // One more row of a solid block.
            (self.all.rows.end, self.last, self.behind) = (run.rows.end, None, 0);
            return true;
        }

        // The rival starts afresh from the better plan, or takes the run into its last window.
        let address = if all.rows.end > run.rows.start {
            costs.bridge()
        } else {
            costs.row()
        };
        let afresh = self
            .behind
            .max(0)
            .wrapping_sub(costs.cells(run.area()).wrapping_add(address).cast_signed());
        let continued = self
            .last
            .map(|last| costs.join(last, run))
            .map(|(added, last)| (self.behind.wrapping_sub(added), last));
        let continued = continued.filter(|&(behind, _)| behind > afresh);
        let (behind, last) = continued.unwrap_or((afresh, run));

        let (added, grown) = costs.join(all, run);
        let behind = behind.wrapping_add(added);
        if continued.is_none() && self.behind <= 0 {
            self.cut = all;
        }
        if behind <= slack {
            (self.all, self.last, self.behind) = (grown, Some(last), behind);
        } else if continued.is_some() && all.columns.covers(run.columns) {
            // The rival's last window goes on below, and has won.
            self.behind = behind;
        }
        behind <= slack
    }

    #[inline]
    fn winner(&self) -> Window {
        if self.behind <= 0 { self.all } else { self.cut }
    }
}
