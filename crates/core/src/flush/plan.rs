//! Chooses between sending unchanged cells and paying for a new address.
//!
//! Along a row, a gap is bridged if that is no dearer than skipping it. Down the rows, a window
//! takes in the changes beneath it until cutting it in two would be cheaper, and ends at that cut.

use core::num::Wrapping;

use super::costs::{Cost, Costs};
use crate::geometry::{Span, Window};

/// What a cut must save, in writes.
const LEAST_SAVING: Cost = Wrapping(3);

/// Extends the changed run `first` downwards, as far as that pays.
///
/// `changes` gives the stretch of a row from its first changed cell to its last, among some columns.
#[inline]
pub(crate) fn grow(
    first: Window,
    costs: &Costs,
    changes: impl Fn(u16, Span) -> Option<Span>,
) -> Window {
    let Some(address) = costs.window else {
        return first;
    };
    // Where windows are dear, one look at the row that would pay for one rules most runs out.
    let paying_row = Span::sized(first.rows.start, costs.least_rows).last();
    if costs.least_rows > 2 && changes(paying_row, first.columns).is_none() {
        return first;
    }
    let run = |area: Window| {
        let cost = costs.row + costs.cells(area.columns);
        Block { area, as_window: cost, as_runs: cost }
    };
    let join = |upper: Block, lower: Block| {
        let (area, cells) = costs.around(upper.area.hull(lower.area));
        Block { area, as_window: address + cells, as_runs: upper.as_runs + lower.as_runs }
    };

    let (mut all, mut cheapest_cut) = (run(first), None::<Cut>);
    let mut unchanged = Cost::default();
    for row in first.rows.end..costs.frame.rows.end {
        let nearby = all.area.columns.widened(costs.bridge).overlap(costs.frame.columns);
        let Some(columns) = changes(row, nearby) else {
            // Looking at a row takes time too, so few are passed.
            unchanged += costs.cells(all.area.columns) + costs.write;
            if unchanged > costs.row {
                break;
            }
            continue;
        };
        let next = run(Window::line(columns, row));

        // The cheapest cut is just above this run, or still where it was.
        let here = Cut { upper: all, lower: next };
        let before = cheapest_cut.map(|cut| Cut { lower: join(cut.lower, next), ..cut });
        let cut = before.filter(|before| before.cost() < here.cost()).unwrap_or(here);
        (all, cheapest_cut, unchanged) = (join(all, next), Some(cut), Cost::default());

        // What is left beside a window takes addresses of its own, so a cut must save a little.
        if cut.cost() + costs.write * LEAST_SAVING < all.cost() {
            all = cut.upper;
            break;
        }
        let hopeless = all.as_window > all.as_runs + address;
        if hopeless || costs.budget.is_some_and(|budget| all.area.area() >= budget) {
            break;
        }
    }
    if all.as_window <= all.as_runs { all.area } else { first }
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
