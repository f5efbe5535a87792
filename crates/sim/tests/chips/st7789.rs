use dotglass_sim::{Blank, Interface, Rule, Sim};

use crate::bench::{Bench, DARK, LIGHT, each_breaks, module};

/// Awake, on, inverted and in 16-bit colour, with this window of RAM black.
fn cleared(name: &str, window: &str, pixels: usize) -> Bench {
    let bench = Bench::new(module(name));
    bench.send("C 11; W 120000; C 29 21 3a; D 55").send(window).send("C 2c").fill(0, 2 * pixels);
    bench
}

fn plain() -> Bench {
    cleared("tft-240x320", "", 240 * 320)
}

/// Awake, with RAM as it came.
fn awake() -> Bench {
    let bench = Bench::new(module("tft-240x320"));
    bench.send("C 11; W 120000");
    bench
}

fn window([left, right]: [u16; 2], [top, bottom]: [u16; 2]) -> String {
    let [left, right, top, bottom] =
        [left, right, top, bottom].map(|bound| format!("{:02x} {:02x}", bound >> 8, bound & 0xff));
    format!("C 2a; D {left} {right}; C 2b; D {top} {bottom}")
}

#[test]
fn every_preset_is_upright_under_madctl_00() {
    for (name, x, y, width, height) in [
        ("tft-240x240", 0, 0, 240, 240),
        ("tft-240x320", 0, 0, 240, 320),
        ("tft-135x240", 52, 40, 135, 240),
        ("tft-170x320", 35, 0, 170, 320),
        ("tft-172x320", 34, 0, 172, 320),
        ("tft-240x280", 0, 20, 240, 280),
    ] {
        let glass = window([x, x + width - 1], [y, y + height - 1]);
        cleared(name, &glass, usize::from(width) * usize::from(height))
            .send("C 2c; D f8 00")
            .shows(|x, y| if (x, y) == (0, 0) { [255, 0, 0] } else { DARK });
    }
}

#[test]
fn a_continued_write_stops_at_the_end_of_the_window() {
    let bench = plain();
    bench.send(&window([4, 5], [300, 301])).send("C 2c; D ff ff; C 3c; D 00 00 ff ff");
    bench.send("C 3c; D ff ff 00 00").shows_dots(&[(4, 300), (4, 301), (5, 301)]);
    assert!(matches!(bench.send("C 3a; D 66; C 2e").read(), [_, 0xfc, 0xfc, 0xfc]));
    assert!(matches!(bench.send("C 3e").read(), [_, 0, 0, 0, 0xfc]));
}

#[test]
fn pixels_can_come_low_byte_first_or_in_24_bits() {
    let bench = plain();
    let shows_first = |color| bench.shows(|x, y| if (x, y) == (0, 0) { color } else { DARK });
    bench.send("C b0; D 00 f8; C 2c; D 00 f8");
    shows_first([255, 0, 0]);
    bench.send("C 3a; D 67; C 2c; D 03 00 ff");
    shows_first([0, 0, 255]);
}

#[test]
fn lcm_control_turns_madctl_and_the_inversion_over() {
    let bench = plain();
    bench.send("C c0; D 64; C 2c; D ff ff").shows_dots(&[(239, 319)]);
    bench.send("C c0; D 3c").shows_where(|x, y| (x, y) != (239, 319));
    bench.send("C c0; D 0c; C 2c; D f8 00").shows(|x, y| match (x, y) {
        (0, 0) => [0, 0, 255],
        (239, 319) => LIGHT,
        _ => DARK,
    });
    assert!(matches!(bench.send("C 0b").read(), [_, 0x00]));
}

#[test]
fn gate_control_chooses_the_rows_and_their_order() {
    let bench = plain();
    bench.send("C 2c; D ff ff; C e4; D 27 00 11").shows_dots(&[(0, 319)]);
    bench
        .send("C 20 e4; D 01 02 00")
        .shows_where(|x, y| (16..32).contains(&y) && (x, y) != (0, 16));
}

#[test]
fn the_glass_is_blank_while_the_scan_waits_for_the_rgb_interface() {
    awake().send("C 29 b0; D 01 f0").is_blank(Blank::OscillatorOff);
}

