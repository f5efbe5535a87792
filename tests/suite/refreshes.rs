//! A refresh mends what noise has done, and does not show where it has done nothing.

use std::time::Duration;

use dotglass_sim::{Blank, Chip, Rule, Step};

use crate::rig::cut::exhaustive;
use crate::rig::subject::small;
use crate::rig::wiring::Wiring;
use crate::rig::{Call, Rig, STYLES};

/// Every chip and mode, blocking and async, with settings in force.
fn on_every_chip(mut test: impl FnMut(&mut Rig)) {
    for subject in small() {
        for style in STYLES {
            let mut rig = Rig::new(&subject, Wiring::usual(&subject.module), style).painted();
            rig.call(Call::Invert(true));
            rig.call(Call::Scroll(4));
            rig.show();
            test(&mut rig);
        }
    }
}

/// Makes the further call that the driver's README asks for, if it asks for one in this state.
fn needed_more(rig: &mut Rig) -> bool {
    let missed_bytes = rig.sim().violations().iter().any(|broken| broken.rule == Rule::TooSoon);
    match (rig.board.subject.chip(), rig.sim().blank()) {
        (Chip::St7735 | Chip::St7789, Some(Blank::Asleep)) => rig.call(Call::Wake),
        (Chip::Sh1106, Some(Blank::NoChargePump)) => rig.call(Call::Reinit),
        (Chip::Ssd1848, None) if missed_bytes => {
            rig.sim().advance(Duration::from_secs(1));
            rig.call(Call::Refresh)
        }
        _ => return false,
    };
    true
}

fn redraw_if_frameless(rig: &mut Rig) {
    if !rig.board.subject.has_frame() {
        rig.call(Call::Flush);
    }
}

#[test]
fn a_refresh_restores_the_picture_after_a_glitch() {
    let (mut seeds, rounds) = (0.., if exhaustive() { 500 } else { 12 });
    on_every_chip(|rig| {
        // Only the frame is sent again, and a stray change of this chip's mode spoils all of RAM.
        if rig.board.subject.chip() == Chip::Ssd1848 {
            rig.call(Call::Scroll(0));
        }
        let mut mended = 0;
        for seed in seeds.by_ref().take(rounds) {
            rig.board.doing = format!("glitch {seed}");
            rig.sim().glitch(seed);
            // Long enough for a stray scroll to move RAM, and for a stray fade to end.
            rig.sim().advance(Duration::from_secs(1));
            rig.call(Call::Refresh);
            redraw_if_frameless(rig);
            if needed_more(rig) {
                redraw_if_frameless(rig);
            } else {
                mended += 1;
            }
            // The first bytes cannot suit every mode and every unfinished command.
            rig.sim().take_violations();
            rig.check();
        }
        assert!(mended > 0, "no refresh was enough");
    });
}

#[test]
fn on_a_sound_chip_a_refresh_sends_the_frame_with_no_reset_no_wait_and_no_blank() {
    on_every_chip(|rig| {
        let sim = rig.sim().clone();
        let resets = || sim.trace().steps().filter(|(_, step)| *step == Step::Reset).count();
        sim.take_blanks();
        let (start, resets_before) = (sim.now(), resets());
        let traffic = rig.call(Call::Refresh);
        // The T6963C's bus is made of GPIO, and waits for each of its edges.
        if rig.board.subject.chip() != Chip::T6963c {
            assert_eq!(sim.now() - start, traffic.bus_time);
        }
        assert_eq!((sim.take_blanks(), resets()), (0, resets_before));
        rig.check();
        if rig.board.subject.has_frame() {
            assert_eq!(rig.call(Call::Flush).bytes(), 0);
            rig.screen.invalidate();
            assert!(traffic.data_bytes >= rig.show().data_bytes);
        }
    });
}

#[test]
fn a_refresh_leaves_a_sleeping_display_dark_and_ready_to_wake() {
    on_every_chip(|rig| {
        rig.call(Call::Sleep);
        rig.sim().take_blanks();
        rig.call(Call::Refresh);
        rig.check();
        assert_eq!(rig.sim().take_blanks(), 0, "the glass flashed");
        rig.call(Call::Wake);
        rig.check();
    });
}
