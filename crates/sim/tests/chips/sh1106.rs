use dotglass_sim::{Blank, Module, Rule};

use crate::bench::{Bench, DARK, LIGHT, each_breaks, module};

const NAME: &str = "oled-128x64-sh1106";

/// Upright and on, with a dot at (5, 10).
fn dotted_on(module: Module) -> Bench {
    let bench = Bench::new(module);
    for page in 0..8 {
        bench.send(&format!("C b{page} 00 10")).fill(0, 132);
    }
    bench.send("C a1 c8 af b1 07 10; D 04");
    bench
}

fn dotted() -> Bench {
    dotted_on(module(NAME))
}

#[test]
fn the_glass_shows_columns_2_to_129() {
    let bench = dotted();
    bench.send("C b0 00 10; D ff ff 01; C b7 18 01; D 80 ff ff");
    bench.shows_dots(&[(5, 10), (0, 0), (127, 63)]);
}

#[test]
fn the_scan_settings_move_the_picture_at_once() {
    for (script, dot) in [
        ("C a0", (122, 10)),
        ("C c7", (5, 53)),
        ("C 43", (5, 7)),
        ("C d3 04", (5, 6)),
        ("C a8 0b", (5, 62)),
        ("C da 02", (5, 20)),
        ("C 30 33 81 00 d5 50 d9 22 db ff e3 ee af", (5, 10)),
    ] {
        dotted().send(script).shows_dots(&[dot]);
    }
    let bench = dotted();
    bench.send("C a7").shows_where(|x, y| (x, y) != (5, 10));
    bench.send("C a5").shows(|_, _| LIGHT);
}

#[test]
fn the_converter_starts_with_the_display() {
    let bench = dotted();
    bench.send("C ae ad 8a").is_blank(Blank::DisplayOff);
    bench.send("C af").is_blank(Blank::NoChargePump);
    bench.send("C ad 8b").broke(Rule::WrongMode).is_blank(Blank::NoChargePump);
    bench.send("C af").shows_dots(&[(5, 10)]);
    let supplied = dotted_on(module(NAME).with_external_supply(true));
    supplied.send("C ae ad 8a af").shows_dots(&[(5, 10)]);
}

#[test]
fn reads_give_the_status_and_the_ram_after_a_dummy() {
    let bench = dotted();
    assert!(matches!(bench.send("C 07").read(), [_, 0x04, 0x00]));
    assert_eq!((bench.status(), bench.send("C ae").status()), (0x00, 0x40));
    assert_eq!(bench.send("R").status(), 0xC0);
}

#[test]
fn read_modify_write_moves_on_with_writes_only_and_then_returns() {
    let bench = dotted();
    assert!(matches!(bench.send("C 07 e0").read(), [_, 0x04, 0x04]));
    assert!(matches!(bench.send("D 05").read(), [_, 0x00]));
    bench.send("D 01; C ee; D 02").shows_dots(&[(5, 9), (6, 8)]);
}

#[test]
fn an_ssd1306s_frame_fills_one_page_and_leaves_the_rest_as_noise() {
    let bench = Bench::new(module(NAME));
    let noise = bench.send("C a1 c8 af").sim.picture();
    // The parameters act as commands: 7F is start line 63, and 07 is column 7.
    bench.send("C 20 00 21 00 7f 22 00 07").broke(Rule::UnknownOpcode);
    assert_eq!(bench.fill(0, 1024).sim.violations().len(), 1);
    bench.broke(Rule::OutOfRange).shows(|x, y| match (x, y) {
        (5.., 1..=8) => DARK,
        _ => noise.pixel(x, (y + 63) % 64),
    });
}

#[test]
fn broken_rules_are_caught() {
    each_breaks(
        dotted,
        &[
            ("R; C af", Rule::TooSoon),
            ("C 81; D 00", Rule::ParameterCount),
            ("C 18 04; D 00", Rule::OutOfRange),
            ("C 18 03; D 00 00", Rule::OutOfRange),
            ("C ae ad 30", Rule::OutOfRange),
            ("C d9 20", Rule::OutOfRange),
            ("C da 32", Rule::OutOfRange),
            ("C 8d", Rule::UnknownOpcode),
            ("C 2e", Rule::UnknownOpcode),
            ("C b8", Rule::UnknownOpcode),
            ("C ad 8b", Rule::WrongMode),
        ],
    );
}

#[test]
fn an_i2c_read_is_in_the_state_of_the_last_control_byte() {
    use embedded_hal::i2c::I2c;

    let sim = dotglass_sim::Sim::named("oled-128x64-sh1106", dotglass_sim::Interface::I2c).unwrap();
    let (mut i2c, mut status, mut ram) = (sim.i2c(), [0], [0; 3]);
    i2c.write_read(0x3c, &[0x00], &mut status).unwrap();
    assert_eq!(status, [0x40], "the display is off");

    i2c.write(0x3c, &[0x00, 0xb2, 0x10, 0x05]).unwrap();
    i2c.write(0x3c, &[0x40, 0x12, 0x34]).unwrap();
    i2c.write(0x3c, &[0x80, 0x05, 0x40]).unwrap();
    i2c.read(0x3c, &mut ram).unwrap();
    assert_eq!(ram[1..], [0x12, 0x34], "after a dummy byte");
    assert!(i2c.read(0x3d, &mut status).is_err());
    assert_eq!(sim.violations(), []);
}
