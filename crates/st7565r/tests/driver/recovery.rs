//! Requests that are cut short, and chips that are upset.

use dotglass_rig::{
    mono::{Mono, Rig, pattern},
    wiring::module,
};
use dotglass_sim::{Blank, Fault, Rule};
use dotglass_st7565r::{driver::Setting, panels::*, *};

use crate::features::{lcd, lcd_with_icons, with_icons};

fn arrives(setting: impl Setting<Config> + Copy, expected: impl Fn(u32, u32) -> bool) {
    Rig::survives(lcd, |rig| rig.display.set(setting), Rig::flush, &[], expected);
}

#[test]
fn a_cut_setting_arrives_with_the_next_flush() {
    arrives(AllOn(true), |_, _| true);
    arrives(StartLine(33), |x, y| pattern(x, (y + 33) % 64));
    arrives(PowerControl { follower: false, ..PowerControl::INTERNAL }, |_, _| false);
    arrives(Inverted(true), |x, y| !pattern(x, y));
}

#[test]
fn a_cut_setting_that_does_not_show_leaves_the_picture_whole() {
    arrives(Contrast(0x30), pattern);
    arrives(Ratio(6), pattern);
    arrives(Bias::Seventh, pattern);
    arrives(Booster::Times5, pattern);
    arrives(Indicator::Steady, pattern);
    arrives(Indicator::Off, pattern);
}

#[test]
fn cut_icons_arrive_with_the_next_flush() {
    let fresh = || {
        let mut rig = lcd_with_icons();
        rig.set(Icons(&[100]));
        rig
    };
    Rig::survives(
        fresh,
        |rig| rig.display.set(Icons(&[3, 40])),
        Rig::flush,
        &[],
        with_icons(&[3, 40], pattern),
    );
}

#[test]
fn a_cut_recovery_is_done_again_and_does_not_end_sleep() {
    let fresh = || {
        let mut rig = lcd();
        rig.display.sleep(&mut rig.delay).unwrap();
        rig.sim.fail(0, Fault::Before);
        rig.display.set(StartLine(1)).unwrap_err();
        rig
    };
    let mend = |rig: &mut Rig<_, _>| {
        rig.flush();
        assert_eq!(rig.sim.blank(), Some(Blank::Asleep));
        rig.display.wake(&mut rig.delay).unwrap();
    };
    Rig::survives(
        fresh,
        |rig| rig.display.set(Booster::Times4),
        mend,
        &[],
        |x, y| pattern(x, (y + 1) % 64),
    );
}

#[test]
fn reads_that_are_cut_leave_the_picture_whole() {
    let fresh = || Rig::parallel(module("nhd-c12832"), NhdC12832);
    let at = Ram { page: 2, column: 30 };
    Rig::survives(fresh, |rig| rig.display.read_into(at, &mut [0; 2]), Rig::flush, &[], pattern);
    Rig::survives(fresh, |rig| rig.display.read(Status).map(drop), Rig::flush, &[], pattern);
    // Recovery's filler moves the column one byte before the mode ends, which puts it back.
    let (flip, filler) = (Modify::flip(at, 0xFF), [Rule::WrongMode]);
    Rig::survives(
        fresh,
        |rig| rig.display.read_into(flip, &mut [0; 2]),
        Rig::flush,
        &filler,
        pattern,
    );
}

#[test]
fn reinit_after_a_glitch_keeps_the_settings_and_the_icons() {
    let mut rig = lcd_with_icons();
    rig.set(Icons(&[5, 90]));
    rig.set(StartLine(20));
    rig.set(Inverted(true));
    let positive = with_icons(&[5, 90], |x, y| pattern(x, (y + 20) % 64));
    for seed in 0..100 {
        rig.glitch_and_reinit(seed);
        rig.shows(|x, y| !positive(x, y));
    }
    rig.sim.power_cycle();
    rig.glitch_and_reinit(0);
    rig.shows(|x, y| !positive(x, y));
}

#[test]
fn reinit_keeps_the_lamp_test_and_sleep() {
    let mut rig = lcd();
    rig.set(AllOn(true));
    rig.glitch_and_reinit(2);
    rig.shows(|_, _| true);
    rig.set(AllOn(false));
    rig.display.sleep(&mut rig.delay).unwrap();
    rig.glitch_and_reinit(3);
    assert_eq!(rig.sim.blank(), Some(Blank::Asleep));
}

#[test]
fn refresh_mends_a_glitch_on_every_chip() {
    fn mends(name: &str, panel: impl Mono<Chip = Config>) {
        let mut rig = Rig::serial(module(name), panel);
        rig.set(StartLine(20));
        for seed in 0..50 {
            rig.sim.glitch(seed);
            rig.display.refresh().unwrap();
            rig.sim.take_violations();
            rig.shows(|x, y| pattern(x, (y + 20) % 64));
        }
        rig.sim.take_blanks();
        rig.display.refresh().unwrap();
        assert_eq!((rig.sim.take_blanks(), rig.sim.violations()), (0, vec![]));
    }
    mends("htg12864", Htg12864);
    mends("erc12864-st7567", Erc12864St7567);
    mends("lcd-128x64-st7567s", Lcd128x64St7567s);
    mends("mini12864", Mini12864);
}

#[test]
fn refresh_leaves_a_sleeping_display_asleep_and_resume_wakes_it() {
    let mut rig = lcd_with_icons();
    rig.set(Icons(&[5]));
    rig.display.sleep(&mut rig.delay).unwrap();
    rig.display.refresh().unwrap();
    assert_eq!(rig.sim.blank(), Some(Blank::Asleep));
    let builder = St7565r::builder(rig.display.release().0, Htg12864);
    rig.display = builder.resume(&mut rig.delay).unwrap();
    rig.shows(with_icons(&[5], pattern));
}
