use dotglass_sim::{Blank, Chip, Module, Rule};
use embedded_graphics::pixelcolor::{Rgb565, Rgb666, Rgb888};
use embedded_graphics::prelude::*;

use crate::bench::{Bench, DARK, LIGHT, each_breaks, module};

const RED: [u8; 3] = [255, 0, 0];
const BLUE: [u8; 3] = [0, 0, 255];

/// Awake, on and in 16-bit colour, with RAM full of `byte`.
fn filled(module: Module, byte: u8) -> Bench {
    let bench = Bench::new(module);
    bench.send("C 11; W 120000; C 29 3a; D 05; C 2c").fill(byte, 2 * 132 * 162);
    bench
}

/// RGB glass that covers the whole RAM, with no mirrors.
fn plain() -> Bench {
    filled(Module::custom(Chip::St7735s, 128, 160).with_ram(128, 160), 0)
}

fn window(x: u8, y: u8) -> String {
    format!("C 2a; D 00 {x:02x} 00 {:02x}; C 2b; D 00 {y:02x} 00 {:02x}; C 2c", x + 1, y + 1)
}

fn shows_first(bench: &Bench, colors: &[[u8; 3]]) {
    bench.shows(|x, y| colors.get((y * 128 + x) as usize).copied().unwrap_or(DARK));
}

fn widened(color: impl Into<Rgb888>) -> [u8; 3] {
    let color = color.into();
    [color.r(), color.g(), color.b()]
}

#[test]
fn every_preset_is_upright_under_madctl_c0() {
    for (name, madctl, x, y) in [
        ("htm0144a01", "c8", 2, 3),
        ("tft-128x128-ram160", "c8", 0, 32),
        ("tft-128x128-ram162", "c8", 2, 33),
        ("tft-128x160-red", "c8", 0, 0),
        ("tft-128x160-black", "c0", 0, 0),
        ("tft-128x160-green", "c8", 2, 1),
        ("tft-128x160-rgb", "c0", 2, 1),
        ("tft-80x160", "c0", 24, 0),
        ("tft-80x160-inverted", "c8; C 21", 26, 1),
    ] {
        let bench = filled(module(name), 0);
        bench.send(&format!("C 36; D {madctl}")).send(&window(x, y)).send("D f8 00 00 1f");
        bench.shows(|x, y| [RED, BLUE].get(x as usize).copied().filter(|_| y == 0).unwrap_or(DARK));
    }
}

#[test]
fn each_rotation_has_its_own_offsets() {
    for (madctl, x, y, dots) in [
        ("a8", 3, 2, [(127, 0), (127, 1)]),
        ("08", 2, 1, [(127, 127), (126, 127)]),
        ("68", 1, 2, [(0, 127), (0, 126)]),
    ] {
        let bench = filled(module("htm0144a01"), 0);
        bench
            .send(&format!("C 36; D {madctl}"))
            .send(&window(x, y))
            .fill(0xff, 4)
            .shows_dots(&dots);
    }
}

#[test]
fn the_pointer_wraps_inside_the_window() {
    plain().send(&window(4, 6)).fill(0xff, 8).fill(0, 2).shows_dots(&[(5, 6), (4, 7), (5, 7)]);
}

#[test]
fn every_level_widens_as_embedded_graphics_does() {
    let (bench, levels) = (plain(), 0..64);
    let colors = levels.clone().map(|level| Rgb565::new(level / 2, level, 31 - level / 2));
    let bytes: Vec<_> =
        colors.clone().flat_map(|color| color.into_storage().to_be_bytes()).collect();
    bench.send("C 2c").write(false, &bytes);
    shows_first(&bench, &colors.map(widened).collect::<Vec<_>>());

    let bytes: Vec<_> =
        levels.clone().flat_map(|level| [level << 2, 0x03, (63 - level) << 2]).collect();
    bench.send("C 3a; D 06; C 2c").write(false, &bytes);
    shows_first(
        &bench,
        &levels.map(|level| widened(Rgb666::new(level, 0, 63 - level))).collect::<Vec<_>>(),
    );
}

#[test]
fn twelve_bit_pixels_share_bytes_and_incomplete_ones_are_dropped() {
    let colors = [[0x11, 0x22, 0x33], [0x44, 0x55, 0x66], [0xff, 0x00, 0xaa]];
    shows_first(plain().send("C 3a; D 03; C 2c; D 12 34 56 f0 af; C 00"), &colors);
}

