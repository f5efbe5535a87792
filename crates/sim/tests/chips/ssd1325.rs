use dotglass_sim::{Blank, Chip, ComPins, Module, Rule};

use crate::bench::{Bench, DARK, each_breaks, module};

/// 37 clocks a row, 64 rows, half of 630 kHz.
const FRAME_MICROS: u32 = 7518;

/// Upright, on and clear.
fn ssd1325() -> Bench {
    let bench = Bench::new(module("nhd-27-12864"));
    bench.fill(0, 64 * 80).send("C ad 02 a8 3f a2 4c a0 52 af");
    bench
}

fn frames(count: u32) -> String {
    format!("W {}", count * FRAME_MICROS)
}

#[test]
fn the_preset_works_both_ways_up() {
    ssd1325().send("D f0").shows_dots(&[(0, 0)]);
    ssd1325()
        .send("C a0 41 a2 44; D f0; C 15 00 00 75 3f 3f; D f0")
        .shows_dots(&[(127, 63), (127, 0)]);
}

#[test]
fn an_offset_moves_which_commons_are_driven() {
    // The last column of the figure on p43, on glass that is wired to every common.
    let glass = Module::custom(Chip::Ssd1325, 128, 80).with_com_pins(ComPins::Sequential);
    Bench::new(glass).send("C ad 02 a8 35 a2 1c a5 af").shows_where(|_, y| !(26..52).contains(&y));
}

#[test]
fn the_remap_orders_nibbles_and_pointer() {
    ssd1325().send("C a0 50; D f0").shows_dots(&[(1, 0)]);
    ssd1325().send("C 15 01 02 75 03 04; D f0 00 f0").shows_dots(&[(2, 3), (2, 4)]);
    ssd1325().send("C a0 56 15 01 02 75 03 04; D f0 00 f0").shows_dots(&[(2, 3), (4, 3)]);
}

#[test]
fn level_1_is_dark_only_without_a_pulse() {
    let bench = ssd1325();
    bench.send("D 10").shows(|x, y| if (x, y) == (0, 0) { [17; 3] } else { DARK });
    bench.send("C b8 00 11 11 11 11 11 11 11").shows_dots(&[]);
}

#[test]
fn the_row_period_must_hold_both_phases_and_the_longest_pulse() {
    // Newhaven's table: 1 + 51 + 14 clocks, after 5 and 5.
    let settings = "C b8 01 11 22 32 43 54 65 76 b1 55 b2";
    ssd1325().send(&format!("{settings} 4c; D f0")).shows_dots(&[(0, 0)]);
    ssd1325().send(&format!("{settings} 4b; D f0")).broke(Rule::OutOfRange);
    ssd1325().send("C ae b2 24 a4").is_blank(Blank::DisplayOff);
    ssd1325().send("C ae b2 24 af").broke(Rule::OutOfRange);
}

#[test]
fn every_precharge_voltage_and_compensation_level_is_taken() {
    ssd1325().send("C bc 1f bc 20 bc 80 b0 28 b4 07 be 1f b2 9e; D f0").shows_dots(&[(0, 0)]);
}

#[test]
fn a_rectangle_is_filled_or_outlined() {
    let inside = |x, y| (2..8).contains(&x) && (2..=4).contains(&y);
    ssd1325().send("C 24 01 02 03 04 ff").shows_where(inside);
    ssd1325()
        .send("C 23 00 24 01 02 03 04 ff")
        .shows_where(|x, y| inside(x, y) && (x / 2, y) != (2, 3));
}

#[test]
fn a_copy_wraps_or_reverses_only_when_told_to() {
    let copy = "D f0 0f; C 25 00 00 01 01 3f 05";
    ssd1325().send(copy).shows_dots(&[(0, 0), (3, 0), (126, 5)]);
    ssd1325().send("C 23 03").send(copy).shows_dots(&[(0, 0), (3, 0), (126, 5), (1, 5)]);
    ssd1325().send("C 23 11").send(copy).shows_dots(&[
        (0, 0),
        (3, 0),
        (127, 5),
        (126, 6),
        (127, 6),
    ]);
}

#[test]
fn scrolling_moves_whole_bytes_leftwards_while_the_display_is_on() {
    let bench = ssd1325();
    bench.send("D f0; C 26 02 40 00 23 03 2f").send(&frames(25)).shows_dots(&[(120, 0)]);
    bench.send("C ae").send(&frames(100)).send("C af 2f").shows_dots(&[(120, 0)]);
    bench.send(&frames(12)).send("C 2e").send(&frames(100)).shows_dots(&[(116, 0)]);
}

#[test]
fn reads_give_the_status_and_the_ram_after_a_dummy() {
    let bench = ssd1325();
    assert!(matches!(bench.send("D 12 34; C 15 00 3f").read(), [_, 0x12, 0x34]));
    assert_eq!((bench.status(), bench.send("C ae").status()), (0x00, 0x40));
}

#[test]
fn broken_rules_are_caught() {
    each_breaks(
        ssd1325,
        &[
            ("C 24 00 00 3f 3f 00 af", Rule::TooSoon),
            ("C 15 00 7f", Rule::OutOfRange),
            ("C 75 00 50", Rule::OutOfRange),
            ("C 81 80", Rule::OutOfRange),
            ("C a0 72", Rule::OutOfRange),
            ("C ad 03", Rule::OutOfRange),
            ("C b0 00", Rule::OutOfRange),
            ("C b2 9f", Rule::OutOfRange),
            ("C bc 40", Rule::OutOfRange),
            ("C be 20", Rule::OutOfRange),
            ("C 24 00 02 03 02 ff", Rule::OutOfRange),
            ("C 25 01 00 01 05 08 08", Rule::OutOfRange),
            ("C 26 01 01 00", Rule::OutOfRange),
            ("C 26 01 51 00", Rule::OutOfRange),
            ("C 26 01 40 04", Rule::OutOfRange),
            ("C b9", Rule::UnknownOpcode),
            ("C 26 01 40 00 2f", Rule::WrongMode),
            ("R; W 2; C af", Rule::WrongMode),
            ("C 23 03 26 01 40 00 2f; D 00", Rule::WriteWhileScrolling),
        ],
    );
}