#[test]
fn scrolling_spans_320_rows() {
    let bench = plain();
    bench.send("C 2c; D ff ff; C 33; D 00 00 01 40 00 00; C 37; D 00 03").shows_dots(&[(0, 317)]);
    assert!(matches!(bench.send("C 0d").read(), [_, 0xa0]));
}

#[test]
fn registers_read_back() {
    let bench = awake();
    assert!(matches!(bench.send("C 04").read(), [_, 0x85, 0x85, 0x52]));
    assert!(matches!(bench.send("C c1; D 01 02 03; C db").read(), [_, 0x02]));
    assert!(matches!(bench.send("C 3a; D 55; C 0c").read(), [_, 0x55]));
    assert!(matches!(bench.send("C 51; D 80; C 5e; D 10; C 52").read(), [_, 0x80]));
    assert!(matches!(bench.send("C 5f").read(), [_, 0x10]));
    assert!(matches!(bench.send("C 44; D 00 10; C 0e").read(), [_, 0x80]));
    assert!(matches!(bench.send("C 35; D 01; C 0e").read(), [_, 0x80]));
    assert!(matches!(bench.send("C 34 35; D 01; C 0e").read(), [_, 0xc0]));
    assert!(matches!(bench.send("C 55; D 92; C 56").read(), [_, 0x02]));
    assert!(matches!(bench.send("C 26; D 08; C 26; D 06; C 0d").read(), [_, 0x03]));
    assert!(matches!(bench.send("C 01; W 5000; C 52").read(), [_, 0x00]));
}

#[test]
fn the_scan_takes_49_us_a_line() {
    let bench = Bench::new(module("tft-240x320"));
    assert!(matches!(bench.send("C 11; W 14700; C 45").read(), [_, 0x01, 0x2c]));
}

#[test]
fn the_waits_are_shorter_than_the_st7735s() {
    let bench = awake();
    bench.send("C 11; W 5000; C 10; W 5000; C 11; W 5000; C 01; W 5000; C 11; W 5000; C 29");
    assert_eq!((bench.sim.blank(), bench.sim.violations()), (None, vec![]));
}

#[test]
fn gamma_has_14_entries() {
    let bench = awake();
    assert!(bench.send("C 29 e0").fill(0, 14).sim.is_lit_without_gamma());
    assert!(!bench.send("C e1").fill(0, 14).sim.is_lit_without_gamma());
    bench.send("C e2").fill(0, 64).send("C 00");
    assert_eq!(bench.sim.violations(), []);
}

#[test]
fn there_is_no_6800_bus() {
    assert!(Sim::named("tft-240x240", Interface::M6800).is_err());
}

#[test]
fn broken_rules_are_caught() {
    each_breaks(
        awake,
        &[
            ("R; W 4900; C 00", Rule::TooSoon),
            ("R; W 119000; C 11", Rule::TooSoon),
            ("C 01; W 4900; C 00", Rule::TooSoon),
            ("C 11; W 4900; C 00", Rule::TooSoon),
            ("C 10; W 4900; C 00", Rule::TooSoon),
            ("C 10; W 5000; C 01; W 119000; C 11", Rule::TooSoon),
            ("C 10; W 5000; C 11; W 119000; C 10", Rule::TooSoon),
            ("C c2; D 01; C 00", Rule::ParameterCount),
            ("C e3; D 00; C 00", Rule::ParameterCount),
            ("C 2a; D 00 00 00 f0; C 2c", Rule::OutOfRange),
            ("C 2b; D 00 00 01 40", Rule::OutOfRange),
            ("C 33; D 00 00 00 f0 00 00", Rule::OutOfRange),
            ("C b2; D 0c 00 00 33 33", Rule::OutOfRange),
            ("C b2; D 0c 0c 00 33 03", Rule::OutOfRange),
            ("C c3; D 28", Rule::OutOfRange),
            ("C d0; D a4 e1", Rule::OutOfRange),
            ("C e4; D 28 00 10", Rule::OutOfRange),
            ("C 2d", Rule::UnknownOpcode),
            ("C b4", Rule::UnknownOpcode),
            ("C fe", Rule::DangerousOpcode),
            ("C 2c 2a; D 00 00 00 01; C 3c", Rule::WrongMode),
            ("C b0; D 10 f0; C 2c; D 00 00", Rule::WrongMode),
        ],
    );
}
