//! Requests that are cut short, and chips that are upset.

use dotglass_rig::{
    mono::{Rig, pattern},
    wiring::module,
};
use dotglass_sim::{Blank, Rule};
use dotglass_ssd1315::{driver::Setting, panels::*, *};

use crate::features::{FRAME, oled};

/// No byte is both harmless as an opcode and valid as every parameter, so the NOP that completes a
/// cut command may be out of range for it, until recovery sends the register again.
const PADDING: &[Rule] = &[Rule::OutOfRange];

fn arrives(setting: impl Setting<Config> + Copy, expected: impl Fn(u32, u32) -> bool) {
    Rig::survives(oled, |rig| rig.display.set(setting), Rig::flush, PADDING, expected);
}

#[test]
fn a_cut_setting_of_the_picture_arrives_with_the_next_flush() {
    arrives(Inverted(true), |x, y| !pattern(x, y));
    arrives(AllOn(true), |_, _| true);
    arrives(StartLine(9), |x, y| pattern(x, (y + 9) % 64));
    arrives(DisplayOffset(9), |x, y| pattern(x, (y + 9) % 64));
    arrives(Zoom(true), |x, y| pattern(x, y / 2));
}

#[test]
fn a_cut_setting_of_the_drive_leaves_the_picture_whole() {
    arrives(Contrast(0x20), pattern);
    arrives(ChargePump::Volts9, pattern);
    arrives(Iref::Internal30uA, pattern);
    arrives(Clock { oscillator: 15, divider: 2 }, pattern);
    arrives(Precharge { phase1: 1, phase2: 15 }, pattern);
    arrives(Vcomh::Percent83, pattern);
    arrives(Fade::Off, pattern);
}

#[test]
fn a_cut_scroll_starts_with_the_next_setting() {
    Rig::survives(
        oled,
        |rig| rig.display.set(Scroll::diagonal(Side::Left, 1, 2)),
        |rig| {
            rig.set(Contrast(0x20));
            rig.sim.advance(7 * FRAME);
        },
        PADDING,
        |x, y| pattern((x + 3) % 128, (y + 3) % 64),
    );
}

#[test]
fn a_cut_stop_ends_the_scroll_with_the_next_flush() {
    let scrolling = || {
        let mut rig = oled();
        rig.set(Scroll::diagonal(Side::Left, 1, 2).rows(8, 40));
        rig.sim.advance(7 * FRAME);
        rig
    };
    let mend = |rig: &mut Rig<_, _>| {
        rig.flush();
        rig.sim.advance(7 * FRAME);
    };
    Rig::survives(scrolling, |rig| rig.display.set(StopScroll), mend, PADDING, pattern);
}

#[test]
fn a_cut_recovery_is_done_again() {
    let out_of_step = || {
        let mut rig = oled();
        rig.sim.fail(0, dotglass_sim::Fault::Before);
        rig.display.set_inverted(true).unwrap_err();
        rig
    };
    let negative = |x, y| !pattern(x, y);
    Rig::survives(out_of_step, |rig| rig.display.set_contrast(9), Rig::flush, PADDING, negative);
}

#[test]
fn reinit_waits_for_a_one_column_scroll_that_was_cut() {
    Rig::survives(
        oled,
        |rig| rig.display.perform(ScrollOnce(Side::Left, Area::ALL), &mut rig.delay),
        |rig| rig.display.reinit(&mut rig.delay).unwrap(),
        PADDING,
        pattern,
    );
}

#[test]
fn reinit_outlasts_a_one_column_scroll_left_waiting_at_the_slowest_clock() {
    let mut rig = oled();
    rig.display.send_raw(0xD5, &[0x8F]).unwrap();
    rig.display.send_raw(0x2C, &[0x00, 0, 0x01, 7]).unwrap();
    rig.display.reinit(&mut rig.delay).unwrap();
    rig.sim.take_violations();
    rig.shows(pattern);
}

#[test]
fn a_cut_read_leaves_the_picture_whole() {
    let fresh = || Rig::parallel(module("oled-96x16"), Oled96x16);
    let at = Ram { page: 1, column: 70 };
    Rig::survives(fresh, |rig| rig.display.read(Status).map(drop), Rig::flush, &[], pattern);
    Rig::survives(fresh, |rig| rig.display.read_into(at, &mut [0; 2]), Rig::flush, &[], pattern);
}

#[test]
fn reinit_after_a_glitch_keeps_the_settings() {
    let mut rig = oled();
    rig.set(Inverted(true));
    rig.set(StartLine(7));
    rig.set(Zoom(true));
    for seed in 0..200 {
        rig.glitch_and_reinit(seed);
        rig.shows(|x, y| !pattern(x, y / 2 + 7));
    }
}

#[test]
fn reinit_keeps_a_display_asleep_and_a_scroll_going() {
    let mut rig = oled();
    rig.set(Scroll::horizontal(Side::Left, 128));
    rig.display.sleep(&mut rig.delay).unwrap();
    rig.glitch_and_reinit(1);
    assert_eq!(rig.sim.blank(), Some(Blank::DisplayOff));
    rig.display.wake(&mut rig.delay).unwrap();
    rig.sim.advance(128 * FRAME);
    rig.shows(|x, y| pattern((x + 1) % 128, y));
}
