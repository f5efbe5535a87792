//! Chooses between sending unchanged cells and paying for a new address.
//!
//! Along a row, a gap is bridged if that is no dearer than skipping it. Down the rows, a window
//! takes in the changes beneath it until cutting it in two would be cheaper, and ends at that cut.

use super::costs::{Cost, Costs};
use crate::geometry::{Span, Window};

/// Extends the changed run `first` downwards, as far as that pays.
///
/// `changes` gives the stretch of a row from its first changed cell to its last, among some columns.
#[inline]
pub(crate) fn grow(
    first: Window,
    costs: &Costs,
    changes: impl Fn(u16, Span) -> Option<Span>,
) -> Window {
    let Some(window_address) = costs.window else {
        return first;
    };
    let mut all = Block::run(first, costs);
    let mut cheapest_cut: Option<Cut> = None;
    for row in first.rows.end..costs.frame.rows.end {
        let Window { columns, rows } = all.area;
        let unchanged = Window::new(columns, Span::new(rows.end, row));
        if costs.cells(unchanged) > costs.row
            || all.as_window > all.as_runs + window_address
            || costs.budget.is_some_and(|budget| all.area.area() >= budget)
        {
            break;
        }
        let nearby = columns.widened(costs.bridge).overlap(costs.frame.columns);
        let Some(run) = changes(row, nearby) else { continue };
        let run = Block::run(Window::line(run, row), costs);

        // The cheapest cut is just above this run, or still where it was.
        let here = Cut { upper: all, lower: run };
        let before = cheapest_cut.map(|cut| Cut { lower: cut.lower.join(run, costs), ..cut });
        let cut = before.filter(|before| before.cost() < here.cost()).unwrap_or(here);

        all = all.join(run, costs);
        if cut.cost() < all.cost() {
            all = cut.upper;
            break;
        }
        cheapest_cut = Some(cut);
    }
    if all.as_window <= all.as_runs { costs.around(all.area).0 } else { first }
}

/// Runs beneath one another, which go as one window or each by itself.
#[derive(Clone, Copy)]
struct Block {
    area: Window,
    as_window: Cost,
    as_runs: Cost,
}

impl Block {
    #[inline]
    fn run(area: Window, costs: &Costs) -> Self {
        let cost = costs.row + costs.cells(area);
        Self { area, as_window: cost, as_runs: cost }
    }

    #[inline]
    fn join(self, below: Self, costs: &Costs) -> Self {
        let area = self.area.hull(below.area);
        Self { area, as_window: costs.around(area).1, as_runs: self.as_runs + below.as_runs }
    }

    #[inline]
    fn cost(self) -> Cost {
        self.as_window.min(self.as_runs)
    }
}

/// A block in two parts.
#[derive(Clone, Copy)]
struct Cut {
    upper: Block,
    lower: Block,
}

impl Cut {
    #[inline]
    fn cost(self) -> Cost {
        self.upper.cost() + self.lower.cost()
    }
}
