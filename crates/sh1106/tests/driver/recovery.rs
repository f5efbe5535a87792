//! Requests that are cut short, and chips that are upset.

use dotglass_rig::mono::{Rig, pattern};
use dotglass_sh1106::{driver::Setting, *};
use dotglass_sim::{Blank, Rule};

use crate::features::oled;

/// The NOP that completes a cut command may be out of range for it, until the register is sent again.
const PADDING: &[Rule] = &[Rule::OutOfRange];

fn arrives(setting: impl Setting<Config> + Copy, expected: impl Fn(u32, u32) -> bool) {
    Rig::survives(oled, |rig| rig.display.set(setting), Rig::flush, PADDING, expected);
}

#[test]
fn a_cut_setting_arrives_with_the_next_flush() {
    arrives(Inverted(true), |x, y| !pattern(x, y));
    arrives(StartLine(9), |x, y| pattern(x, (y + 9) % 64));
    arrives(DisplayOffset(9), |x, y| pattern(x, (y + 9) % 64));
    arrives(Contrast(0x20), pattern);
    arrives(Clock { oscillator: 15, divider: 2 }, pattern);
    arrives(Precharge { phase1: 1, phase2: 15 }, pattern);
    arrives(Vcomh(0), pattern);
}

#[test]
fn reinit_after_a_glitch_keeps_the_settings_and_the_sleep() {
    let mut rig = oled();
    rig.set(StartLine(7));
    for seed in 0..100 {
        rig.glitch_and_reinit(seed);
        rig.shows(|x, y| pattern(x, (y + 7) % 64));
    }
    rig.display.sleep(&mut rig.delay).unwrap();
    rig.glitch_and_reinit(1);
    assert_eq!(rig.sim.blank(), Some(Blank::DisplayOff));
}
