//! The models under arbitrary bytes, on arbitrary glass.

use std::collections::HashSet;

use dotglass_sim::{Chip, Module, replay};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::bench::{Bench, module};

const CHIPS: [Chip; 18] = [
    Chip::Ssd1315,
    Chip::Ssd1306,
    Chip::St7565r,
    Chip::St7567,
    Chip::Uc1701,
    Chip::St7735,
    Chip::St7735r,
    Chip::St7735s,
    Chip::T6963c,
    Chip::Ra6963,
    Chip::Ssd1848,
    Chip::Ssd1325,
    Chip::Ssd1327,
    Chip::Ssd1306b,
    Chip::Ssd1309,
    Chip::Sh1106,
    Chip::St7567s,
    Chip::St7789,
];

/// Switches the glass on, since blank glass would hide a fault in the mapping.
fn wake(chip: Chip) -> &'static str {
    match chip.family() {
        Chip::Ssd1315 => "C e3 e3 e3 e3 e3 e3 e3 fd 12 8d 14 af",
        Chip::St7565r => "C e3 2f af",
        Chip::St7735 | Chip::St7789 => "W 120000; C 11; W 120000; C 29",
        Chip::T6963c => "C b2 9e",
        Chip::Ssd1848 => "C fb 02 d1 94; W 5000; C af 20; D 07",
        _ => "C af a4",
    }
}

/// Mostly small values, which are the ones that a chip takes as valid parameters.
fn parameters() -> impl Strategy<Value = Vec<u8>> {
    prop::collection::vec(prop_oneof![Just(0), 0..8u8, any::<u8>()], 0..9)
}

proptest! {
    #![proptest_config(Config { cases: 16, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_model_panics(
        [width, height, segment, common, columns, rows] in prop::array::uniform6(0..200u16),
        (mirrored, fs_high) in any::<(bool, bool)>(),
        commands in prop::collection::vec((any::<u8>(), parameters(), 0..64u8), 600),
    ) {
        for chip in CHIPS {
            let bench = Bench::new(
                Module::custom(chip, width, height)
                    .with_offset(segment / 4, common / 4)
                    .with_mirrors(mirrored, !mirrored)
                    .with_ram(columns, rows)
                    .with_external_ram(usize::from(columns * rows))
                    .with_fs_high(fs_high),
            );
            for (opcode, parameters, choice) in &commands {
                bench.write(true, &[*opcode]);
                bench.write(choice % 4 == 0, parameters);
                match choice {
                    0..4 => _ = (bench.status(), bench.read::<5>()),
                    4..24 => _ = bench.send("W 130000"),
                    24 => prop_assert_eq!(bench.send(wake(chip)).sim.picture().width(), width.into()),
                    _ => {}
                }
            }
        }
    }
}

#[test]
fn ram_starts_as_garbage_that_a_reset_keeps() {
    for chip in CHIPS {
        let bench = Bench::new(Module::custom(chip, 64, 32));
        let picture = || bench.send("R; W 120000").send(wake(chip)).sim.picture();
        let first = picture();
        assert!(first.pixels().iter().any(|&pixel| pixel != first.pixel(0, 0)), "{chip}");
        assert_eq!(picture(), first, "{chip}");
        bench.sim.power_cycle();
        assert_ne!(picture(), first, "{chip}");
    }
}

#[test]
fn a_glitch_upsets_the_registers_but_not_the_ram() {
    for chip in CHIPS {
        let bench = Bench::new(Module::custom(chip, 64, 32));
        let before = bench.send(wake(chip)).sim.picture();
        let glitched = |seed| {
            bench.sim.glitch(seed);
            bench.send(wake(chip)).sim.picture()
        };
        assert!((0..16).map(glitched).collect::<HashSet<_>>().len() > 2, "{chip}");
        bench.send("R; W 120000");
        if chip.family() == Chip::T6963c {
            // Its reset keeps these registers.
            for opcode in ["21", "22", "40", "41", "42", "43"] {
                bench.send(&format!("D 00 00; C {opcode}"));
            }
            bench.send("C 80 a0");
        }
        assert_eq!(bench.send(wake(chip)).sim.picture(), before, "{chip}");
    }
}

#[test]
fn violations_past_the_first_thousand_are_only_counted() {
    let outcome = replay(&"C ff\n".repeat(1500).parse().unwrap(), &module("htm-oled096"));
    assert_eq!((outcome.violations.len(), outcome.violation_count), (1000, 1500));
}
