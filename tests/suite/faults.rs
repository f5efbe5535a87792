//! A failed transfer loses nothing.

use dotglass_sim::{Chip, Fault};
use embedded_graphics::prelude::Point;

use crate::rig::cut::{Share, each_fault, faulty};
use crate::rig::screen::Start;
use crate::rig::stroke::{Shape, area};
use crate::rig::subject::{Mode, Subject, only, small};
use crate::rig::sweep::before;
use crate::rig::wiring::{KINDS, SPI4_TIED, Wiring};
use crate::rig::{Board, Call, Rig, STYLES, Style};

/// Every chip in every buffering mode, blocking and async.
fn in_every_mode(test: impl Fn(&mut Rig)) {
    for subject in small() {
        for style in STYLES {
            test(&mut Rig::new(&subject, Wiring::usual(&subject.module), style).painted());
        }
    }
}

/// The same for what is long and does not depend on the mode. The rigs of a panel share its places.
fn across_the_modes(test: impl Fn(&mut Rig)) {
    in_every_mode(|rig| {
        rig.share = Share::by_mode(&rig.board.subject).part(rig.board.style as usize, STYLES.len());
        test(rig);
    });
}

/// Every chip on every kind of wiring that it has.
fn on_every_wiring(test: impl Fn(&mut Rig)) {
    for subject in only(&[Mode::Dirty], small()) {
        for wiring in KINDS.into_iter().filter(|it| it.suits(&subject.module)) {
            let mut rig = Rig::new(&subject, wiring, Style::Blocking).painted();
            rig.share = Share::ALL.sampled(&subject);
            test(&mut rig);
        }
    }
}

fn nothing(_: &mut Rig) {}

#[test]
fn a_failed_flush_is_made_good_by_the_next() {
    in_every_mode(|rig| rig.fail_everywhere(&before::flush, &[], &nothing));
}

#[test]
fn a_change_that_is_undone_after_a_failed_flush_leaves_no_trace() {
    in_every_mode(|rig| rig.fail_everywhere(&before::flush, &[], &Rig::toggle));
}

#[test]
fn what_is_drawn_between_a_failure_and_the_retry_shows() {
    let draw = |rig: &mut Rig| {
        let ink = rig.sim().operations() as u32;
        rig.draw(Shape::Solid(area(3, 8, 6, 9)).inked(ink));
        rig.draw(Shape::Dots(vec![Point::zero()]).inked(!ink));
    };
    in_every_mode(|rig| rig.fail_everywhere(&before::flush, &[], &draw));
}

#[test]
fn every_wiring_hands_over_the_hals_error_and_never_sends_pixels_as_commands() {
    on_every_wiring(|rig| rig.fail_everywhere(&before::flush, &[], &nothing));
}

#[test]
fn every_wiring_recovers_when_tidying_up_fails_too() {
    on_every_wiring(|rig| {
        rig.fail_everywhere(&before::flush, &[Fault::Before; 3], &nothing);
    });
}

#[test]
fn a_failed_setting_arrives_with_the_next_flush() {
    in_every_mode(|rig| {
        rig.fail_everywhere(&before::scroll, &[], &nothing);
        // A T6963C inverts without a command.
        if rig.board.subject.chip() != Chip::T6963c {
            rig.fail_everywhere(&before::inversion, &[], &Rig::toggle);
        }
    });
}

#[test]
fn a_failed_sleep_or_wake_asks_for_a_reinit_which_completes_it() {
    across_the_modes(|rig| {
        rig.fail_everywhere(&before::sleep, &[], &nothing);
        rig.fail_everywhere(&before::wake, &[], &nothing);
    });
}

#[test]
fn a_failed_refresh_is_finished_by_the_next_flush() {
    across_the_modes(|rig| rig.fail_everywhere(&before::refresh, &[], &nothing));
}

#[test]
fn a_failed_reinit_asks_for_another() {
    across_the_modes(|rig| {
        rig.share = rig.share.for_init(&rig.board.subject);
        rig.fail_everywhere(&before::reinit, &[], &nothing);
    });
}

#[test]
fn a_failed_resume_can_be_tried_again_and_keeps_the_picture() {
    across_the_modes(|rig| {
        let first = rig.sim().operations();
        rig.try_resume().unwrap();
        let places = rig.board.operations_since(first);
        let (sim, wiring) = (rig.sim().clone(), rig.board.wiring);
        for place in rig.share.of(places) {
            each_fault(wiring, place, |fault| {
                rig.board.doing = format!("fails after {} operations, {fault:?}: ", place.0);
                let wire = faulty(&sim, place.0, &[fault], || rig.try_resume());
                rig.reboot();
                rig.try_resume().unwrap();
                rig.board.forgive();
                rig.check();
                wire
            });
        }
        rig.board.check_commands();
    });
}

#[test]
fn a_second_failure_during_the_recovery_loses_nothing() {
    across_the_modes(|rig| {
        rig.toggle();
        let firsts = rig.operations_of(Call::Flush);
        // Within the first address, and further on.
        for (skip, _) in [firsts[1], firsts[firsts.len() / 2]] {
            let fail_once = |rig: &mut Rig| {
                rig.toggle();
                rig.fail(Call::Flush, skip, &[Fault::Midway { bytes: 1, bits: 3 }]);
                Call::Flush
            };
            rig.fail_everywhere(&fail_once, &[], &nothing);
        }
    });
}

#[test]
fn with_cs_tied_low_a_byte_cut_short_takes_a_reinit_with_the_reset_pin() {
    for subject in only(&[Mode::Dirty], small()).iter().filter(|it| SPI4_TIED.suits(&it.module)) {
        let mut rig = Rig::new(subject, SPI4_TIED, Style::Blocking).painted();
        rig.toggle();
        // After D/C, the first write of the address.
        assert!(rig.fail(Call::Flush, 1, &[Fault::Midway { bytes: 0, bits: 3 }]).is_some());
        rig.call(Call::Reinit);
        assert!(!rig.mend());
    }
}

#[test]
fn a_failed_init_hands_everything_back_and_can_be_tried_again() {
    // Init is the same in every mode, so a chip's modes share its places, each in another way.
    for subject in small() {
        let (style, reset_pin) = match subject.mode {
            Mode::Dirty => (Style::Blocking, true),
            Mode::Shadow => (Style::Async, false),
            Mode::Bands => (Style::Blocking, false),
            Mode::Direct => (Style::Async, true),
        };
        fail_init_everywhere(
            &subject,
            style,
            reset_pin,
            Share::by_mode(&subject).for_init(&subject),
        );
    }
}

fn fail_init_everywhere(subject: &Subject, style: Style, reset_pin: bool, share: Share) {
    let wiring = Wiring::usual(&subject.module);
    let (board, builder) = Board::new(subject, wiring, style, reset_pin);
    assert!(builder.start(Start::Init, style, &mut board.sim.delay()).is_ok());
    for place in share.of(board.operations_since(0)) {
        each_fault(wiring, place, |fault| {
            let (mut board, builder) = Board::new(subject, wiring, style, reset_pin);
            board.doing = format!("init fails after {} operations, {fault:?}", place.0);
            let mut returned = None;
            let wire = faulty(&board.sim, place.0, &[fault], || {
                let lit = builder.start(Start::Init, style, &mut board.sim.delay());
                lit.map(drop).map_err(|(error, builder)| {
                    returned = Some(builder);
                    error
                })
            });
            let mut rig = board.init(returned.unwrap());
            rig.toggle();
            assert!(!rig.mend());
            rig.board.check_commands();
            wire
        });
    }
}
