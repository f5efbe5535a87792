use std::collections::HashSet;
use std::time::Duration;

use dotglass_sim::{Blank, Chip, Module, Rule};

use crate::bench::{Bench, each_breaks, module};

const READY: u8 = 0x03;
const READY_BITS: u8 = 0x0f;
const ERROR: u8 = 0x40;

/// Text at 0000, graphics at 0200 and glyphs at 1800, 40 bytes a row, all clear and both on.
fn cleared(module: Module) -> Bench {
    let mut bench = Bench::new(module);
    bench.pause = Duration::from_micros(20);
    bench.send("D 00 00; C 40; D 28 00; C 41; D 00 02; C 42; D 28 00; C 43; D 03 00; C 22");
    bench.send("D 00 00; C 24 b0").fill(0, 8192).send("C b2 80 9c");
    bench
}

fn t6963c() -> Bench {
    cleared(module("nhd-24064wg"))
}

fn ra6963() -> Bench {
    cleared(module("nhd-24064wg").with_chip(Chip::Ra6963))
}

fn poke(address: u16, bytes: &str) -> String {
    let [low, high] = address.to_le_bytes();
    format!("D {low:02x} {high:02x}; C 24 b0; D {bytes}; C b2")
}

/// The first cell holds a user glyph with the dots (0, 0) and (1, 0).
fn with_glyph(bench: Bench) -> Bench {
    bench.send(&poke(0x1c00, "c0")).send(&poke(0, "80"));
    bench
}

#[test]
fn fs_sets_the_pixels_in_a_byte() {
    let bytes = poke(0x0200 + 40, "81 20");
    t6963c().send(&bytes).shows_dots(&[(0, 1), (7, 1), (10, 1)]);
    cleared(module("nhd-24064wg-fs6")).send(&bytes).shows_dots(&[(5, 1), (6, 1)]);
}

#[test]
fn the_home_address_flips_pages() {
    let bench = t6963c();
    bench.send(&poke(0x0c00, "80")).shows_dots(&[]);
    bench.send("D 00 0c; C 42").shows_dots(&[(0, 0)]);
    bench.send("C 90").is_blank(Blank::DisplayOff);
}

#[test]
fn rom_codes_are_ascii_minus_20() {
    let letter_l = |x, y| (x == 11 && (8..15).contains(&y)) || (y == 14 && (11..16).contains(&x));
    t6963c().send(&poke(41, "2c")).shows_where(letter_l);
}

#[test]
fn rom_glyphs_all_differ_but_for_the_two_blanks() {
    let bench = t6963c();
    let glyph = |code: u8| bench.send(&poke(0, &format!("{code:02x}"))).sim.picture();
    assert_eq!(glyph(0x5f), glyph(0x00));
    assert_eq!((0..0x80).map(glyph).collect::<HashSet<_>>().len(), 127);
}

#[test]
fn glyphs_come_from_ram_above_7f_or_with_the_rom_off() {
    let bench = with_glyph(t6963c());
    bench.shows_dots(&[(0, 0), (1, 0)]);
    bench.send(&poke(0x1808 + 7, "01")).send(&poke(0, "01")).send("C 88").shows_dots(&[(7, 7)]);
}

#[test]
fn text_and_graphics_mix_by_or_xor_and_and() {
    let bench = with_glyph(t6963c());
    bench.send(&poke(0x0200, "60")).shows_dots(&[(0, 0), (1, 0), (2, 0)]);
    bench.send("C 81").shows_dots(&[(0, 0), (2, 0)]);
    bench.send("C 83").shows_dots(&[(1, 0)]);
    bench.send("C 80 94").shows_dots(&[(0, 0), (1, 0)]);
    bench.send("C 98").shows_dots(&[(1, 0), (2, 0)]);
}

#[test]
fn attributes_reverse_hide_and_blink() {
    let bench = with_glyph(t6963c());
    bench
        .send("C 84")
        .send(&poke(0x0200, "05"))
        .shows_where(|x, y| x < 8 && y < 8 && (y > 0 || x > 1));
    bench.send(&poke(0x0200, "03")).shows_dots(&[]);
    bench.send(&poke(0x0200, "08")).shows_dots(&[(0, 0), (1, 0)]);
    bench.send("W 500000").shows_dots(&[]);
}

#[test]
fn the_cursor_grows_from_the_bottom_and_blinks() {
    let (bench, cursor) = (t6963c(), |x, y| x / 8 == 2 && (13..16).contains(&y));
    bench.send("D 02 01; C 21 a2 9f").shows_where(cursor);
    assert_eq!(bench.status() & 0x80, 0x80);
    bench.send("W 500000").shows_dots(&[]);
    assert_eq!(bench.status() & 0x80, 0);
    bench.send("C 9e").shows_where(cursor);
}

#[test]
fn single_accesses_move_the_pointer_as_their_opcode_says() {
    let bench = t6963c();
    bench.send("D 00 02; C 24; D 80; C c0; D 40; C c0; D ff; C c4; D 20; C c2");
    bench.shows_dots(&[(0, 0), (9, 0), (18, 0)]);
    assert_eq!(
        ["C c5", "C c3", "C c1", "C c1"].map(|read| bench.send(read).read::<1>()[0]),
        [0x40, 0x40, 0x80, 0x40]
    );
    assert_eq!(bench.send("D 00 02; C 24 b1").read(), [0x80, 0x40, 0x20]);
}

#[test]
fn bits_are_set_and_cleared_in_place() {
    t6963c().send("D 00 02; C 24 ff f8 fb f0").shows_dots(&[(0, 0), (4, 0)]);
}

