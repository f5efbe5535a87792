//! The least time that any plan could keep an SSD1306's I2C bus busy, in periods of SCL.
//!
//! A plan covers the changed bytes with windows that do not overlap. Each window takes one write of
//! commands and one of data, and each write a transaction with one control byte.

use std::collections::HashMap;
use std::ops::Range;

/// Eight bits and the acknowledge.
pub(crate) const BYTE: u32 = 9;
/// The start condition and the address.
pub(crate) const START: u32 = 1 + BYTE;
pub(crate) const STOP: u32 = 1;
/// A write but for its bytes: the control byte follows the address.
const WRITE: u32 = START + BYTE + STOP;

/// The command bytes that open a window. Changes of the addressing mode are free.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Commands {
    one_page: u32,
    taller: u32,
}

impl Commands {
    /// The fewest that can move the pointer: a page or one nibble of a column, and for a taller
    /// window one range. No plan gets by with less, so this gives a lower bound.
    pub(crate) const FEWEST: Self = Self { one_page: 1, taller: 3 };
    /// A page and both nibbles, or both ranges. This gives the exact optimum of the plans that
    /// leave no part of an address out.
    pub(crate) const IN_FULL: Self = Self { one_page: 3, taller: 6 };

    fn price(self, pages: &Range<u32>) -> u32 {
        2 * WRITE + BYTE * if pages.len() == 1 { self.one_page } else { self.taller }
    }
}

/// The windows that cross one column, by their pages.
type Windows = Vec<Range<u32>>;

/// One way for windows to cross a column.
#[derive(Debug)]
struct Crossing {
    /// A bit for each page that is sent.
    sent: u32,
    /// For each window, the index of the crossing without it, and its price.
    without: Vec<(usize, u32)>,
}

/// Finds the cheapest plan, by keeping the least cost of every crossing from column to column.
#[derive(Debug)]
pub(crate) struct Optimum {
    /// Those of fewer windows come first.
    crossings: Vec<Crossing>,
}

impl Optimum {
    pub(crate) fn new(pages: u32, commands: Commands) -> Self {
        let mut all = layouts(0..pages);
        all.sort_by_key(Vec::len);
        let index: HashMap<_, _> = all.iter().zip(0..).collect();
        let crossing = |windows: &Windows| {
            let without = |window: &Range<u32>| {
                let rest: Windows = windows.iter().filter(|&it| it != window).cloned().collect();
                (index[&rest], commands.price(window))
            };
            Crossing {
                sent: windows.iter().cloned().flatten().map(|page| 1 << page).sum(),
                without: windows.iter().map(without).collect(),
            }
        };
        Self { crossings: all.iter().map(crossing).collect() }
    }

    /// The clocks of the cheapest plan. Each of `columns` has a bit for each page that changed.
    pub(crate) fn clocks(&self, columns: impl IntoIterator<Item = u32>) -> u32 {
        const IMPOSSIBLE: u32 = u32::MAX / 2;
        let crossings = || self.crossings.iter().enumerate();
        let mut least = vec![IMPOSSIBLE; self.crossings.len()];
        least[0] = 0;
        for changed in columns {
            // Windows end for nothing, and then others begin at their price.
            for (here, crossing) in crossings().rev() {
                for &(fewer, _) in &crossing.without {
                    least[fewer] = least[fewer].min(least[here]);
                }
            }
            for (here, crossing) in crossings() {
                for &(fewer, price) in &crossing.without {
                    least[here] = least[here].min(least[fewer] + price);
                }
            }
            for (cost, Crossing { sent, .. }) in least.iter_mut().zip(&self.crossings) {
                let covers = changed & !sent == 0;
                *cost = if covers { *cost + BYTE * sent.count_ones() } else { IMPOSSIBLE };
            }
        }
        least.into_iter().fold(IMPOSSIBLE, u32::min)
    }
}

/// Every way to lay windows over some of `pages`.
fn layouts(Range { start, end }: Range<u32>) -> Vec<Windows> {
    if start == end {
        return vec![Windows::new()];
    }
    let mut all = layouts(start + 1..end);
    for below in start + 1..=end {
        for mut windows in layouts(below..end) {
            windows.insert(0, start..below);
            all.push(windows);
        }
    }
    all
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plans_that_can_be_counted_by_hand() {
        let optimum = Optimum::new(8, Commands::IN_FULL);
        assert_eq!(optimum.clocks([0; 128]), 0);
        // Two starts and stops; two addresses, two control bytes, the commands and the data.
        assert_eq!(optimum.clocks([0xFF; 128]), 4 + 9 * (4 + 6 + 1024));
        // A new address takes 67 clocks, so a gap of seven bytes is bridged and one of eight is not.
        let gap = |bytes| optimum.clocks([vec![1], vec![0; bytes], vec![1]].concat());
        assert_eq!([gap(7), gap(8)], [67 + 9 * 9, 2 * (67 + 9)]);
    }

    const PAGES: u32 = 3;
    const COLUMNS: u32 = 6;

    /// Tries every window over the first byte that is owed. A column is `PAGES` bits of each mask.
    fn brute_force(commands: Commands, owed: u32, sent: u32) -> u32 {
        if owed == 0 {
            return 0;
        }
        let (column, page) = (owed.trailing_zeros() / PAGES, owed.trailing_zeros() % PAGES);
        let around = |at, end| (0..=at).flat_map(move |a| (at + 1..=end).map(move |b| a..b));
        let mut least = u32::MAX;
        for pages in around(page, PAGES) {
            // A window that began further left would only be dearer.
            for right in column + 1..=COLUMNS {
                let bits = |column| pages.clone().map(move |page| 1_u32 << (PAGES * column + page));
                let window: u32 = (column..right).flat_map(bits).sum();
                if window & sent == 0 {
                    let rest = brute_force(commands, owed & !window, sent | window);
                    let own = commands.price(&pages) + BYTE * window.count_ones();
                    least = least.min(rest.saturating_add(own));
                }
            }
        }
        least
    }

    #[test]
    fn the_optimum_is_that_of_brute_force() {
        for commands in [Commands::FEWEST, Commands::IN_FULL] {
            let optimum = Optimum::new(PAGES, commands);
            for seed in 1..200_u32 {
                let random = |factor: u32| seed.wrapping_mul(factor) >> (32 - PAGES * COLUMNS);
                let changed = random(0x9E37_79B9) & random(0x85EB_CA6B);
                let columns = (0..COLUMNS).map(|at| (changed >> (PAGES * at)) % (1 << PAGES));
                assert_eq!(optimum.clocks(columns), brute_force(commands, changed, 0));
            }
        }
    }
}
