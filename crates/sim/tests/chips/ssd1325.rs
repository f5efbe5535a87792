use dotglass_sim::{Blank, Rule};

use crate::bench::{Bench, DARK, LIGHT, each_breaks, module};

fn cleared(name: &str, rows: usize, settings: &str) -> Bench {
    let bench = Bench::new(module(name));
    bench.fill(0, 64 * rows).send("C af").send(settings);
    bench
}

fn ssd1325() -> Bench {
    cleared("nhd-27-12864", 80, "C a8 3f a2 4c a0 52")
}

fn ssd1327() -> Bench {
    cleared("oled-128x128", 128, "C a0 51")
}

#[test]
fn every_preset_works_both_ways_up() {
    for (name, rows, settings, dot) in [
        ("nhd-27-12864", 80, "C a8 3f a2 4c a0 52", (0, 0)),
        ("nhd-27-12864", 80, "C a8 3f a2 4c a0 41 75 08 47", (127, 63)),
        ("nhd-27-12864", 80, "C a8 3f a2 4c a0 41 75 47 47", (127, 0)),
        ("grove-96x96", 128, "C a8 5f a2 60 a0 42 15 08 37", (0, 0)),
        ("grove-96x96", 128, "C a8 5f a2 20 a0 51 15 08 37", (95, 95)),
        ("oled-128x128", 128, "C a0 51", (0, 0)),
        ("oled-128x128", 128, "C a0 42", (127, 127)),
    ] {
        cleared(name, rows, settings).send("D f0").shows_dots(&[dot]);
    }
}

#[test]
fn the_sixteen_grays_are_evenly_spaced() {
    ssd1327()
        .send("D 01 23 45 67 89 ab cd ef")
        .shows(|x, y| if y == 0 && x < 16 { [17 * x as u8; 3] } else { DARK });
}

#[test]
fn the_remap_orders_nibbles_pointer_and_commons() {
    ssd1325().send("C a0 50; D f0").shows_dots(&[(1, 0)]);
    ssd1325().send("C 15 01 02 75 03 04; D f0 00 f0").shows_dots(&[(2, 3), (2, 4)]);
    ssd1325().send("C a0 56 15 01 02 75 03 04; D f0 00 f0").shows_dots(&[(2, 3), (4, 3)]);
    ssd1327().send("C a0 11 75 01 01; D f0").shows_dots(&[(0, 2)]);
}

#[test]
fn the_display_modes_and_the_start_line_change_the_picture() {
    let bench = ssd1327();
    bench.send("D f0; C a7").shows_where(|x, y| (x, y) != (0, 0));
    bench.send("C a5").shows(|_, _| LIGHT);
    bench.send("C a6").is_blank(Blank::AllDotsOff);
    bench.send("C a4 a1 02").shows_dots(&[(0, 126)]);
    bench.send("C ae").is_blank(Blank::DisplayOff);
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
fn a_copy_wraps_only_when_told_to() {
    let copy = "D f0 0f; C 25 00 00 01 00 3f 05";
    ssd1325().send(copy).shows_dots(&[(0, 0), (3, 0), (126, 5)]);
    ssd1325().send("C 23 03").send(copy).shows_dots(&[(0, 0), (3, 0), (126, 5), (1, 5)]);
}

#[test]
fn scrolling_moves_the_ram_by_whole_bytes() {
    ssd1325().send("D f0; C 23 03 26 02 40 00 2f; W 250000; C 2e; W 500000").shows_dots(&[(8, 0)]);
    ssd1327().send("D f0; C 26 00 00 07 7f 00 3f 00 2f; W 50000").shows_dots(&[(4, 0)]);
    ssd1327().send("D f0; C 27 00 00 07 7f 00 3f 00 2f; W 30000").shows_dots(&[(126, 0)]);
}

#[test]
fn a_locked_ssd1327_hears_only_the_unlock() {
    ssd1327().send("C fd 16 ae; D ff; C fd 12; D f0").broke(Rule::WrongMode).shows_dots(&[(0, 0)]);
}

#[test]
fn ram_reads_back_after_a_dummy() {
    assert!(matches!(ssd1325().send("D 12 34; C 15 00 3f").read(), [_, 0x12, 0x34]));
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
            ("C b9", Rule::UnknownOpcode),
            ("C 26 01 40 00 2f; D 00", Rule::WriteWhileScrolling),
        ],
    );
    each_breaks(
        ssd1327,
        &[
            ("C 24", Rule::UnknownOpcode),
            ("C b8 01 02 03 04 05 06 07 08; D 00", Rule::ParameterCount),
        ],
    );
}
