//! Requests that are cut short, noise, and a chip that is lit already.

use dotglass_rig::{
    faults::{assert_recovered, everywhere, outlasts},
    wiring,
};
use dotglass_sim::Interface;
use dotglass_st7789::*;

use crate::rig::{self, plain, rows};

#[test]
fn a_cut_scroll_or_end_of_one_takes_effect_with_the_next_flush() {
    let (sim, mut tft) = rig::small_on(Interface::Spi4, wiring::serial);
    for fault in everywhere(6, 3) {
        for skip in 0.. {
            let scrolled = outlasts(&sim, skip, fault, || tft.set(Scroll::up(3)).is_ok());
            tft.flush().unwrap();
            assert_recovered(&sim, &rows(&sim, |y| Some((y + 3) % 20)));
            let ended = outlasts(&sim, skip, fault, || tft.set(NormalMode).is_ok());
            tft.flush().unwrap();
            assert_recovered(&sim, &plain(&sim));
            if scrolled && ended {
                break;
            }
        }
    }
}

#[test]
fn refresh_mends_a_glitch_and_wake_a_sleep_that_it_caused() {
    let (sim, mut tft) = rig::small_on(Interface::I8080, wiring::parallel);
    for seed in 0..40 {
        let up = seed as u16 % 2 * 5;
        if up == 0 { tft.set(NormalMode) } else { tft.set(Scroll::up(up)) }.unwrap();
        sim.glitch(seed);
        if !tft.read(PowerStatus).unwrap().awake {
            tft.wake(&mut sim.delay()).unwrap();
        }
        // The read has ended a command that the noise made up.
        sim.take_violations();
        tft.refresh().unwrap();
        sim.assert_shows(&rows(&sim, |y| Some((y + u32::from(up)) % 20)));
    }
}

#[test]
fn reinit_without_a_reset_pin_starts_from_any_state() {
    let (sim, mut tft) = rig::small_on(Interface::Spi4, wiring::serial);
    for seed in 0..6 {
        sim.glitch(seed);
        tft.reinit(&mut sim.delay()).unwrap();
        assert_recovered(&sim, &plain(&sim));
    }
}
