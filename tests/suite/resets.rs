//! Init and reinit work from any state, and nothing waits for ever.

use std::time::Duration;

use dotglass_core::Error;
use dotglass_sim::{Chip, Line, Pull, Rule, Step};
use embedded_hal::digital::InputPin;

use crate::rig::screen::{Start, Unlit};
use crate::rig::subject::{Mode, Subject, chips, only, small};
use crate::rig::wiring::{self, Wiring};
use crate::rig::{Board, Call, Rig, STYLES, Style};

/// Blocking and async, each with and without a reset pin.
fn boards(subject: &Subject) -> impl Iterator<Item = (Board, Box<dyn Unlit>)> {
    let ways = STYLES.into_iter().flat_map(|style| [(style, true), (style, false)]);
    ways.map(|(style, reset_pin)| {
        let (mut board, builder) =
            Board::new(subject, Wiring::usual(&subject.module), style, reset_pin);
        board.doing = format!("reset pin: {reset_pin}; ");
        // After a glitch, no first byte suits every mode and every unfinished command.
        board.unavoidable.extend([Rule::WrongMode, Rule::WriteWhileScrolling]);
        (board, builder)
    })
}

#[test]
fn init_keeps_every_wait_and_leaves_the_reset_pin_high() {
    for subject in only(&[Mode::Dirty], chips()) {
        for style in STYLES {
            let (board, builder) =
                Board::new(&subject, Wiring::usual(&subject.module), style, true);
            let rig = board.init(builder);
            rig.check();
            assert_eq!(rig.sim().blank(), None);
            let trace = rig.sim().trace();
            assert_eq!(trace.steps().filter(|(_, step)| *step == Step::Reset).count(), 1);
            assert_eq!(rig.sim().pin(Line::Reset).is_high(), Ok(true));
        }
    }
}

#[test]
fn init_wake_and_reinit_return_only_once_an_oled_is_lit() {
    for subject in only(&[Mode::Dirty], small()) {
        for style in STYLES {
            let mut rig = Rig::new(&subject, Wiring::usual(&subject.module), style);
            for call in [Call::Sleep, Call::Wake, Call::Reinit, Call::Flush] {
                assert_eq!(rig.sim().time_until_lit(), Duration::ZERO, "before {call:?}");
                rig.call(call);
            }
        }
    }
}

#[test]
fn init_from_any_state_shows_what_a_cold_start_does() {
    for subject in only(&[Mode::Dirty], small()) {
        for round in 0..8 {
            for (seed, (mut board, builder)) in (4 * round..).zip(boards(&subject)) {
                board.doing += &format!("glitch {seed}");
                board.sim.glitch(seed);
                let mut rig = board.init(builder);
                rig.board.forgive();
                rig.check();
                rig.cover(1);
                rig.show();
                // This brings RAM into view that only init has written.
                rig.call(Call::Scroll(12));
                rig.check();
            }
        }
    }
}

#[test]
fn reinit_brings_back_the_frame_and_the_settings_after_a_glitch_or_a_power_cut() {
    let mut seeds = 100..;
    for subject in small() {
        for (board, builder) in boards(&subject) {
            let mut rig = board.init(builder).painted();
            rig.call(Call::Invert(true));
            rig.call(Call::Scroll(4));
            for glitch in [seeds.next(), None] {
                rig.board.doing += &format!("glitch {glitch:?}; ");
                match glitch {
                    Some(seed) => rig.sim().glitch(seed),
                    None => rig.sim().power_cycle(),
                }
                rig.toggle();
                rig.call(Call::Reinit);
                rig.board.forgive();
                if subject.has_frame() {
                    rig.check();
                    assert_eq!(rig.call(Call::Flush).bytes(), 0);
                } else {
                    rig.show();
                }
            }
        }
    }
}

/// Every buffering mode on every wiring that reads the status.
fn t6963c_with_status(test: impl Fn(&Subject, Wiring, Style)) {
    for subject in small().iter().filter(|it| it.chip() == Chip::T6963c) {
        let reads =
            |it: &Wiring| it.suits(&subject.module) && it.connect(&subject.module).1.reads();
        for (wiring, style) in
            wiring::all().into_iter().filter(reads).zip(STYLES.into_iter().cycle())
        {
            test(subject, wiring, style);
        }
    }
}

#[test]
fn init_of_an_absent_t6963c_times_out_whatever_the_lines_read() {
    t6963c_with_status(|subject, wiring, style| {
        for pull in [Pull::Up, Pull::Down, Pull::Floating] {
            let (mut board, builder) = Board::new(subject, wiring, style, true);
            board.doing = format!("{pull:?}");
            board.sim.unplug(pull);
            let (error, builder) =
                builder.start(Start::Init, style, &mut board.sim.delay()).err().unwrap();
            assert_eq!(error, Error::Timeout);
            board.sim.plug_in();
            board.init(builder).painted();
        }
    });
}

#[test]
fn a_t6963c_that_sticks_or_goes_missing_times_out_and_loses_nothing() {
    t6963c_with_status(|subject, wiring, style| {
        let mut rig = Rig::new(subject, wiring, style).painted();
        for pull in [None, Some(Pull::Up), Some(Pull::Down), Some(Pull::Floating)] {
            rig.board.doing = format!("{pull:?}");
            match pull {
                Some(pull) => rig.sim().unplug(pull),
                None => rig.sim().set_stuck(true),
            }
            rig.toggle();
            assert_eq!(rig.try_call(Call::Flush), Err(Error::Timeout));
            rig.sim().set_stuck(false);
            rig.sim().plug_in();
            assert!(!rig.mend());
        }
    });
}
