use dotglass_sim::{Blank, Module, Rule};

use crate::bench::{Bench, DARK, LIGHT, each_breaks, module};

/// 103 clocks a row, 64 rows, 688 kHz.
const FRAME_MICROS: u32 = 9582;

/// Upright, on and clear, in horizontal addressing.
fn cleared(module: Module) -> Bench {
    let bench = Bench::new(module);
    bench.send("W 20000; C a1 c8 20 00 8d 14 af").fill(0, 1024);
    bench
}

/// With a dot at (5, 10).
fn dotted() -> Bench {
    let bench = cleared(module("htm-oled096"));
    bench.send("C 21 05 7f 22 01 07; D 04");
    bench
}

fn frames(count: u32) -> String {
    format!("W {}", count * FRAME_MICROS)
}

#[test]
fn every_preset_has_its_corners_where_its_drivers_put_them() {
    for (name, multiplex, pins, column) in [
        ("htm-oled096", 0x3f, 0x12, 0),
        ("oled-128x64", 0x3f, 0x12, 0),
        ("oled-128x32", 0x1f, 0x02, 0),
        ("oled-96x16", 0x0f, 0x02, 0),
        ("oled-72x40", 0x27, 0x12, 28),
        ("oled-64x48", 0x2f, 0x12, 32),
        ("oled-64x32", 0x1f, 0x12, 32),
    ] {
        let (right, page) = (module(name).width() - 1, multiplex / 8);
        cleared(module(name))
            .send(&format!("C a8 {multiplex:02x} da {pins:02x} 21 {column:02x} 7f; D 03"))
            .send(&format!("C 21 {:02x} 7f 22 {page:02x} 07; D 80", column + right))
            .shows_dots(&[(0, 0), (0, 1), (right, multiplex)]);
    }
}

#[test]
fn the_glass_needs_the_display_on_and_a_supply() {
    dotted().send("C ae").is_blank(Blank::DisplayOff);
    dotted().send("C 8d 10").is_blank(Blank::NoChargePump);
    cleared(module("htm-oled096").with_external_supply(true))
        .send("C 8d 10; D 01")
        .shows_dots(&[(0, 0)]);
}

#[test]
fn each_addressing_mode_moves_the_pointer_its_own_way() {
    let after = |script| {
        let bench = cleared(module("htm-oled096"));
        bench.send(script).send("D 01 02 04");
        bench
    };
    after("C 21 02 03 22 01 02").shows_dots(&[(2, 8), (3, 9), (2, 18)]);
    after("C 20 01 21 02 03 22 01 02").shows_dots(&[(2, 8), (2, 17), (3, 10)]);
    after("C 20 02 b3 02 11").shows_dots(&[(18, 24), (19, 25), (20, 26)]);
}

#[test]
fn the_segment_remap_moves_only_later_writes() {
    dotted().send("C a0; D 01").shows_dots(&[(5, 10), (121, 8)]);
}

#[test]
fn the_scan_settings_move_the_rows_at_once() {
    for (script, y) in [("C c0", 53), ("C 43", 7), ("C 4b", 63), ("C d3 04", 6), ("C a8 1f", 42)] {
        dotted().send(script).shows_dots(&[(5, y)]);
    }
}

#[test]
fn the_wrong_com_layout_interleaves_the_rows() {
    dotted().send("C da 02").shows_dots(&[(5, 20)]);
    dotted().send("C da 32").shows_dots(&[(5, 11)]);
}

#[test]
fn inversion_all_on_and_zoom_leave_the_ram_alone() {
    let bench = dotted();
    bench.send("C a7").shows_where(|x, y| (x, y) != (5, 10));
    bench.send("C a5").shows(|_, _| LIGHT);
    bench.send("C a4 a6 d6 01").shows_dots(&[(5, 20), (5, 21)]);
    bench.send("C d6 00 81 01").shows_dots(&[(5, 10)]);
}

#[test]
fn horizontal_scrolling_moves_the_ram_with_the_clock() {
    let bench = dotted();
    bench.send("C 26 00 01 07 01 00 7f 2f").send(&frames(7)).shows_dots(&[(8, 10)]);
    bench.send("C 2e").send(&frames(50)).shows_dots(&[(8, 10)]);
    bench.send("C 27 00 00 04 07 07 0a 2f").send(&frames(7)).shows_dots(&[(10, 10)]);
    dotted().send("C 26 00 02 07 07 00 7f 2f").send(&frames(7)).shows_dots(&[(5, 10)]);
}

#[test]
fn diagonal_scrolling_stays_inside_its_area() {
    dotted().send("C a3 08 10 29 01 00 07 07 01 00 7f 2f").send(&frames(7)).shows_dots(&[(8, 23)]);
    dotted().send("C a3 10 10 29 00 00 07 07 01 00 7f 2f").send(&frames(7)).shows_dots(&[(5, 10)]);
}