#[test]
fn the_colour_table_applies_to_16_bits_but_not_to_18() {
    let bench = plain();
    bench.send("C 2d").fill(0x3f, 32).fill(0, 96);
    shows_first(bench.send("C 2c; D 00 1f"), &[RED]);
    shows_first(bench.send("C 3a; D 06; C 2c; D 00 00 fc"), &[BLUE]);
}

#[test]
fn bgr_idle_and_inversion_act_on_what_is_in_ram() {
    let bench = plain();
    shows_first(bench.send("C 2c; D 83 e0; C 39"), &[RED]);
    shows_first(bench.send("C 36; D 08"), &[BLUE]);
    bench.send("C 21").shows(|x, y| if (x, y) == (0, 0) { [255, 255, 0] } else { LIGHT });
}

#[test]
fn partial_mode_shows_only_its_rows() {
    let bench = plain();
    bench.send("C 21 30; D 00 04 00 09; C 12").shows_where(|_, y| (4..=9).contains(&y));
    bench.send("C 36; D 10").shows_where(|_, y| (150..=155).contains(&y));
    bench.send("C 36; D 00; C 30; D 00 09 00 04").shows_where(|_, y| !(5..9).contains(&y));
    bench.send("C 13").shows(|_, _| LIGHT);
}

#[test]
fn vertical_scrolling_leaves_the_fixed_rows() {
    let bench = plain();
    bench.send("C 2a; D 00 00 00 00; C 2b; D 00 09 00 0a; C 2c").fill(0xff, 4);
    bench.send("C 33; D 00 0a 00 64 00 32; C 37; D 00 0f").shows_dots(&[(0, 9), (0, 105)]);
    bench.send("C 13").shows_dots(&[(0, 9), (0, 10)]);
}

#[test]
fn the_glass_says_why_it_is_blank() {
    plain().send("C 21 28").is_blank(Blank::DisplayOff);
    plain().send("C 21 10").is_blank(Blank::Asleep);
}

#[test]
fn only_the_reset_pin_restores_madctl_and_colmod() {
    let bench = plain();
    let registers = || ["C 0b", "C 0c"].map(|read| bench.send(read).read::<2>()[1]);
    bench.send("C 36; D c8; C 01; W 120000");
    assert_eq!(registers(), [0xc8, 0x05]);
    bench.send("R; W 5000");
    assert_eq!(registers(), [0x00, 0x06]);
}

#[test]
fn id_status_and_ram_read_back_after_a_dummy() {
    let bench = plain();
    assert!(matches!(bench.send("C 04").read(), [_, 0x7c, 0x89, 0xf0]));
    assert!(matches!(bench.send("C 0a").read(), [_, 0x9c]));
    assert!(matches!(
        bench.send("C 21 26; D 04; C 35; D 01; C 36; D 48; C 09").read(),
        [_, 0xa4, 0x53, 0x26, 0xa0]
    ));
    assert!(matches!(
        bench.send("C 3a; D 06; C 2c; D 12 34 ff; C 2e").read(),
        [_, 0x10, 0x34, 0xfc, 0x00]
    ));
}

#[test]
fn a_window_cut_short_keeps_its_old_end() {
    let bench = plain();
    bench.send(&window(4, 0)).send("C 2a; D 00 05; C 2c").fill(0xff, 4);
    bench.broke(Rule::ParameterCount).shows_dots(&[(5, 0), (5, 1)]);
}

#[test]
fn an_early_command_is_lost_only_within_5_ms_of_the_reset_pin() {
    plain().send("R; W 4900; C 11; W 120000; C 29").broke(Rule::TooSoon).is_blank(Blank::Asleep);
    plain().send("R; W 5000; C 11 29 21").broke(Rule::TooSoon).shows(|_, _| LIGHT);
    // As Arduino's TFT library does.
    plain().send("C 01; W 50000; C 11; W 100000; C 29 21").broke(Rule::TooSoon).shows(|_, _| LIGHT);
}

#[test]
fn a_second_wake_needs_its_wait_but_a_second_sleep_does_not() {
    let bench = plain();
    assert_eq!(bench.send("C 11").sim.blank(), None);
    bench.send("W 119000; C 00").broke(Rule::TooSoon);
    bench.send("W 1000; C 10; W 120000; C 10 00").is_blank(Blank::Asleep);
}

