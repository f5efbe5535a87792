use dotglass_sim::{Blank, Chip, Module, Rule};

use crate::bench::{Bench, DARK, each_breaks, module};

fn cleared(module: Module) -> Bench {
    let bench = Bench::new(module);
    bench.send("W 5000");
    for page in 0..9 {
        bench.send(&format!("C b{page} 10 00")).fill(0, 132);
    }
    bench.send("C a0 c8 2f af b0 10 00");
    bench
}

/// With a dot at (5, 10).
fn dotted() -> Bench {
    let bench = cleared(module("htg12864"));
    bench.send("C b1 05; D 04");
    bench
}

#[test]
fn every_preset_is_upright_under_its_own_settings() {
    for (name, directions, column) in [
        ("htg12864", "a0 c8", 0),
        ("dogm128", "a1 c0", 0),
        ("dogl128", "a1 c0", 0),
        ("dogm132", "a1 c0", 0),
        ("nhd-c12864", "a1 c0", 4),
        ("nhd-c12832", "a0 c8", 0),
        ("erc12864-st7565", "a0 c8", 0),
        ("erc12864-st7567", "a1 c0", 4),
        ("jlx12864-st7567", "a1 c0", 4),
        ("jlx12864-st7565", "a1 c0", 4),
        ("lcd-128x64-st7567s", "a0 c8", 0),
        ("mini12864", "a0 c8", 0),
    ] {
        cleared(module(name))
            .send(&format!("C {directions} 0{column}; D 01 04"))
            .shows_dots(&[(0, 0), (1, 2)]);
    }
}

#[test]
fn a_half_turn_moves_the_picture_four_columns() {
    cleared(module("htg12864")).send("C a1 c0 04; D 01").shows_dots(&[(127, 63)]);
    cleared(module("nhd-c12832")).send("C a1 c0 04; D 01").shows_dots(&[(127, 31)]);
}

#[test]
fn the_glass_says_why_it_is_blank() {
    dotted().send("C ae").is_blank(Blank::DisplayOff);
    dotted().send("C ae a5").is_blank(Blank::Asleep);
    dotted().send("C 2e").is_blank(Blank::SuppliesOff);
    dotted().send("C 2b").is_blank(Blank::SuppliesOff);
    cleared(module("htg12864").with_external_supply(true)).send("C 2b; D 01").shows_dots(&[(0, 0)]);
}

#[test]
fn start_line_inversion_and_all_on_change_the_picture() {
    dotted().send("C 4c").shows_dots(&[(5, 62)]);
    dotted().send("C a7").shows_where(|x, y| (x, y) != (5, 10));
    dotted().send("C a7 a5").shows(|_, _| DARK);
}

#[test]
fn glass_wired_from_another_common_needs_that_start_line() {
    cleared(module("htg12864").with_offset(0, 32)).send("C 60; D 01").shows_dots(&[(0, 0)]);
}

#[test]
fn the_icon_row_shows_one_bit_and_does_not_scroll() {
    cleared(module("htg12864").with_size(128, 65))
        .send("D 02; C b8; D 01 fe; C 41")
        .shows_dots(&[(0, 0), (1, 64)]);
}

#[test]
fn the_reset_command_restores_the_commons_but_not_the_segments() {
    dotted().send("C a1 45 e2").shows_dots(&[(126, 53)]);
}

#[test]
fn a_read_needs_a_dummy_after_an_address_and_after_a_write() {
    let bench = dotted();
    assert!(matches!(bench.send("D 55; C 05").read(), [_, 0x04, 0x55]));
    assert!(matches!(bench.send("C 04; D 00").read(), [0x00, 0x04]));
}

#[test]
fn read_modify_write_advances_on_writes_and_returns_to_its_column() {
    let bench = dotted();
    bench.send("C 04 e0");
    for _ in 0..2 {
        let [_, byte] = bench.read();
        bench.fill(byte | 0x01, 1);
    }
    bench.send("C ee; D 80").shows_dots(&[(4, 15), (5, 8), (5, 10)]);
}

#[test]
fn the_status_shows_adc_display_off_and_reset() {
    let bench = dotted();
    assert_eq!(
        ["", "C a1", "C ae", "R"].map(|script| bench.send(script).status()),
        [0x00, 0x40, 0x60, 0xb0]
    );
}

