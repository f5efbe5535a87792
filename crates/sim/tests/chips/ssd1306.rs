//! Where the SSD1306, the SSD1306B and the SSD1309 differ from the SSD1315.

use dotglass_sim::{Blank, Rule};

use crate::bench::{Bench, each_breaks, module};

/// Upright, on and clear, in horizontal addressing.
fn cleared(name: &str, supply: &str) -> Bench {
    let bench = Bench::new(module(name));
    bench.send(&format!("C a1 c8 20 00 {supply} af")).fill(0, 1024);
    bench
}

fn ssd1306() -> Bench {
    cleared("oled-128x64", "8d 14")
}

fn ssd1306b() -> Bench {
    cleared("oled-128x64-ssd1306b", "8d 95")
}

fn ssd1309() -> Bench {
    cleared("oled-128x64-ssd1309", "")
}

#[test]
fn page_commands_work_in_horizontal_mode_with_one_caution() {
    let bench = ssd1306();
    assert_eq!(bench.send("C 12 00 b3; D ff; C 12 00 b3; D ff").sim.violations().len(), 1);
    bench.broke(Rule::WrongMode).shows_where(|x, y| x == 32 && (24..32).contains(&y));
}

#[test]
fn a_column_range_left_in_force_spoils_a_line_in_page_mode() {
    let line = |script| {
        let bench = ssd1306();
        bench.send(script).send("C 20 02 b0 00 10").fill(1, 128);
        bench
    };
    line("C 21 64 6d").broke(Rule::OutOfRange).shows_where(|x, y| y == 0 && x < 110);
    line("C 21 64 6d 21 00 7f").shows_where(|_, y| y == 0);
}

#[test]
fn bits_that_do_not_matter_break_no_rule() {
    ssd1306().send("C 81 00 20 10 22 01 ff; D 01").shows_dots(&[(0, 8)]);
    ssd1306b().send("C 8d 15 8d 94 26 00 00 00 07 00 ff; D 01").shows_dots(&[(0, 0)]);
}

#[test]
fn an_sh1106s_traffic_leaves_it_dark_or_two_columns_off() {
    let bench = Bench::new(module("oled-128x64"));
    bench.send("C a1 c8 ad 8b 32 af");
    for page in 0..8 {
        bench.send(&format!("C b{page} 02 10; D 01")).fill(0, 126).send("D 02");
    }
    let rules: Vec<_> = bench.sim.take_violations().iter().map(|broken| broken.rule).collect();
    assert_eq!(rules, [Rule::OutOfRange, Rule::UnknownOpcode]);
    bench.is_blank(Blank::NoChargePump);
    bench.send("C 8d 14 af").shows_where(|x, y| [(2, 0), (1, 1)].contains(&(x, y % 8)));
}

#[test]
fn the_ssd1306b_scrolls_a_range_of_columns_by_its_oscillator() {
    ssd1306b().send("D 01; C 2d 00 00 01 07 00 09").shows_dots(&[(9, 0)]);
    // Code 0 is 6 frames of 54 by 64 clocks: 56 ms at 370 kHz, and 39 ms at 535 kHz.
    let scroll = "D 01; C 27 00 00 00 07 00 09 2f; W 120000";
    ssd1306b().send(scroll).shows_dots(&[(8, 0)]);
    ssd1306b().send("C d5 f0").send(scroll).shows_dots(&[(7, 0)]);
}

#[test]
fn the_ssd1309_scrolls_with_seven_parameters() {
    ssd1309().send("D 01; C 2d 00 00 01 07 00 00 09").shows_dots(&[(9, 0)]);
    // Code 7 is one frame of 69 by 64 clocks at 450 kHz, which is 9.8 ms.
    ssd1309().send("D 01; C 27 00 00 07 07 00 00 09 2f; W 30000").shows_dots(&[(7, 0)]);
    ssd1309().send("D 01; C 29 00 00 07 07 01 00 7f 2f; W 30000").shows_dots(&[(0, 61)]);
}

#[test]
fn a_locked_ssd1309_hears_only_the_unlock() {
    let bench = ssd1309();
    bench.send("C 81 00 dc 03 db 34 fd 16").shows_dots(&[]);
    bench.send("C ae; D ff; C fd 12; D 01").broke(Rule::WrongMode).shows_dots(&[(0, 0)]);
}

#[test]
fn broken_rules_are_caught() {
    each_breaks(
        ssd1306,
        &[
            ("C 2c", Rule::UnknownOpcode),
            ("C 8d 95", Rule::OutOfRange),
            ("C 26 00 00 00 07 00 7f", Rule::OutOfRange),
        ],
    );
    each_breaks(ssd1306b, &[("C 81 00", Rule::OutOfRange), ("C db 40", Rule::OutOfRange)]);
    each_breaks(
        ssd1309,
        &[
            ("C 8d", Rule::UnknownOpcode),
            ("C 23", Rule::UnknownOpcode),
            ("C ad", Rule::UnknownOpcode),
            ("C d6", Rule::UnknownOpcode),
            ("C db 40", Rule::OutOfRange),
            ("C dc 04", Rule::OutOfRange),
            ("C fd 10", Rule::OutOfRange),
            ("C 26 00 00 00 07 00 00 ff", Rule::OutOfRange),
        ],
    );
}
