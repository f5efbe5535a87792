//! Mending a display without a blink, and taking over one that is lit.

use dotglass_rig::wiring::serial;
use dotglass_sim::{Blank, Line};
use dotglass_ssd1325::{
    Display,
    panels::{Grove96x96, Nhd2712864},
    ssd1327::{Lock, Regulator},
};

use crate::rig::{Preset, assert_levels, level, lit};

fn assert_mends_glitches<P: Preset>() {
    let (sim, mut display) = lit::<P>();
    for seed in 0..24 {
        sim.glitch(seed);
        display.refresh().unwrap();
        sim.take_violations();
        assert_levels(&sim, level);
    }
    sim.take_blanks();
    display.refresh().unwrap();
    assert_levels(&sim, level);
    assert_eq!(sim.take_blanks(), 0);
}

#[test]
fn a_refresh_mends_a_glitch_and_does_not_blink() {
    assert_mends_glitches::<Nhd2712864>();
    assert_mends_glitches::<Grove96x96>();
}

#[test]
fn a_refresh_mends_what_stray_commands_did() {
    let (sim, mut display) = lit::<Grove96x96>();
    let scroll = [0x26, 0, 0, 7, 95, 0, 63, 0, 0x2F];
    for noise in [&[0xAE][..], &[0xFD, 0x16], &[0xFD], &[0xAB, 0x00], &[0xAB], &[0xB8], &scroll] {
        display.send_raw(noise[0], &noise[1..]).unwrap();
        sim.advance(10 * Grove96x96::FRAME_TIME);
        display.refresh().unwrap();
        sim.advance(10 * Grove96x96::FRAME_TIME);
        sim.take_violations();
        assert_levels(&sim, level);
    }
}

#[test]
fn a_refresh_keeps_the_sleep_and_the_lock() {
    let (sim, mut display) = lit::<Grove96x96>();
    display.sleep(&mut sim.delay()).unwrap();
    display.send_raw(0xAF, &[]).unwrap();
    display.set(Lock(true)).unwrap();
    display.refresh().unwrap();
    assert_eq!(sim.violations(), []);
    display.send_raw(0xAF, &[]).unwrap();
    assert_eq!(sim.blank(), Some(Blank::DisplayOff));
}

#[test]
fn a_resume_lights_a_chip_that_was_left_in_deep_sleep() {
    let (sim, mut display) = lit::<Grove96x96>();
    display.sleep(&mut sim.delay()).unwrap();
    display.perform(Regulator::Off, &mut sim.delay()).unwrap();
    let builder = Display::builder(serial(&sim), Grove96x96).reset_pin(sim.pin(Line::Reset));
    builder.resume(&mut sim.delay()).unwrap();
    assert_levels(&sim, level);
}