#[test]
fn surplus_data_and_a_stray_auto_end_do_no_harm() {
    t6963c().send("C b2; D ff ff 00 02; C 24; D ff 80; C c0").shows_dots(&[(0, 0)]);
}

#[test]
fn peek_and_copy_see_the_mixed_picture_inside_the_graphic_area() {
    let bench = with_glyph(t6963c());
    bench.send(&poke(0x0200, "01")).send("D 00 02; C 24 e0");
    assert_eq!((bench.status() & ERROR, bench.read()), (0, [0xc1]));
    bench.send("C e8 98").shows_dots(&[(0, 0), (1, 0), (7, 0)]);
    assert_eq!(bench.send("D ff 01; C 24 e0").status() & ERROR, ERROR);
    assert_eq!(bench.send("D 00 0c; C 24 e8").status() & ERROR, ERROR);
}

#[test]
fn each_mode_has_its_own_ready_bits() {
    let bench = t6963c();
    let ready = ["", "C b0", "C b2 b1"].map(|script| bench.send(script).status() & READY_BITS);
    assert_eq!(ready, [READY, 0x08, 0x04]);
    bench.send("C b2").sim.set_stuck(true);
    assert_eq!(bench.status() & READY_BITS, 0);
}

#[test]
fn a_byte_sent_while_busy_is_lost() {
    let mut bench = t6963c();
    bench.send("D 00 02; C 24 b0");
    bench.pause = Duration::ZERO;
    bench.send("D 80 ff; W 7; D 80; W 7; C b2");
    assert_eq!(bench.status() & READY, 0);
    bench.broke(Rule::WriteWhileBusy).shows_dots(&[(0, 0), (8, 0)]);
}

#[test]
fn the_ra6963_reverses_emboldens_and_sets_its_blink() {
    ra6963().send("D 01 00; C d0").shows_where(|_, _| true);
    let bench = with_glyph(ra6963());
    bench.send(&poke(0x1c00, "10")).send(&poke(0x0200, "0f")).send("D 07; C 50 84; W 1500000");
    bench.shows_dots(&[(2, 0), (3, 0)]);
    bench.send("W 500000").shows_dots(&[]);
}

#[test]
fn the_ra6963s_cursor_can_follow_writes() {
    let bench = ra6963();
    bench.send("D 00 00; C 21 9e; D 01 01; C 60").send(&poke(0, "00 00"));
    bench.shows_where(|x, y| x / 8 == 2 && y == 7);
}

#[test]
fn broken_rules_are_caught() {
    each_breaks(
        t6963c,
        &[
            ("R; C 90", Rule::TooSoon),
            ("D 00; C 24", Rule::ParameterCount),
            ("D 00 20; C 24", Rule::OutOfRange),
            ("D ff 1f; C 24 b0; D 00 00", Rule::OutOfRange),
            ("D 04 00; C 22", Rule::OutOfRange),
            ("D 50 00; C 21", Rule::OutOfRange),
            ("D 00 10; C 21", Rule::OutOfRange),
            ("D 03 00; C 23", Rule::UnknownOpcode),
            ("D 01; C d0", Rule::UnknownOpcode),
            ("C b0 90", Rule::WrongMode),
            ("C 84 e8", Rule::WrongMode),
        ],
    );
}

#[test]
fn a_byte_takes_16_clocks_and_a_setting_32() {
    // Toshiba's crystals: 1.966, 2.458 and 3.932 MHz.
    for (name, nanos) in [("lcd-128x64", 8138), ("nhd-24064wg", 6510), ("lcd-240x128", 4069)] {
        for (script, nanos) in [("D 00", nanos), ("C 98", 2 * nanos)] {
            let ready_after = |nanos: u64| {
                let mut bench = Bench::new(module(name));
                bench.pause = Duration::ZERO;
                // The bench itself leaves 200 ns between two strobes.
                bench.send(script).sim.advance(Duration::from_nanos(nanos - 200));
                bench.status() & READY == READY
            };
            assert_eq!([nanos - 10, nanos + 10].map(ready_after), [false, true], "{name} {script}");
        }
    }
}

#[test]
fn a_reset_switches_the_display_off_and_keeps_the_rest() {
    let bench = with_glyph(t6963c());
    bench.send(&poke(0x0200, "60")).send("C 81; R; W 20").is_blank(Blank::DisplayOff);
    bench.send("C 9c").shows_dots(&[(0, 0), (2, 0)]);
}

#[test]
fn peek_and_copy_need_areas_of_the_strapped_columns() {
    for areas in ["D 1e 00; C 43", "D 1e 00; C 41"] {
        for command in ["C e0", "C e8"] {
            let bench = t6963c();
            bench.send(areas).send("D 00 02; C 24").send(command).broke(Rule::WrongMode);
            assert_eq!(bench.status() & ERROR, ERROR);
        }
    }
    let bench = cleared(module("nhd-24064wg").with_columns(32));
    bench.send("D 00 02; C 24 e0").broke(Rule::WrongMode);
    assert_eq!(bench.send("D 20 00; C 43 98 e0").status() & ERROR, 0);
    bench.shows_dots(&[]);
}

#[test]
fn sta6_is_set_while_a_peek_is_under_way_but_not_a_copy() {
    let mut bench = t6963c();
    bench.send("D 00 02; C 24");
    bench.pause = Duration::ZERO;
    let errors = ["C e0", "W 20", "C e8"].map(|script| bench.send(script).status() & ERROR);
    assert_eq!(errors, [ERROR, 0, 0]);
}

#[test]
fn glass_beyond_the_strapped_columns_stays_clear() {
    let bench = cleared(module("nhd-24064wg-fs6").with_columns(32));
    bench.send(&poke(0x0200 + 31, "01 20")).shows_dots(&[(191, 0)]);
}
