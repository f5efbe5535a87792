//! On a frame of a real width, a plan is never much dearer than no plan.

use dotglass_core::{
    Dirty, FrameBuffer, Glass, Panel, Shadow,
    driver::{Addressing, Price},
    format::{Color16, MonoPages},
    panel,
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use crate::{
    chip::{Memory, Sent, Toy},
    dice::Dice,
};

const WIDTH: usize = 128;

panel! {
    struct Oled: Toy, MonoPages { glass: Glass::new(WIDTH as u16, 64), config: Toy::ROWS }
    struct Tft: Toy, Color16 { glass: Glass::new(WIDTH as u16, 24), config: Toy::ROWS }
}

/// The bytes and the writes of each kind of address, and the shape of a frame's cells.
#[derive(Clone, Copy, Debug)]
struct Chip {
    skip: (u8, u8),
    row: (u8, u8),
    window: (u8, u8),
    cell_bytes: usize,
    cell_height: usize,
    rows: usize,
}

const OLED: Chip =
    Chip { skip: (2, 2), row: (3, 2), window: (8, 2), cell_bytes: 1, cell_height: 8, rows: 8 };
const TFT: Chip =
    Chip { skip: (6, 4), row: (11, 6), window: (11, 6), cell_bytes: 2, cell_height: 1, rows: 24 };

#[derive(Clone, Copy, Debug)]
enum Change {
    Dense,
    Scattered,
    Text,
}

impl Change {
    fn cells(self, rows: usize, dice: &mut Dice) -> Vec<(usize, usize)> {
        let (left, top) = (dice.pick(&[0, 0, 9, 40]), dice.below(rows / 2));
        let (right, bottom) = (WIDTH - dice.pick(&[0, 0, 5, 60]), rows - dice.below(rows / 2));
        let (rarity, same_glyphs) = (dice.pick(&[4, 10, 30, 100]), dice.pick(&[0, 2, 6]));
        let glyphs: Vec<bool> = (0..WIDTH * rows).map(|_| dice.below(8) >= same_glyphs).collect();
        let line = if rows > 8 { 10 } else { 1 };
        let changed = |&(x, y): &(usize, usize)| match self {
            Self::Dense => !dice.one_in(rarity),
            Self::Scattered => dice.one_in(rarity),
            Self::Text => {
                glyphs[y / line * WIDTH + x / 6]
                    && x % 6 < 5
                    && y % line < 8
                    && (line == 1 || dice.one_in(2))
            }
        };
        (top..bottom).flat_map(|y| (left..right).map(move |x| (x, y))).filter(changed).collect()
    }
}

/// The highest ratio of a flush's cost to that of sending the box around the changes.
fn worst<P, M, const COST: u8>(chip: Chip, change: Change) -> f64
where
    P: Panel<Chip = Toy> + Default,
    M: FrameBuffer<Panel = P> + Default,
    dotglass_core::Color<P>: From<BinaryColor>,
{
    let (dice, write, mut worst) = (&mut Dice(1), usize::from(COST), 0f64);
    let price = |(bytes, writes)| Price::new(bytes, writes);
    let toy = Toy(Addressing::rows(price(chip.row), price(chip.skip)).windows(price(chip.window)));
    // The write of the pixels is counted with them.
    let address = |(bytes, writes): (u8, u8)| usize::from(bytes) + usize::from(writes - 1) * write;
    for _ in 0..16 {
        let (cells, bus) = (change.cells(chip.rows, dice), Memory::<COST>::new());
        let (Some(&(_, top)), Some(&(_, bottom))) = (cells.first(), cells.last()) else { continue };
        let mut display = bus.display(toy, M::default());
        let dot = |&(x, y)| {
            Pixel(Point::new(x as i32, (y * chip.cell_height) as i32), BinaryColor::On.into())
        };
        let Ok(()) = display.draw_iter(cells.iter().map(dot));
        display.flush().unwrap();

        let mut cost: usize = bus.0.borrow().writes.iter().map(|bytes| write + bytes).sum();
        let mut row_before = None;
        for Sent { rows, .. } in bus.take_windows() {
            cost += address(match row_before.replace(rows) {
                _ if rows.0 != rows.1 => chip.window,
                before if before == Some(rows) => chip.skip,
                _ => chip.row,
            });
        }
        let columns = || cells.iter().map(|cell| cell.0);
        let (width, rows) =
            (columns().max().unwrap() + 1 - columns().min().unwrap(), bottom + 1 - top);
        let writes = if width == WIDTH { 1 } else { rows };
        let whole = address(chip.window) + writes * write + width * rows * chip.cell_bytes;
        worst = worst.max(cost as f64 / whole as f64);
    }
    worst
}

#[test]
fn a_flush_costs_at_most_an_eighth_more_than_sending_the_changed_area_whole() {
    let mut highest = 0f64;
    for change in [Change::Dense, Change::Scattered, Change::Text] {
        let ratios = [
            worst::<Oled, Dirty<_>, 1>(OLED, change),
            worst::<Oled, Dirty<_>, 16>(OLED, change),
            worst::<Oled, Shadow<_>, 1>(OLED, change),
            worst::<Oled, Shadow<_>, 16>(OLED, change),
            worst::<Tft, Dirty<_>, 1>(TFT, change),
            worst::<Tft, Dirty<_>, 16>(TFT, change),
            worst::<Tft, Shadow<_>, 1>(TFT, change),
            worst::<Tft, Shadow<_>, 16>(TFT, change),
        ];
        println!("{change:?}: {ratios:.3?}");
        highest = ratios.into_iter().fold(highest, f64::max);
    }
    // The worst is a handful of far-flung dots, each too far from the next to be seen with it.
    assert!(highest <= 1.125, "{highest}");
}
