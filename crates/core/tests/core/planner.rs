//! The planner against the cheapest plan that brute force finds.

use dotglass_core::{
    Glass, Shadow,
    driver::{Addressing, Price},
    format::{Color16, MonoPages},
    panel,
};
use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565},
    prelude::*,
};
use proptest::{collection::vec, prelude::*, strategy::ValueTree};

use crate::{
    chip::{Memory, Sent, Toy},
    seeded,
};

panel! {
    struct Bytes: Toy, MonoPages { glass: Glass::new(64, 64), config: Toy::ROWS }
    struct Pairs: Toy, Color16 { glass: Glass::new(64, 8), config: Toy::ROWS }
}

/// Columns and rows of changed cells, in reading order.
type Cells = Vec<(usize, usize)>;

/// Prices in bytes, the bus's share included.
#[derive(Clone, Copy)]
struct Tariff {
    cell: usize,
    row: usize,
    skip: usize,
    window: Option<usize>,
}

impl Tariff {
    fn chip(self) -> Toy {
        let price = |bytes: usize| Price::new(bytes as u8, 0);
        let rows = Addressing::rows(price(self.row), price(self.skip));
        Toy(self.window.map_or(rows, |window| rows.windows(price(window))))
    }

    fn of(self, plan: &[Sent]) -> usize {
        let address = |(index, sent): (usize, &Sent)| match sent.rows {
            (top, bottom) if top != bottom => self.window.unwrap(),
            rows if index > 0 && plan[index - 1].rows == rows => self.skip,
            _ => self.row,
        };
        plan.iter().enumerate().map(address).sum::<usize>()
            + plan.iter().map(|sent| sent.cells() * self.cell).sum::<usize>()
    }

    /// The price of sending these cells together: along their row, or in the box around them.
    fn of_group(self, group: &[(usize, usize)]) -> usize {
        let (top, bottom) = (group[0].1, group[group.len() - 1].1);
        if top == bottom {
            let gaps = group
                .windows(2)
                .map(|pair| ((pair[1].0 - pair[0].0 - 1) * self.cell).min(self.skip));
            return self.row + group.len() * self.cell + gaps.sum::<usize>();
        }
        let columns = || group.iter().map(|cell| cell.0);
        let area = (columns().max().unwrap() + 1 - columns().min().unwrap()) * (bottom + 1 - top);
        self.window.map_or(1 << 20, |window| window + area * self.cell)
    }

    /// Tries every way to divide the cells into groups.
    fn optimum(self, cells: &Cells) -> usize {
        let members = |set: usize| -> Cells {
            (0..cells.len()).filter(|bit| set >> bit & 1 != 0).map(|bit| cells[bit]).collect()
        };
        let mut best = vec![0; 1 << cells.len()];
        for set in 1..best.len() {
            best[set] = self.of_group(&members(set));
            let mut part = (set - 1) & set;
            while part > set ^ part {
                best[set] = best[set].min(best[part] + best[set ^ part]);
                part = (part - 1) & set;
            }
        }
        best[best.len() - 1]
    }

    fn plan(self, cells: &Cells) -> Vec<Sent> {
        let bus = Memory::<0>::new();
        let points =
            |height| cells.iter().map(move |&(x, y)| Point::new(x as i32, y as i32 * height));
        if self.cell == 1 {
            let mut display = bus.display(self.chip(), Shadow::<Bytes>::new());
            display.draw_iter(points(8).map(|at| Pixel(at, BinaryColor::On))).unwrap();
            display.flush().unwrap();
        } else {
            let mut display = bus.display(self.chip(), Shadow::<Pairs>::new());
            display.draw_iter(points(1).map(|at| Pixel(at, Rgb565::WHITE))).unwrap();
            display.flush().unwrap();
        }
        bus.take_windows()
    }

