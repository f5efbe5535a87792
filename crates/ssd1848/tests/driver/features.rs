//! What each feature does to the glass, and what can be read back.

use dotglass_rig::wiring;
use dotglass_sim::{Blank, block_on};
use dotglass_ssd1848::{panels::Htg9696a, *};

use crate::rig::{self, WHITE, negative_scene, plain_scene, scene_in, scene_rows};

#[test]
fn inversion_shows_the_negative_until_it_is_undone() {
    let (sim, mut lcd) = rig::serial();
    lcd.set_inverted(true).unwrap();
    sim.assert_shows(&negative_scene());
    lcd.set_inverted(false).unwrap();
    sim.assert_shows(&plain_scene());
}

#[test]
fn each_way_of_making_grays_gives_its_levels() {
    let (sim, mut lcd) = rig::serial();
    // What is left of white when so many `parts` of a `whole` are dark.
    let level =
        |parts: u8, whole: u8| (255.0 * (1.0 - f32::from(parts) / f32::from(whole))).round() as u8;
    for (grays, light, dark) in [
        (Grays::PwmCounts { light: 2, dark: 9 }, level(2, 15), level(9, 15)),
        (Grays::Frc25And75, level(1, 4), level(3, 4)),
        (Grays::Frc33And66, level(1, 3), level(2, 3)),
        // Half of 255 lies between two levels, and the simulator takes the darker.
        (Grays::Frc50And75, WHITE / 2, level(3, 4)),
        (Grays::Frc25And50, level(1, 4), WHITE / 2),
        (Grays::Pwm, level(1, 3), level(2, 3)),
    ] {
        lcd.set(grays).unwrap();
        sim.assert_shows(&scene_in([0, dark, light, WHITE]));
    }
}

#[test]
fn partial_display_blanks_the_lines_after_its_end() {
    let (sim, mut lcd) = rig::serial();
    // The simulator counts the lines that come before the glass.
    lcd.set(Partial::UpTo(17 + 39)).unwrap();
    sim.assert_shows(&scene_rows(|y| (y <= 39).then_some(y)));
    lcd.set(Partial::Off).unwrap();
    sim.assert_shows(&plain_scene());
}

#[test]
fn each_scroll_mode_moves_its_part_and_keeps_the_rest() {
    for (mode, top, bottom) in [
        (ScrollMode::Center, 2, 19),
        (ScrollMode::Top, 0, 19),
        (ScrollMode::Bottom, 2, 23),
        (ScrollMode::Whole, 0, 23),
    ] {
        let (sim, mut lcd) = rig::serial();
        lcd.set(ScrollArea { mode, top, bottom, last_moving: bottom }).unwrap();
        lcd.set(ScrollStart(top + 3)).unwrap();
        let mut rows: Vec<u32> = (0..96).collect();
        rows[4 * usize::from(top)..4 * usize::from(bottom + 1)].rotate_left(12);
        sim.assert_shows(&scene_rows(|y| Some(rows[y as usize])));
    }
}

#[test]
fn scrolling_past_the_frame_shows_cleared_ram() {
    let (sim, mut lcd) = rig::serial();
    lcd.set(ScrollStart(20)).unwrap();
    sim.assert_shows(&scene_rows(|y| Some((y + 80) % 130)));
}

#[test]
fn sleep_blanks_the_glass_and_wake_needs_no_flush() {
    let (sim, mut lcd) = rig::serial();
    lcd.sleep(&mut sim.delay()).unwrap();
    assert_eq!(sim.blank(), Some(Blank::Asleep));
    lcd.wake(&mut sim.delay()).unwrap();
    sim.assert_shows(&plain_scene());
    sim.take_traffic();
    lcd.flush().unwrap();
    assert_eq!(sim.traffic().bytes(), 0);
}

#[test]
fn waking_a_stopped_oscillator_restarts_it_and_resends_the_frame() {
    let (sim, mut lcd) = rig::serial();
    lcd.sleep(&mut sim.delay()).unwrap();
    lcd.set(StopOscillator).unwrap();
    lcd.sleep(&mut sim.delay()).unwrap();
    lcd.wake(&mut sim.delay()).unwrap();
    sim.take_traffic();
    lcd.flush().unwrap();
    assert!(sim.traffic().data_bytes >= 25 * 96);
    sim.assert_shows(&plain_scene());
}

#[test]
fn the_glass_needs_both_the_reference_and_the_regulator() {
    let (sim, mut lcd) = rig::serial();
    let on = Supply::internal(Booster::Times6);
    for off in [Supply { reference: false, ..on }, Supply { regulator: false, ..on }] {
        lcd.perform(off, &mut sim.delay()).unwrap();
        assert_eq!(sim.blank(), Some(Blank::SuppliesOff));
        lcd.perform(on, &mut sim.delay()).unwrap();
        sim.assert_shows(&plain_scene());
    }
}

#[test]
fn after_power_off_only_reinit_brings_the_picture_back() {
    let (sim, mut lcd) = rig::serial();
    lcd.perform(PowerOff, &mut sim.delay()).unwrap();
    assert_eq!(sim.blank(), Some(Blank::Asleep));
    assert_eq!(lcd.wake(&mut sim.delay()), Err(Error::NeedsReinit));
    sim.power_cycle();
    lcd.reinit(&mut sim.delay()).unwrap();
    sim.assert_shows(&plain_scene());
}

#[test]
fn ram_reads_back_what_was_flushed() {
    let (sim, mut lcd) = rig::parallel();
    let mut bytes = [0; 26];
    lcd.read_into(Ram { row: 95, column: 0 }, &mut bytes).unwrap();
    // The black border: two unused pixels, 96 dots, two unused pixels, and RAM beyond the frame.
    assert_eq!(bytes[..], [&[0x0F][..], &[0xFF; 23], &[0xF0, 0x00]].concat());
    sim.assert_shows(&plain_scene());
}

#[test]
fn async_calls_set_sleep_wake_and_read() {
    let (sim, builder) = wiring::builder(rig::module(), Htg9696a);
    block_on(async {
        let mut lcd = builder.init_async(&mut sim.delay()).await.unwrap();
        rig::draw_scene(&mut lcd);
        lcd.sleep_async(&mut sim.delay()).await.unwrap();
        lcd.set_async(Inverted(true)).await.unwrap();
        lcd.flush_async().await.unwrap();
        lcd.wake_async(&mut sim.delay()).await.unwrap();
    });
    sim.assert_shows(&negative_scene());

    let (sim, mut lcd) = rig::parallel();
    let mut bytes = [0; 2];
    block_on(lcd.read_into_async(Ram { row: 0, column: 23 }, &mut bytes)).unwrap();
    assert_eq!(bytes, [0xFF, 0xF0]);
    assert_eq!(block_on(lcd.read_async(Status)).unwrap().trim, 0);
    sim.assert_shows(&plain_scene());
}