#[test]
fn the_self_tests_turn_their_bits_over_at_each_wake() {
    let bench = plain();
    assert!(matches!(bench.send("C 0f").read(), [_, 0xc0]));
    assert!(matches!(bench.send("C 11; W 120000; C 0f").read(), [_, 0x00]));
}

#[test]
fn scrolling_shows_in_the_status_but_not_in_the_image_mode() {
    let bench = plain();
    assert!(matches!(bench.send("C 37; D 00 01; C 09").read(), [_, _, _, 0x84, _]));
    assert!(matches!(bench.send("C 0d").read(), [_, 0x00]));
}

#[test]
fn glass_lit_without_both_gamma_tables_is_noticed_but_breaks_no_rule() {
    let bench = plain();
    assert!(bench.sim.is_lit_without_gamma());
    assert!(bench.send("C e0").fill(0x10, 16).sim.is_lit_without_gamma());
    assert!(!bench.send("C e1").fill(0x10, 16).sim.is_lit_without_gamma());
    assert!(!bench.send("C 01; W 120000; C 11; W 120000").sim.is_lit_without_gamma());
    assert!(bench.send("C 29").sim.is_lit_without_gamma());
    bench.shows(|_, _| DARK);
}

#[test]
fn the_r_takes_a_colour_table() {
    let bench = filled(Module::custom(Chip::St7735r, 128, 160), 0);
    bench.send("C 2d").fill(0x3f, 32).fill(0, 96);
    shows_first(bench.send("C 2c; D 00 1f"), &[RED]);
}

#[test]
fn broken_rules_are_caught() {
    each_breaks(
        plain,
        &[
            ("R; W 4900; C 00", Rule::TooSoon),
            ("C 01; W 119000; C 11", Rule::TooSoon),
            ("C c0; D 02 70; C 00", Rule::ParameterCount),
            ("C c5; D 3c 38", Rule::ParameterCount),
            ("C 2d; D 00; C 00", Rule::ParameterCount),
            ("C 2a; D 00 00 00 80; C 2c", Rule::OutOfRange),
            ("C 3a; D 04", Rule::OutOfRange),
            ("C 33; D 00 00 00 80 00 00", Rule::OutOfRange),
            ("C 37; D 00 a0", Rule::OutOfRange),
            ("C b1; D 01 00 2d", Rule::OutOfRange),
            ("C c0; D a2 02 44", Rule::OutOfRange),
            ("C c1; D c7", Rule::OutOfRange),
            ("C c3; D 32 00", Rule::OutOfRange),
            ("C fc; D 40", Rule::OutOfRange),
            ("C 12 3a; D 06", Rule::WrongMode),
            ("C b6; D 15 02", Rule::UnknownOpcode),
            ("C df; D 00 00 a5", Rule::DangerousOpcode),
            ("C f1; D 04", Rule::DangerousOpcode),
            ("C 2e", Rule::WrongMode),
            ("C 12 37; D 00 00", Rule::WrongMode),
            ("C 2b; D 00 00 00 00; C 37; D 00 01; C 36; D 20; C 2c", Rule::WriteWhileScrolling),
        ],
    );
}

#[test]
fn the_original_chip_has_its_own_panel_commands_and_no_scrolling() {
    let bench = filled(module("tft-128x160-red").with_chip(Chip::St7735), 0xff);
    bench
        .send("C b6; D 15 02; C c0; D 02 70; C c5; D 3c 38; C fc; D 11 15; C 00")
        .shows(|_, _| LIGHT);
    bench.send("C 37; D 00 01").broke(Rule::UnknownOpcode);
}

#[test]
fn the_original_chip_has_limits_of_its_own() {
    let original = || filled(module("tft-128x160-red").with_chip(Chip::St7735), 0);
    each_breaks(
        original,
        &[
            ("W 120000; C 28; W 119000; C 29", Rule::TooSoon),
            ("W 120000; C 28; W 120000; C 29; W 119000; C 28", Rule::TooSoon),
            ("C c5; D 65 38", Rule::OutOfRange),
            ("C c5; D 3c 03", Rule::OutOfRange),
            ("C f0; D 01", Rule::DangerousOpcode),
        ],
    );
    original().send("W 120000; C 29 28").is_blank(Blank::DisplayOff);
}
