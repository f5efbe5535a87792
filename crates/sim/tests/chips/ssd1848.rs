use dotglass_sim::{Blank, ColumnReversal, Module, Rule};

use crate::bench::{Bench, LIGHT, each_breaks, module};

/// The steps of the maker's init that bear on the picture.
const INIT: &str = "C d1 94; W 10000; C f7; D 00 0e 01; C bc; D 02 00 00; C 44; D 11; C bb; D 01;
    C ca; D 00 17 00; C 20; D 07; C af";

fn cleared(module: Module) -> Bench {
    let bench = Bench::new(module);
    bench.send(INIT).send("C 15; D 00 20; C 75; D 00 81; C 5c").fill(0, 33 * 130);
    bench.send("C 15; D 00 20; C 75; D 00 81");
    bench
}

fn htg9696a() -> Bench {
    cleared(module("htg9696a"))
}

/// With a black dot at (2, `row`).
fn dotted(row: u8) -> Bench {
    let bench = htg9696a();
    bench.send(&format!("C 75; D {row:02x} 81; C 5c; D 00 c0"));
    bench
}

#[test]
fn the_makers_window_covers_the_glass_with_two_slots_to_spare() {
    let bench = htg9696a();
    bench.send("C 15; D 00 18; C 75; D 00 5f; C 5c; D 0c").fill(0, 2398).send("D 30");
    bench.shows_dots(&[(0, 0), (95, 95)]);
}

#[test]
fn a_window_that_is_used_up_must_be_sent_again() {
    let window = "C 15; D 01 01; C 75; D 00 01";
    let used = || {
        let bench = htg9696a();
        bench.send(window).send("C 5c; D 00 00");
        bench
    };
    used().send("C 5c; D c0").broke(Rule::OutOfRange);
    used().send("C 75; D 00 01; C 5c; D c0").broke(Rule::OutOfRange);
    used().send(window).send("C 5c; D c0").shows_dots(&[(2, 0)]);
}

#[test]
fn the_three_readings_differ_only_with_the_columns_reversed() {
    for (reading, x) in
        [(ColumnReversal::Segments, 4), (ColumnReversal::Slots, 2), (ColumnReversal::Bytes, 5)]
    {
        let bench = cleared(module("htg9696a").with_column_reversal(reading));
        bench.send("C 5c; D 00 c0").shows_dots(&[(x, 0)]);
        bench.send("C bc; D 00 00 00; C 15; D 08 20; C 5c; D 0c").shows_dots(&[(x, 0), (95, 0)]);
    }
}

#[test]
fn each_gray_method_gives_its_levels() {
    for (settings, light, dark) in [
        ("00 00", 170, 85),
        ("3f 00", 170, 85),
        ("2a 10", 204, 102),
        ("00 01", 170, 85),
        ("00 03", 191, 64),
        ("00 07", 127, 64),
        ("00 0b", 191, 127),
    ] {
        let grays = |x, y| match (x, y) {
            (0, 0) => [light; 3],
            (1, 0) => [dark; 3],
            _ => LIGHT,
        };
        htg9696a().send(&format!("C 5c; D 06; C bc; D 02 {settings}")).shows(grays);
    }
}

#[test]
fn mono_mode_has_eight_pixels_a_byte() {
    let bench = htg9696a();
    bench.send("C f7; D 00 0e 41; C 15; D 00 10; C 5c").fill(0, 17 * 130);
    bench.send("C 15; D 00 10; C 75; D 00 81; C 5c; D 02 81").shows_dots(&[(0, 0), (2, 0), (9, 0)]);
    bench.send("C 15; D 11 11; C 5c; D 00").broke(Rule::OutOfRange);
}

#[test]
fn rows_can_be_reversed_or_run_first() {
    htg9696a().send("C bc; D 03 00 00; C 75; D 22 81; C 5c; D 0c").shows_dots(&[(0, 95)]);
    htg9696a().send("C bc; D 06 00 00; C 5c; D 0c 03").shows_dots(&[(0, 0), (1, 1)]);
}

#[test]
fn the_com_settings_place_the_rows() {
    dotted(50).send("C bb; D 00").shows_dots(&[]);
    dotted(70).send("C bb; D 00").shows_dots(&[(2, 90)]);
    dotted(10).send("C bb; D 03").shows_dots(&[(2, 20)]);
    dotted(10).send("C 44; D 14").shows_dots(&[(2, 13)]);
    htg9696a().send("C a7 ca; D 00 07 00").shows_where(|_, y| y < 32);
}

#[test]
fn a_partial_display_ends_at_its_com_address() {
    let bench = htg9696a();
    bench.send("C a7 a8; D 00 20").shows_where(|_, y| y < 16);
    bench.send("C a9").shows_where(|_, _| true);
}

#[test]
fn area_scroll_moves_blocks_between_the_fixed_parts() {
    let centre = "C aa; D 02 09 09 00; C ab; D 03";
    for (row, y) in [(7, 7), (8, 36), (20, 16), (40, 40)] {
        dotted(row).send(centre).shows_dots(&[(2, y)]);
    }
    dotted(1).send("C aa; D 00 17 17 03; C ab; D 01").shows_dots(&[(2, 93)]);
    dotted(100).send("C ab; D 02").shows_dots(&[(2, 92)]);
}

#[test]
fn the_glass_says_why_it_is_blank() {
    dotted(0).send("C 95").is_blank(Blank::Asleep);
    dotted(0).send("C d2").is_blank(Blank::OscillatorOff);
    dotted(0).send("C ae").is_blank(Blank::DisplayOff);
    dotted(0).send("C 20; D 05").is_blank(Blank::SuppliesOff);
}

#[test]
fn ram_reads_back_after_a_dummy() {
    assert!(matches!(htg9696a().send("C 5c; D 1b e4; C 5d").read(), [_, 0x1b, 0xe4]));
}

#[test]
fn a_locked_chip_ignores_all_but_the_unlock() {
    let bench = dotted(0);
    bench.send("C fb; D 82").broke(Rule::DangerousOpcode);
    bench.send("C a7").broke(Rule::WrongMode).shows_dots(&[(2, 0)]);
    bench.send("C fb 02 ae").is_blank(Blank::DisplayOff);
}

#[test]
fn broken_rules_are_caught() {
    each_breaks(
        htg9696a,
        &[
            ("C 95 94 af", Rule::TooSoon),
            ("C 81; D 2c; C af", Rule::ParameterCount),
            ("C f2; D 40 04 10 01", Rule::ParameterCount),
            ("C 15; D 00 21", Rule::OutOfRange),
            ("C 75; D 00 82", Rule::OutOfRange),
            ("C 81; D 40 05", Rule::OutOfRange),
            ("C bc; D 02 3f 10", Rule::OutOfRange),
            ("C a0; D 52", Rule::UnknownOpcode),
            ("C f8", Rule::DangerousOpcode),
            ("C f6; D 80 06", Rule::DangerousOpcode),
        ],
    );
}
