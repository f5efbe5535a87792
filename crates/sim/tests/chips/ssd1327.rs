use dotglass_sim::{Blank, Interface, Line, Module, Rule, Sim, replay};
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;

use crate::bench::{Bench, DARK, LIGHT, each_breaks, module};

fn cleared(module: Module, settings: &str) -> Bench {
    let bench = Bench::new(module);
    bench.send("W 300000").fill(0, 64 * 128).send("C af").send(settings);
    bench
}

fn ssd1327() -> Bench {
    cleared(module("oled-128x128"), "C a0 51")
}

#[test]
fn every_preset_works_both_ways_up() {
    for (name, settings, dot) in [
        ("grove-96x96", "C a8 5f a2 60 a0 42 15 08 37", (0, 0)),
        ("grove-96x96", "C a8 5f a2 20 a0 51 15 08 37", (95, 95)),
        ("oled-128x128", "C a0 51", (0, 0)),
        ("oled-128x128", "C a0 42", (127, 127)),
    ] {
        cleared(module(name), settings).send("D f0").shows_dots(&[dot]);
    }
    ssd1327().send("C a0 11 75 01 01; D f0").shows_dots(&[(0, 2)]);
}

#[test]
fn the_grays_are_evenly_spaced_but_the_linear_table_leaves_level_1_dark() {
    let ramp = |first| {
        move |x, y| if y == 0 && (first..16).contains(&x) { [17 * x as u8; 3] } else { DARK }
    };
    let bench = ssd1327();
    bench.send("D 01 23 45 67 89 ab cd ef").shows(ramp(2));
    bench.send("C b8 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f").shows(ramp(1));
    bench.send("C b9").shows(ramp(2));
}

#[test]
fn the_longest_pulse_must_exceed_both_phases() {
    let table = "C b8 00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e";
    ssd1327().send(table).send("C b1 76; D f0").shows_dots(&[(0, 0)]);
    ssd1327().send(table).send("C b1 77; D f0").broke(Rule::OutOfRange);
    ssd1327().send(table).send("C b1 ff af").broke(Rule::OutOfRange);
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
fn scrolling_keeps_time_with_the_frame() {
    // 41 clocks a row, 128 rows, 595 kHz: two frames take 17,640 microseconds.
    ssd1327().send("D f0; C 26 00 00 07 7f 00 3f 00 2f; W 177000").shows_dots(&[(20, 0)]);
    ssd1327().send("D f0; C b3 01 27 00 00 07 7f 00 3f 00 2f; W 177000").shows_dots(&[(118, 0)]);
}

#[test]
fn a_locked_chip_hears_only_the_unlock() {
    ssd1327().send("C fd 16 ae; D ff; C fd 12; D f0").broke(Rule::WrongMode).shows_dots(&[(0, 0)]);
}

#[test]
fn without_its_regulator_the_chip_keeps_its_ram_out_of_reach() {
    let bench = ssd1327();
    bench.send("D f0; C ab 00").is_blank(Blank::SuppliesOff);
    bench.send("D ff; C ab 01").broke(Rule::WrongMode).shows_dots(&[(0, 0)]);
    let supplied = module("oled-128x128").with_external_supply(true);
    cleared(supplied, "C a0 51 ab 00; D f0").shows_dots(&[(0, 0)]);
}

#[test]
fn the_idle_commands_and_a_floating_gpio_are_taken() {
    ssd1327().send("C 84 85 86 b2 bb b5 00 b5 01; D f0").shows_dots(&[(0, 0)]);
}

#[test]
fn ram_reads_back_after_a_dummy() {
    assert!(matches!(ssd1327().send("D 12 34; C 15 00 3f").read(), [_, 0x12, 0x34]));
}

#[test]
fn an_early_first_command_is_reported_once_and_obeyed() {
    let bench = Bench::new(module("oled-128x128"));
    assert_eq!(bench.send("W 299000; C af a5").sim.violations().len(), 1);
    bench.broke(Rule::TooSoon).shows(|_, _| LIGHT);
    let recorded = replay(&"W 1000\nC af".parse().unwrap(), &module("oled-128x128"));
    assert_eq!(recorded.violations, []);
}

#[test]
fn spi_runs_at_6_25_mhz_at_most() {
    for (hertz, rule) in [(6_250_000, None), (6_300_000, Some(Rule::Timing))] {
        let sim = Sim::named("oled-128x128", Interface::Spi4).unwrap();
        sim.advance(std::time::Duration::from_millis(300));
        sim.set_spi_clock(hertz);
        sim.pin(Line::Dc).set_low().unwrap();
        sim.spi_device().write(&[0xAE]).unwrap();
        assert_eq!(sim.violations().first().map(|violation| violation.rule), rule);
    }
}

#[test]
fn broken_rules_are_caught() {
    each_breaks(
        ssd1327,
        &[
            ("C 24", Rule::UnknownOpcode),
            ("C e3", Rule::UnknownOpcode),
            ("C b8 01 02 03 04 05 06 07 08; D 00", Rule::ParameterCount),
            ("C b8 01 01 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f", Rule::OutOfRange),
            ("C a0 59", Rule::OutOfRange),
            ("C b5 04", Rule::OutOfRange),
            ("C bc 10", Rule::OutOfRange),
            ("C be 0f", Rule::OutOfRange),
            ("C d5 02", Rule::OutOfRange),
            ("C 26 00 00 07 7f 00 3f ff", Rule::OutOfRange),
        ],
    );
}
