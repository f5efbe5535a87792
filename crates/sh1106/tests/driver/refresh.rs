//! Mending a display without a blink, and taking over one that is lit.

use dotglass_rig::{
    mono::{Rig, pattern},
    wiring::serial,
};
use dotglass_sh1106::{Sh1106, panels::Oled128x64};
use dotglass_sim::Blank;

use crate::{features::oled, recovery::PADDING};

#[test]
fn a_refresh_mends_a_glitch_that_spares_the_pump_and_does_not_blink() {
    let mut rig = oled();
    let mut mended = 0;
    for seed in 0..100 {
        rig.sim.glitch(seed);
        rig.display.refresh().unwrap();
        match rig.sim.blank() {
            Some(Blank::NoChargePump) => rig.display.reinit(&mut rig.delay).unwrap(),
            _ => mended += 1,
        }
        rig.sim.take_violations();
        rig.shows(pattern);
    }
    assert!(mended > 25, "{mended}");
    rig.sim.take_blanks();
    rig.display.refresh().unwrap();
    rig.shows(pattern);
    assert_eq!(rig.sim.take_blanks(), 0);
}

#[test]
fn a_stopped_pump_takes_a_reinit() {
    let mut rig = oled();
    rig.display.send_raw(0xAE, &[0xAD, 0x8A]).unwrap();
    rig.display.refresh().unwrap();
    assert!(rig.sim.blank().is_some());
    rig.display.reinit(&mut rig.delay).unwrap();
    rig.shows(pattern);
}

#[test]
fn a_cut_refresh_is_finished_by_the_next_flush() {
    Rig::survives(oled, |rig| rig.display.refresh(), Rig::flush, PADDING, pattern);
}

#[test]
fn a_resume_keeps_the_picture_until_the_first_flush_and_lights_a_chip_that_slept() {
    for asleep in [false, true] {
        let mut rig = oled();
        if asleep {
            rig.display.sleep(&mut rig.delay).unwrap();
        }
        rig.sim.take_blanks();
        rig.display = Sh1106::builder(serial(&rig.sim), Oled128x64).resume(&mut rig.delay).unwrap();
        rig.shows(pattern);
        rig.flush();
        rig.shows(|_, _| false);
        assert_eq!(rig.sim.take_blanks(), 0);
    }
}
