//! Requests that are cut short, and chips in any state.

use dotglass_rig::{
    faults::{assert_recovered, everywhere, outlasts},
    wiring,
};
use dotglass_sim::{Blank, Fault, Picture, Sim, Step};
use dotglass_ssd1848::{driver::Setting, panels::Htg9696a, *};

use crate::rig::{self, Lcd, WHITE, negative_scene, plain_scene, scene_in, scene_rows};

/// Fails each operation of `request` with each fault, and hands the display to `check` every time.
fn cut_everywhere<B>(
    (sim, mut lcd): (Sim, Lcd<B>),
    faults: impl Iterator<Item = Fault>,
    request: impl Fn(&mut Lcd<B>) -> bool,
    check: impl Fn(&Sim, &mut Lcd<B>),
) {
    for fault in faults {
        for skip in 0.. {
            if outlasts(&sim, skip, fault, || request(&mut lcd)) {
                break;
            }
            check(&sim, &mut lcd);
        }
    }
}

/// Each command with its data, from the `first` step of the trace on.
fn commands(sim: &Sim, first: usize) -> Vec<Vec<u8>> {
    let mut commands: Vec<Vec<u8>> = Vec::new();
    for (_, step) in sim.trace().steps().skip(first) {
        match (step, commands.last_mut()) {
            (Step::Command(opcodes), _) => {
                commands.extend(opcodes.iter().map(|&opcode| vec![opcode]))
            }
            (Step::Data(bytes), Some(command)) => command.extend(bytes),
            _ => {}
        }
    }
    commands
}

/// Asserts that wherever `setting` is cut, the next flush delivers `command` whole and shows `expected`.
fn survives(setting: impl Setting<Config> + Copy, command: &[u8], expected: &Picture) {
    let request = |lcd: &mut Lcd| lcd.set(setting).is_ok();
    cut_everywhere(rig::serial(), everywhere(4, 5), request, |sim, lcd| {
        // The last step may yet grow, and is no part of the flush.
        let first = sim.trace().steps().count() - 1;
        lcd.flush().unwrap();
        let sent = commands(sim, first);
        assert!(sent.iter().skip_while(|it| **it != [0x25]).any(|it| it == command));
        assert_recovered(sim, expected);
    });
}

#[test]
fn a_cut_analogue_setting_arrives_with_the_next_flush() {
    let scene = plain_scene();
    survives(Contrast(9), &[0x81, 9, 5], &scene);
    survives(Gain::Times4_41, &[0x81, 44, 1], &scene);
    survives(Bias(4), &[0xFB, 9], &scene);
    survives(Compensation::Flat, &[0x82, 0], &scene);
    survives(FrameRate::From56Hz(7), &[0xF2, 0x4E, 0x84], &scene);
    survives(LineInversion::Off, &[0xF2, 0x40, 0x00], &scene);
    let currents = Currents { upper: Current::Times1, ..Config::DEFAULT.currents };
    survives(currents, &[0xF3, 0x82, 0x15, 0x00, 0x81], &scene);
}

#[test]
fn a_cut_change_of_the_picture_shows_after_the_next_flush() {
    survives(Inverted(true), &[0xA7], &negative_scene());
    survives(Grays::Frc25And75, &[0xBC, 2, 0, 3], &scene_in([0, 64, 191, WHITE]));
    survives(Partial::UpTo(17), &[0xA8, 0, 17], &scene_rows(|y| (y == 0).then_some(0)));
    survives(ScrollStart(1), &[0xAB, 1], &scene_rows(|y| Some(y + 4)));
    let area = ScrollArea { bottom: 11, ..ScrollArea::RESET };
    survives(area, &[0xAA, 0, 11, 0, 3], &scene_rows(|y| Some(y % 48)));
}

#[test]
fn a_cut_stop_of_the_oscillator_is_made_good() {
    let (sim, mut lcd) = rig::serial();
    lcd.sleep(&mut sim.delay()).unwrap();
    let request = |lcd: &mut Lcd| lcd.set(StopOscillator).is_ok();
    cut_everywhere((sim, lcd), everywhere(4, 5), request, |sim, lcd| {
        let first = sim.trace().steps().count() - 1;
        lcd.flush().unwrap();
        assert!(commands(sim, first + 1).contains(&vec![0xD2]));
        lcd.wake(&mut sim.delay()).unwrap();
        assert_recovered(sim, &plain_scene());
        lcd.sleep(&mut sim.delay()).unwrap();
    });
}

#[test]
fn a_cut_read_spoils_neither_the_picture_nor_the_next_read() {
    let corner = Ram { row: 0, column: 23 };
    let request =
        |lcd: &mut Lcd<_>| lcd.read(Status).is_ok() && lcd.read_into(corner, &mut [0; 2]).is_ok();
    let faults = [Fault::Before, Fault::After].into_iter();
    cut_everywhere(rig::parallel(), faults, request, |sim, lcd| {
        lcd.flush().unwrap();
        let mut bytes = [0; 2];
        lcd.read_into(corner, &mut bytes).unwrap();
        assert_eq!(bytes, [0xFF, 0xF0]);
        assert_recovered(sim, &plain_scene());
    });
}

#[test]
fn init_without_a_reset_pin_starts_from_any_state() {
    for seed in 0..40 {
        let (sim, builder) = wiring::builder(rig::module(), Htg9696a);
        sim.glitch(seed);
        let mut lcd = builder.init(&mut sim.delay()).unwrap();
        assert_recovered(&sim, &sim.module().blank());
        rig::draw_scene(&mut lcd);
        lcd.flush().unwrap();
        sim.assert_shows(&plain_scene());
    }
}

#[test]
fn reinit_after_a_glitch_keeps_the_settings() {
    let (sim, mut lcd) = rig::serial();
    lcd.set(ScrollStart(2)).unwrap();
    lcd.set(Partial::UpTo(17 + 49)).unwrap();
    for seed in 0..20 {
        sim.glitch(seed);
        lcd.reinit(&mut sim.delay()).unwrap();
        assert_recovered(&sim, &scene_rows(|y| (y < 50).then_some(y + 8)));
    }
}

#[test]
fn reinit_leaves_a_sleeping_display_asleep() {
    let (sim, mut lcd) = rig::serial();
    lcd.sleep(&mut sim.delay()).unwrap();
    lcd.set(StopOscillator).unwrap();
    sim.glitch(1);
    lcd.reinit(&mut sim.delay()).unwrap();
    assert_eq!(sim.blank(), Some(Blank::Asleep));
    assert!(commands(&sim, 0).ends_with(&[vec![0xAE], vec![0x95], vec![0xD2]]));
    lcd.wake(&mut sim.delay()).unwrap();
    assert_recovered(&sim, &plain_scene());
}
