//! The scrolls that the chip does by itself, by the picture that they give.

use dotglass_rig::{
    mono::{Mono, Rig, pattern},
    wiring::module,
};
use dotglass_sim::block_on;
use dotglass_ssd1315::{panels::*, *};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use crate::features::{FRAME, oled};

/// Asserts where `scroll`, at two frames a step, has taken the picture after five steps, and that
/// stopping it restores the picture.
#[track_caller]
fn moves(scroll: Scroll, expected: impl Fn(u32, u32) -> bool) {
    let mut rig = oled();
    rig.set(scroll);
    rig.sim.advance(11 * FRAME);
    rig.shows(expected);
    block_on(rig.display.set_async(StopScroll)).unwrap();
    rig.flush();
    rig.shows(pattern);
}

#[test]
fn the_picture_moves_to_the_side_that_is_named() {
    moves(Scroll::horizontal(Side::Left, 2), |x, y| pattern((x + 5) % 128, y));
    moves(Scroll::horizontal(Side::Right, 2), |x, y| pattern((x + 123) % 128, y));
}

#[test]
fn the_picture_moves_up() {
    moves(Scroll::vertical(3, 2), |x, y| pattern(x, (y + 15) % 64));
    moves(Scroll::diagonal(Side::Left, 1, 2), |x, y| pattern((x + 5) % 128, (y + 5) % 64));
    moves(Scroll::diagonal(Side::Right, 1, 2), |x, y| pattern((x + 123) % 128, (y + 5) % 64));
}

#[test]
fn only_the_region_moves_sideways() {
    let scroll = Scroll::horizontal(Side::Left, 2).area(Area::pages(1, 2).columns(10, 49));
    moves(scroll, |x, y| match (x, y) {
        (10..50, 8..24) => pattern(10 + (x - 10 + 5) % 40, y),
        _ => pattern(x, y),
    });
}

#[test]
fn only_the_chosen_rows_move_up() {
    moves(Scroll::vertical(1, 2).rows(16, 40), |x, y| match y {
        16..56 => pattern(x, 16 + (y - 16 + 5) % 40),
        _ => pattern(x, y),
    });
}

#[test]
fn the_ssd1306_moves_diagonally_too() {
    let mut rig = Rig::serial(module("oled-128x64"), Oled128x64);
    rig.set(Scroll::diagonal(Side::Left, 2, 2));
    // Its frame is 64 rows of 54 clocks at 370 kHz, so this is 10.8 of them.
    rig.sim.advance(FRAME * 21 / 2);
    rig.shows(|x, y| pattern((x + 5) % 128, (y + 10) % 64));
}

#[test]
fn what_is_drawn_meanwhile_waits_for_the_stop() {
    let mut rig = oled();
    rig.set(Scroll::horizontal(Side::Left, 2));
    let Ok(()) = rig.display.clear(BinaryColor::On);
    assert_eq!(rig.display.flush(), Err(Error::Refused(Refusal::Scrolling)));
    rig.set(StopScroll);
    rig.flush();
    rig.shows(|_, _| true);
}

#[test]
fn what_left_narrow_glass_does_not_return_with_the_next_scroll() {
    for (first, second) in [(Side::Left, Side::Right), (Side::Right, Side::Left)] {
        let mut rig = Rig::serial(module("oled-72x40"), Oled72x40);
        rig.set(Scroll::horizontal(first, 2));
        rig.sim.advance(20 * FRAME);
        rig.set(StopScroll);
        rig.draw(|_, _| false);
        rig.set(Scroll::horizontal(second, 2));
        rig.sim.advance(20 * FRAME);
        rig.shows(|_, _| false);
    }
}

#[test]
fn one_column_scrolls_can_follow_each_other_and_a_flush_undoes_them() {
    for divider in [1, 16] {
        let mut rig = oled();
        rig.set(Clock { oscillator: 8, divider });
        let [left, right] = [Side::Left, Side::Right].map(|side| ScrollOnce(side, Area::ALL));
        rig.display.perform(right, &mut rig.delay).unwrap();
        rig.shows(|x, y| pattern((x + 127) % 128, y));
        for _ in 0..3 {
            block_on(rig.display.perform_async(left, &mut rig.delay)).unwrap();
        }
        rig.shows(|x, y| pattern((x + 2) % 128, y));
        rig.flush();
        rig.shows(pattern);
    }
}

#[test]
fn the_ssd1306b_and_the_ssd1309_move_some_columns() {
    fn assert_moves(name: &str, panel: impl Mono<Chip = Config>) {
        let mut rig = Rig::serial(module(name), panel);
        let area = Area::pages(1, 2).columns(10, 49);
        let moved = |x, y| match (x, y) {
            (10..50, 8..24) => pattern(10 + (x - 10 + 1) % 40, y),
            _ => pattern(x, y),
        };
        rig.display.perform(ScrollOnce(Side::Left, area), &mut rig.delay).unwrap();
        rig.shows(moved);
        rig.flush();
        rig.set(Scroll::horizontal(Side::Left, 64).area(area));
        rig.sim.advance(96 * FRAME);
        rig.shows(moved);
    }
    assert_moves("oled-128x64-ssd1306b", Oled128x64Ssd1306b);
    assert_moves("oled-128x64-ssd1309", Oled128x64Ssd1309);
}
