//! New firmware takes a display over, and its picture stays until the first flush.

use dotglass_sim::{Chip, Step};

use crate::rig::subject::small;
use crate::rig::wiring::Wiring;
use crate::rig::{Call, Rig, STYLES};

/// Resumes every chip and mode, blocking and async, after firmware whose last calls were `calls`.
fn resumes_after(calls: &[Call]) {
    for subject in small() {
        for style in STYLES {
            let mut rig = Rig::new(&subject, Wiring::usual(&subject.module), style).painted();
            // The T6963C is inverted by other bytes in RAM, which are part of the picture.
            let applies =
                |call: &&Call| subject.chip() != Chip::T6963c || **call != Call::Invert(true);
            for &call in calls.iter().filter(applies) {
                rig.call(call);
            }
            let sim = rig.sim().clone();
            let resets = || sim.trace().steps().filter(|(_, step)| *step == Step::Reset).count();
            let resets_before = resets();
            sim.take_blanks();

            rig.reboot();
            rig.try_resume().unwrap();
            rig.check();
            rig.forget_picture();
            rig.toggle();
            rig.show();
            assert_eq!((sim.take_blanks(), resets()), (0, resets_before));
        }
    }
}

#[test]
fn a_resume_keeps_the_picture_until_the_first_flush_sends_the_whole_frame() {
    resumes_after(&[]);
}

#[test]
fn a_resume_lights_a_chip_that_slept_and_takes_the_old_settings_back() {
    resumes_after(&[Call::Invert(true), Call::Scroll(4), Call::Sleep]);
}
