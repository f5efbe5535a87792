//! Mending a display without a blink, and taking over one that is lit.

use std::time::Duration;

use dotglass_rig::wiring::serial;
use dotglass_sim::{Blank, Rule};
use dotglass_ssd1848::{panels::Htg9696a, *};

use crate::rig::{self, plain_scene};

/// The time until a chip that was woken listens again.
const WAKE: Duration = Duration::from_millis(5);

#[test]
fn a_refresh_mends_a_glitch_and_does_not_blink() {
    let (sim, mut lcd) = rig::serial();
    for seed in 0..60 {
        sim.glitch(seed);
        lcd.refresh().unwrap();
        assert_eq!(sim.blank(), None);
        // The chip misses a frame that follows its wake, and takes the next.
        if sim.violations().iter().any(|broken| broken.rule == Rule::TooSoon) {
            sim.advance(WAKE);
            lcd.refresh().unwrap();
        }
        sim.take_violations();
        sim.assert_shows(&plain_scene());
    }
    sim.take_blanks();
    lcd.refresh().unwrap();
    sim.assert_shows(&plain_scene());
    assert_eq!(sim.take_blanks(), 0);
}

#[test]
fn a_refresh_mends_what_stray_commands_did() {
    let (sim, mut lcd) = rig::serial();
    for noise in [&[0xAE][..], &[0x95], &[0xD2], &[0xFB, 0x82], &[0xFB], &[0xF7, 0, 0x0E, 0x41]] {
        lcd.send_raw(noise[0], &noise[1..]).unwrap();
        lcd.refresh().unwrap();
        sim.advance(WAKE);
        sim.take_violations();
        sim.assert_shows(&plain_scene());
    }
}

#[test]
fn a_refresh_leaves_a_sleeping_display_asleep() {
    let (sim, mut lcd) = rig::serial();
    lcd.sleep(&mut sim.delay()).unwrap();
    lcd.refresh().unwrap();
    assert_eq!((sim.blank(), sim.violations()), (Some(Blank::Asleep), vec![]));
}

#[test]
fn a_resume_keeps_the_picture_until_the_first_flush_and_lights_a_chip_that_slept() {
    for asleep in [false, true] {
        let (sim, mut lcd) = rig::serial();
        if asleep {
            lcd.sleep(&mut sim.delay()).unwrap();
            lcd.set(StopOscillator).unwrap();
        }
        sim.take_blanks();
        let mut lcd = Ssd1848::builder(serial(&sim), Htg9696a).resume(&mut sim.delay()).unwrap();
        sim.assert_shows(&plain_scene());
        lcd.flush().unwrap();
        sim.assert_shows(&sim.module().blank());
        assert_eq!(sim.take_blanks(), 0);
    }
}
