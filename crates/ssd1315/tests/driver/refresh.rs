//! Mending a display without a blink.

use dotglass_rig::{
    mono::{Mono, Rig, pattern},
    wiring::module,
};
use dotglass_ssd1315::{panels::*, *};

use crate::features::{FRAME, oled};

fn assert_mends_glitches(name: &str, panel: impl Mono) {
    let mut rig = Rig::serial(module(name), panel);
    for seed in 0..100 {
        rig.sim.glitch(seed);
        rig.sim.advance(10 * FRAME);
        rig.display.refresh().unwrap();
        rig.sim.take_violations();
        rig.shows(pattern);
    }
    rig.sim.take_blanks();
    rig.display.refresh().unwrap();
    rig.shows(pattern);
    assert_eq!(rig.sim.take_blanks(), 0);
}

#[test]
fn a_refresh_mends_a_glitch_and_does_not_blink() {
    assert_mends_glitches("htm-oled096", HtmOled096);
    assert_mends_glitches("oled-128x64-ssd1306b", Oled128x64Ssd1306b);
    assert_mends_glitches("oled-128x64-ssd1309", Oled128x64Ssd1309);
    assert_mends_glitches("oled-128x32", Oled128x32);
    assert_mends_glitches("oled-64x48", Oled64x48);
}

#[test]
fn a_refresh_mends_what_stray_commands_did() {
    let mut rig = oled();
    let scroll = [0x29, 1, 0, 7, 7, 1, 0, 0x7F, 0x2F];
    for noise in [&[0xAE][..], &[0x8D, 0x10], &[0x23, 0x20], &[0x29], &[0xA3, 8, 8], &scroll] {
        rig.display.send_raw(noise[0], &noise[1..]).unwrap();
        rig.sim.advance(200 * FRAME);
        rig.display.refresh().unwrap();
        rig.sim.advance(20 * FRAME);
        rig.sim.take_violations();
        rig.shows(pattern);
    }
}

#[test]
fn a_refresh_gets_past_a_stray_lock_and_keeps_one_that_was_asked_for() {
    let mut rig = Rig::serial(module("oled-128x64-ssd1309"), Oled128x64Ssd1309);
    rig.display.send_raw(0xAE, &[0xFD, 0x16]).unwrap();
    rig.display.refresh().unwrap();
    rig.sim.take_violations();
    rig.set(Lock(true));
    rig.display.refresh().unwrap();
    rig.shows(pattern);
    rig.display.send_raw(0xAE, &[]).unwrap();
    assert_eq!(rig.sim.blank(), None);
}
