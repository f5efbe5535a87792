//! Chooses between sending unchanged cells and paying for a new address.
//!
//! Along a row the choice is exact: a gap is bridged when that is no dearer than skipping it. Down
//! the rows it is greedy, since the cheapest cover by rectangles is too dear to find.

use super::Costs;
use crate::window::{Span, Window};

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
    let Some(window_price) = costs.window() else {
        return run;
    };
    // Where windows are dear, one look at the row that would pay for one rules most runs out.
    let rows_to_pay = window_price.saturating_sub(1).checked_div(costs.row()).unwrap_or_default();
    let paying_row = run.rows.start.wrapping_add(rows_to_pay as u16);
    if rows_to_pay > 1 && changes.run(paying_row, run.columns, costs.bridge()).is_none() {
        return run;
    }

    // The one window may fall behind by what its address costs more. Any further finds slightly
    // cheaper plans, at a cost in time that a fast bus does not repay.
    let slack = window_price.saturating_sub(costs.row()).cast_signed();
    let mut race = Race { all: run, cut: run, last: None, behind: 0 };
    for row in run.rows.end..costs.frame.rows.end {
        let all = race.all;
        // The search ends when the one window stays behind, or has passed empty rows worth an address.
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
        let address = if all.rows.end > run.rows.start { costs.bridge() } else { costs.row() };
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
