//! Seeded runs of everything at once.

use dotglass_core::{Error, Orientation};
use dotglass_sim::{Fault, Rule};

use crate::rig::cut::exhaustive;
use crate::rig::stroke::{Dice, Shape};
use crate::rig::subject::small;
use crate::rig::wiring::{KINDS, SPI4_TIED};
use crate::rig::{Call, Rig, STYLES, Style};

const STEPS: usize = 150;

fn any_call(dice: &mut Dice) -> Call {
    match dice.below(40) {
        0 => Call::Sleep,
        1..=2 => Call::Wake,
        3..=7 => Call::Invert(dice.below(2) == 0),
        8..=12 => Call::Scroll(dice.below(16) as u8),
        13..=15 => Call::Refresh,
        _ => Call::Flush,
    }
}

fn plan_fault(rig: &Rig, dice: &mut Dice) {
    let bits = if rig.board.wiring.name == SPI4_TIED.name { 0 } else { dice.below(8) as u8 };
    let midway = Fault::Midway { bytes: dice.below(10) as usize, bits };
    let horizon = dice.pick(&[4, 20, 200]);
    rig.sim().fail(dice.below(horizon).into(), dice.pick(&[Fault::Before, midway, Fault::After]));
}

/// The firmware finishes its flush, and starts again.
fn restart(rig: &mut Rig, dice: &mut Dice) {
    rig.sim().cancel_faults();
    rig.mend();
    rig.reboot();
    rig.try_resume().unwrap();
    rig.forget_picture();
    // Direct drawing can make a cut good only if it knows the whole picture.
    rig.cover(dice.roll());
}

fn take_step(rig: &mut Rig, dice: &mut Dice) {
    let outcome = match dice.below(20) {
        0 => return rig.rotate(dice.pick(&Orientation::ALL)),
        1 => return rig.draw(Shape::Clear.inked(dice.roll())),
        2 if dice.below(4) == 0 => return restart(rig, dice),
        2..=6 => return rig.scribble(dice, 1),
        7..=9 => return plan_fault(rig, dice),
        10..=12 if rig.board.subject.has_frame() => rig.poll(dice.below(40) as usize).map(drop),
        13..=14 => {
            rig.board.style = Style::Async;
            let call = any_call(dice);
            rig.abandon(call, (1 + dice.below(12)).into()).0.unwrap_or(Ok(()))
        }
        _ => {
            rig.board.style = dice.pick(&STYLES);
            let call = any_call(dice);
            rig.board.doing += &format!("{call:?}; ");
            let outcome = rig.try_call(call);
            if (call, outcome) == (Call::Flush, Ok(())) {
                rig.board.forgive();
                rig.check();
            }
            outcome
        }
    };
    match outcome {
        Ok(()) | Err(Error::Bus(_)) => {}
        Err(Error::NeedsReinit) => {
            let outcome = rig.try_call(Call::Reinit);
            assert!(
                matches!(outcome, Ok(()) | Err(Error::Bus(_) | Error::Reset(_))),
                "{outcome:?}"
            );
        }
        Err(error) => panic!("{error:?}"),
    }
}

#[test]
fn every_flush_that_succeeds_shows_the_reference_whatever_came_before() {
    let rounds = if exhaustive() { 200 } else { 4 };
    for (seed, subject) in (0..).zip(small().iter().cycle().take(rounds * small().len())) {
        let mut dice = Dice::new(seed);
        let wirings: Vec<_> = KINDS.into_iter().filter(|it| it.suits(&subject.module)).collect();
        let mut rig = Rig::new(subject, dice.pick(&wirings), Style::Blocking).painted();
        rig.board.doing = format!("seed {seed}: ");
        if rig.board.wiring.has_no_cs() {
            // A strobe whose pin fails twice running ends with the next transfer, after any wait.
            rig.board.unavoidable.push(Rule::TooSoon);
        }
        for _ in 0..STEPS {
            take_step(&mut rig, &mut dice);
        }
        rig.sim().cancel_faults();
        rig.mend();
        rig.board.check_commands();
    }
}