    /// The planner's price over the optimum, summed over the cases, and in the worst of them.
    fn excess(self, cases: impl Strategy<Value = Cells>) -> (f64, f64) {
        let (mut runner, mut planned, mut optimal, mut worst) = (seeded(1), 0, 0, 0f64);
        for _ in 0..1000 {
            let mut cells = cases.new_tree(&mut runner).unwrap().current();
            cells.sort_by_key(|&(x, y)| (y, x));
            cells.dedup();
            let (price, optimum) = (self.of(&self.plan(&cells)), self.optimum(&cells));
            assert!(price >= optimum, "brute force missed a plan for {cells:?}");
            (planned, optimal, worst) = (
                planned + price,
                optimal + optimum,
                worst.max(price as f64 / optimum as f64 - 1.0),
            );
        }
        (planned as f64 / optimal as f64 - 1.0, worst)
    }
}

fn scattered(columns: usize, rows: usize) -> impl Strategy<Value = Cells> {
    vec((0..columns, 0..rows), 1..=10)
}

/// One or two small boxes or bars.
fn shapes() -> impl Strategy<Value = Cells> {
    let size =
        proptest::sample::select(&[(1usize, 5usize), (5, 1), (2, 2), (1, 3), (3, 1), (1, 1)][..]);
    vec((0..12usize, 0..4usize, size), 1..=2).prop_map(|boxes| {
        let cells = |(x, y, (width, height))| {
            (0..width * height).map(move |n| (x + n % width, y + n / width))
        };
        boxes.into_iter().flat_map(cells).collect()
    })
}

#[test]
fn without_windows_every_plan_is_the_cheapest() {
    for (cell, row, skip) in [(1, 3, 2), (1, 5, 4), (1, 7, 6), (1, 5, 5), (2, 11, 6)] {
        let tariff = Tariff { cell, row, skip, window: None };
        assert_eq!(tariff.excess(scattered(24, 2)), (0.0, 0.0));
        assert_eq!(tariff.excess(shapes()), (0.0, 0.0));
    }
}

#[test]
fn along_a_long_row_only_the_gaps_that_are_dearer_than_an_address_are_skipped() {
    // Long enough for the comparison's tight loops, and from sparse to nearly solid.
    let rows = (0.1..0.9).prop_flat_map(|density| vec(proptest::bool::weighted(density), 64));
    let check = |(changed, cell, skip): (Vec<bool>, usize, usize)| {
        let cells: Cells = (0..changed.len()).filter(|&x| changed[x]).map(|x| (x, 0)).collect();
        let runs = cells.chunk_by(|left, right| (right.0 - left.0 - 1) * cell <= skip);
        let expected =
            runs.map(|run| Sent { columns: (run[0].0, run[run.len() - 1].0), rows: (0, 0) });
        let tariff = Tariff { cell, row: skip + 1, skip, window: None };
        prop_assert_eq!(tariff.plan(&cells), expected.collect::<Vec<_>>());
        Ok(())
    };
    seeded(500).run(&(rows, 1..=2usize, 2..=10usize), check).unwrap();
}

#[test]
fn with_windows_plans_are_within_five_percent_of_the_cheapest() {
    // The prices of an SSD1315, an SSD1325, an SSD1848 and an ST7735 on SPI.
    let tariffs = [(1, 5, 4, 13), (1, 8, 5, 8), (1, 13, 8, 13), (2, 17, 10, 17)];
    let mut misses = vec![];
    for (cell, row, skip, window) in tariffs {
        let tariff = Tariff { cell, row, skip, window: Some(window) };
        let kinds = [
            tariff.excess(scattered(24, 8)),
            tariff.excess(scattered(8, 6)),
            tariff.excess(shapes()),
        ];
        println!("address of {row} bytes, (overall, worst) for each kind of case: {kinds:.3?}");
        misses.extend(kinds.into_iter().filter(|&(overall, _)| overall > 0.05));
    }
    assert_eq!(misses, []);
}

#[test]
fn a_dearer_write_makes_a_longer_gap_worth_sending() {
    fn windows<const COST: u8>() -> usize {
        let bus = Memory::<COST>::new();
        let mut display = bus.display(Toy::ROWS, Shadow::<Bytes>::new());
        display.draw_iter([0, 7].map(|x| Pixel(Point::new(x, 0), BinaryColor::On))).unwrap();
        display.flush().unwrap();
        bus.take_windows().len()
    }
    assert_eq!([windows::<1>(), windows::<2>()], [2, 1]);
}