#[test]
fn only_the_ssd1306_has_a_five_byte_diagonal_scroll() {
    let script = "C 29 00 00 07 07 01 ae";
    cleared(module("oled-128x64")).send(script).is_blank(Blank::DisplayOff);
    assert_eq!(dotted().send(script).sim.blank(), None);
}

#[test]
fn a_one_column_scroll_shifts_once() {
    dotted().send("C 2c 00 00 01 07 00 7f").send(&frames(9)).shows_dots(&[(6, 10)]);
    dotted().send("C 2d 00 00 01 07 05 09").shows_dots(&[(9, 10)]);
}

#[test]
fn a_fade_stays_dark_and_a_blink_comes_back() {
    let bench = dotted();
    bench.send("C a5 23 20").send(&frames(65)).shows(|_, _| [127; 3]);
    bench.send(&frames(192)).shows(|_, _| DARK);
    bench.send("C 23 30").send(&frames(129)).shows(|_, _| DARK);
    bench.send(&frames(128)).shows(|_, _| LIGHT);
}

#[test]
fn repeated_settings_neither_blank_the_glass_nor_restart_a_fade() {
    let bench = dotted();
    for byte in [0x8d, 0x14, 0xa8, 0x3f, 0xd5, 0x80, 0xa3, 0x00, 0x40, 0x2e, 0xaf] {
        bench.write(true, &[byte]);
        bench.shows_dots(&[(5, 10)]);
    }
    bench.send("C a5 23 20").send(&frames(65)).send("C 23 20").shows(|_, _| [127; 3]);
}

#[test]
fn the_precharge_lengthens_the_frame() {
    // 129 clocks a row instead of 103.
    dotted().send("C d9 ff 26 00 01 07 01 00 7f 2f").send(&frames(21)).shows_dots(&[(13, 10)]);
}

#[test]
fn the_reset_must_wait_for_the_supply() {
    Bench::new(module("htm-oled096")).send("W 19000; R").broke(Rule::TooSoon);
    Bench::new(module("htm-oled096")).send("W 20000; R").is_blank(Blank::DisplayOff);
    Bench::new(module("oled-128x64")).send("R").is_blank(Blank::DisplayOff);
}

#[test]
fn reads_give_the_status_and_the_ram_after_a_dummy() {
    let bench = dotted();
    assert!(matches!(bench.send("C 21 05 06 22 01 01").read(), [_, 0x04, 0x00]));
    assert_eq!((bench.status(), bench.send("C ae").status()), (0x00, 0x40));
}

#[test]
fn a_reset_keeps_the_ram() {
    let bench = dotted();
    bench.send("R; W 3").is_blank(Blank::DisplayOff);
    bench.send("C c8 8d 14 af").shows_dots(&[(5, 10)]);
}

#[test]
fn a_missing_parameter_swallows_a_command_even_after_data() {
    dotted().send("C 81; D 01; C ae").broke(Rule::ParameterCount).shows_dots(&[(5, 10), (6, 8)]);
}

#[test]
fn broken_rules_are_caught() {
    each_breaks(
        dotted,
        &[
            ("R; C af", Rule::TooSoon),
            ("C 2c 00 00 01 07 00 7f; D 00", Rule::TooSoon),
            ("C 21 00 80", Rule::OutOfRange),
            ("C 22 03 02", Rule::OutOfRange),
            ("C 81 00", Rule::OutOfRange),
            ("C db 40", Rule::OutOfRange),
            ("C a8 0e", Rule::OutOfRange),
            ("C a3 01 40", Rule::OutOfRange),
            ("C 20 02 0f 17; D 00 00", Rule::OutOfRange),
            ("C fd", Rule::UnknownOpcode),
            ("C 8d 15", Rule::OutOfRange),
            ("C 20 10", Rule::OutOfRange),
            ("C 26 00 00 00 07 00 ff", Rule::OutOfRange),
            ("C 2c 00 00 00 07 00 7f", Rule::OutOfRange),
            ("C 2c 00 00 01 07 05 05", Rule::OutOfRange),
            ("C 8d 10 8d 14; D 00", Rule::WrongMode),
            ("C b0", Rule::WrongMode),
            ("C 20 02 21 00 7f", Rule::WrongMode),
            ("C da 02 d6 01", Rule::WrongMode),
            ("C 26 00 00 00 07 00 7f 2f; D 00", Rule::WriteWhileScrolling),
            ("C 26 00 00 00 07 00 7f 2f 27 00 00 00 07 00 7f", Rule::WriteWhileScrolling),
        ],
    );
}
