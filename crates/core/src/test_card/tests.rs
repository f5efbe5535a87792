//! The card on sheets of many sizes.

use core::{convert::Infallible, fmt::Debug};
use std::{string::String, vec, vec::Vec};

use super::*;

/// Rows of dots. A dot outside them is a panic.
struct Sheet<C>(Size, Vec<Vec<Option<C>>>);

impl<C> OriginDimensions for Sheet<C> {
    fn size(&self) -> Size {
        self.0
    }
}

impl<C: PixelColor> DrawTarget for Sheet<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, dots: I) -> Result<(), Infallible> {
        for Pixel(at, color) in dots {
            self.1[at.y as usize][at.x as usize] = Some(color);
        }
        Ok(())
    }
}

fn card<C: Palette>(width: u32, height: u32) -> Vec<Vec<C>> {
    let blank = vec![vec![None; width as usize]; height as usize];
    let mut sheet = Sheet(Size::new(width, height), blank);
    let Ok(()) = TestCard::new().draw(&mut sheet);
    let drawn = |row: Vec<Option<C>>| row.into_iter().map(Option::unwrap).collect();
    sheet.1.into_iter().map(drawn).collect()
}

fn cards<C: Palette>() -> impl Iterator<Item = Vec<Vec<C>>> {
    [(64, 16), (96, 16), (65, 47), (64, 48), (96, 96), (240, 64), (240, 160)]
        .into_iter()
        .flat_map(|(long, short)| [card(long, short), card(short, long)])
}

#[test]
fn the_border_is_the_outermost_dots_and_stands_free() {
    for rows in cards::<BinaryColor>() {
        for (y, row) in rows.iter().enumerate() {
            for (x, dot) in row.iter().enumerate() {
                let depth = x.min(y).min(row.len() - 1 - x).min(rows.len() - 1 - y);
                assert!(depth > 1 || dot.is_on() == (depth == 0), "({x}, {y})");
            }
        }
    }
}

#[test]
fn the_smallest_card_reads_top_and_labels_its_swatches() {
    let lines: Vec<String> = card::<BinaryColor>(64, 16)
        .iter()
        .map(|row| row.iter().map(|dot| if dot.is_on() { '#' } else { '.' }).collect())
        .collect();
    let holds = |shape: [&str; 5]| {
        let at = |rows: &[String], x| {
            shape.iter().zip(rows).all(|(part, row)| row[x..].starts_with(part))
        };
        lines.windows(5).any(|rows| (0..64).any(|x| at(rows, x)))
    };
    assert!(holds(["###.###.###", ".#..#.#.#.#", ".#..#.#.###", ".#..#.#.#..", ".#..###.#.."]));
    assert!(holds(["..#..", ".##..", "..#..", "..#..", ".###."]));
    assert!(holds(["#....", ".#...", "..#..", "...#.", "....#"]));
}

#[test]
fn the_swatches_run_in_order_from_the_left() {
    fn check<C: Palette + Debug>(order: &[C]) {
        for mut rows in cards::<C>() {
            rows.iter_mut().for_each(Vec::dedup);
            let in_order = |row: &Vec<C>| row.windows(order.len()).any(|it| it == order);
            assert!(rows.iter().any(in_order), "{order:?}");
        }
    }
    check(&[0, 1, 2, 3].map(Gray2::new));
    check(&[Rgb444::RED, Rgb444::GREEN, Rgb444::BLUE]);
    check(&[Rgb565::RED, Rgb565::GREEN, Rgb565::BLUE]);
    check(&[Rgb666::RED, Rgb666::GREEN, Rgb666::BLUE]);
}

#[test]
fn a_target_too_small_is_still_covered_and_not_overrun() {
    for (width, height) in (0..20).flat_map(|width| (0..60).map(move |height| (width, height))) {
        assert_eq!(card::<Gray4>(width, height).len(), height as usize);
    }
}