#[test]
fn broken_rules_are_caught() {
    each_breaks(
        dotted,
        &[
            ("R; C af", Rule::TooSoon),
            ("C 81; D 22", Rule::ParameterCount),
            ("C b9", Rule::OutOfRange),
            ("C 18 04; D 00", Rule::OutOfRange),
            ("C 18 03; D 00 00", Rule::OutOfRange),
            ("C f8 02", Rule::OutOfRange),
            ("C 8d", Rule::UnknownOpcode),
            ("C fa", Rule::DangerousOpcode),
            ("C 81 40", Rule::OutOfRange),
            ("C ad 04", Rule::OutOfRange),
        ],
    );
}

#[test]
fn the_variants_differ_in_their_last_opcodes() {
    each_breaks(
        || cleared(module("erc12864-st7567")),
        &[("C ac", Rule::UnknownOpcode), ("C ff", Rule::DangerousOpcode)],
    );
    cleared(module("mini12864")).send("C fa 90 ad ae f8 02; D 01").shows_dots(&[(0, 0)]);
}

#[test]
fn the_column_can_be_set_in_read_modify_write_mode() {
    dotted().send("C e0 09; D 01; C ee; D 01").shows_dots(&[(5, 10), (6, 8), (9, 8)]);
}

#[test]
fn glass_of_65_rows_is_drawn_whole_either_way_up() {
    let bench = cleared(Module::custom(Chip::St7567, 96, 65));
    bench.send("C c0; D 01; C b7; D 80; C b8; D 01").shows_dots(&[(0, 0), (1, 63), (2, 64)]);
    bench.send("C c8").shows_dots(&[(0, 63), (1, 0), (2, 64)]);
}

#[test]
fn the_st7567_turns_only_what_is_written_after_the_command() {
    let bench = cleared(module("htg12864").with_chip(Chip::St7567));
    bench.send("C 05; D 01; C a1").shows_dots(&[(5, 0)]);
    bench.send("C 05; D 01").shows_dots(&[(5, 0), (126, 0)]);
}

#[test]
fn repeated_settings_leave_the_glass_lit_but_the_power_steps_do_not() {
    let bench = dotted();
    for byte in [0xe2, 0xa2, 0xa0, 0xc8, 0x24, 0x81, 0x20, 0x2f, 0xa4, 0xaf] {
        bench.write(true, &[byte]);
        assert_eq!(bench.sim.blank(), None, "{byte:02x}");
    }
    bench.send("C 2c").is_blank(Blank::SuppliesOff);
}

fn uc1701() -> Bench {
    cleared(module("mini12864"))
}

#[test]
fn the_uc1701s_status_shows_the_display_on() {
    let bench = uc1701();
    assert_eq!(["", "C ae"].map(|script| bench.send(script).status()), [0x20, 0x00]);
}

#[test]
fn the_uc1701_is_ready_5_ms_after_power_up_and_6_ms_after_a_reset() {
    Bench::new(module("mini12864")).send("W 4990; C e3").broke(Rule::TooSoon);
    uc1701().send("R; W 5990; C af").broke(Rule::TooSoon).is_blank(Blank::DisplayOff);
    uc1701().send("R; W 6000; C 2f af").shows_dots(&[]);
}

#[test]
fn the_uc1701s_reset_command_stops_the_drive() {
    let bench = uc1701();
    bench.send("D 01; C e2").is_blank(Blank::DisplayOff);
    bench.send("C c8 af").shows_dots(&[(0, 0)]);
}

#[test]
fn the_uc1701_keeps_within_its_voltage_and_out_of_its_test_modes() {
    uc1701().send("C 25 81 3e 26 81 30 27 81 25").shows_dots(&[]);
    each_breaks(
        uc1701,
        &[
            ("C 25 81 3f", Rule::OutOfRange),
            ("C 26 81 31", Rule::OutOfRange),
            ("C ae 27 81 26 af", Rule::OutOfRange),
            ("C fa 80", Rule::OutOfRange),
        ],
    );
    uc1701().send("C fc ae; D 01").broke(Rule::DangerousOpcode).shows_dots(&[(0, 0)]);
}

#[test]
fn the_column_wraps_on_the_st7567s_and_on_a_uc1701_that_is_told_to() {
    let overrun = "C 18 03; D 00 01";
    cleared(module("lcd-128x64-st7567s")).send(overrun).shows_dots(&[(0, 0)]);
    uc1701().send(overrun).broke(Rule::OutOfRange);
    uc1701().send("C fa 92").send(overrun).shows_dots(&[(0, 0)]);
    uc1701().send("C fa 93").send(overrun).shows_dots(&[(0, 8)]);
}
