//! A future that is dropped loses nothing.

use dotglass_sim::Chip;

use crate::rig::cut::Share;
use crate::rig::subject::{Mode, only, small};
use crate::rig::sweep::before;
use crate::rig::wiring::{I2C, I8080_BARE, SPI3_EXCLUSIVE, SPI4, SPI4_EXCLUSIVE, Wiring};
use crate::rig::{Call, Rig, Style};

/// Every chip and async buffering mode, on those of `wirings` that it has. A bus of GPIO never
/// awaits, so the T6963C is `Timed` instead.
fn on(wirings: &[Wiring], test: impl Fn(&mut Rig)) {
    for subject in only(&[Mode::Dirty, Mode::Shadow, Mode::Bands], small()) {
        let wirings = if subject.chip() == Chip::T6963c { &[I8080_BARE] } else { wirings };
        for &wiring in wirings.iter().filter(|it| it.suits(&subject.module)) {
            test(&mut Rig::new(&subject, wiring, Style::Async).painted());
        }
    }
}

#[test]
fn a_dropped_flush_or_render_is_made_good_by_the_next() {
    on(&[SPI4, SPI4_EXCLUSIVE, SPI3_EXCLUSIVE, I2C], |rig| {
        rig.drop_everywhere(&before::flush, &|_| {});
    });
}

#[test]
fn a_change_that_is_undone_after_a_dropped_flush_leaves_no_trace() {
    on(&[SPI4], |rig| rig.drop_everywhere(&before::flush, &Rig::toggle));
}

#[test]
fn a_recovery_can_be_dropped_too() {
    let drop_once = |rig: &mut Rig| {
        rig.toggle();
        rig.abandon(Call::Flush, 2);
        Call::Flush
    };
    on(&[SPI4], |rig| rig.drop_everywhere(&drop_once, &|_| {}));
}

#[test]
fn a_dropped_setting_arrives_with_the_next_flush() {
    on(&[SPI4_EXCLUSIVE, I2C], |rig| {
        rig.drop_everywhere(&before::scroll, &|_| {});
        if rig.board.subject.chip() != Chip::T6963c {
            // A T6963C inverts without a command.
            rig.drop_everywhere(&before::inversion, &Rig::toggle);
        }
    });
}

#[test]
fn a_dropped_sleep_or_wake_asks_for_a_reinit_which_completes_it() {
    on(&[SPI4], |rig| {
        rig.drop_everywhere(&before::sleep, &|_| {});
        rig.drop_everywhere(&before::wake, &|_| {});
    });
}

#[test]
fn a_dropped_reinit_asks_for_another() {
    // A reinit is long, so the three modes of a chip share its awaits.
    on(&[SPI4], |rig| {
        rig.share = Share { index: rig.board.subject.mode as usize, among: 3 };
        rig.drop_everywhere(&before::reinit, &|_| {});
    });
}
