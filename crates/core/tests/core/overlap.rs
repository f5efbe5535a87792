//! Drawing the next frame while the last one goes out.

use std::{
    cell::{Cell, RefCell},
    pin::pin,
};

use dotglass_core::{Dirty, Error, Frame, Orientation, Shadow};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use crate::{
    chip::{Memory, Sent, Toy},
    dice::Dice,
    reference::*,
    stroke::Stroke,
    tasks::{attempt, finish, pause, step},
};

/// Draws something more in `frame`, and in its reference.
fn scribble<P: Specimen>(frame: &mut Frame<P>, picture: &mut Picture, dice: &mut Dice) {
    let (stroke, orientation) =
        (Stroke::Contiguous(dice.area(), dice.any(), None), dice.pick(&Orientation::ALL));
    let Ok(()) = stroke.draw::<P, _>(&mut frame.canvas(orientation));
    stroke.apply::<P>(picture, orientation);
}

#[test]
fn a_frame_beside_dirty_pages_takes_no_more_ram_than_a_shadow() {
    fn check<P: Specimen>() {
        assert!(size_of::<Frame<P>>() + size_of::<Dirty<P>>() <= size_of::<Shadow<P>>());
    }
    check::<OddPages>();
    check::<Colors12>();
    check::<Colors16>();
    check::<Places<4>>();
}

#[test]
fn the_work_starts_while_the_one_transfer_is_under_way() {
    let (bus, mut frame) = (Memory::<1>::new(), Frame::<Pages>::new());
    let mut display = bus.display(Toy::WINDOWS, Dirty::<Pages>::new());
    let dots = [(3, 1), (30, 23)].map(|at| Pixel(at.into(), BinaryColor::On));
    let Ok(()) = frame.canvas(Orientation::default()).draw_iter(dots);
    display.present(&frame);
    let look = || {
        (
            bus.0.borrow().writes.clone(),
            bus.0.borrow().ram[0][3] as u8,
            bus.0.borrow().ram[2][30] as u8,
        )
    };
    let seen = finish(display.flush_while(async { look() })).unwrap();
    assert_eq!((seen, look()), ((vec![96], 2, 0), (vec![96], 2, 128)));
    assert_eq!(bus.take_windows(), [Sent { columns: (0, 31), rows: (0, 2) }]);

    // Erased and drawn again.
    let Ok(()) = frame.canvas(Orientation::default()).clear(BinaryColor::Off);
    let Ok(()) = frame.canvas(Orientation::default()).draw_iter(dots);
    display.present(&frame);
    assert_eq!(finish(display.flush_while(async { 7 })), Ok(7));
    assert_eq!(bus.take_windows(), []);
}

/// Cuts the flush of each frame short after one more step, by a drop or an error.
fn from_one_task<P: Specimen>(chip: Toy) {
    let (bus, dice) = (Memory::<1>::new(), &mut Dice(1));
    let mut display = bus.display(chip, Dirty::<P>::new());
    let (mut frame, mut drawn) = (Frame::<P>::new(), Picture::blank::<P>());
    for (steps, fails) in (0..12).flat_map(|steps| [(steps, false), (steps, true), (steps, false)])
    {
        scribble(&mut frame, &mut drawn, dice);
        display.present(&frame);
        let (presented, worked) = (drawn.map(P::widened), Cell::new(false));
        bus.0.borrow_mut().fail_after = fails.then_some(steps);
        let work = async {
            scribble(&mut frame, &mut drawn, dice);
            pause().await;
            scribble(&mut frame, &mut drawn, dice);
            worked.set(true);
        };
        let outcome = attempt(if fails { 1000 } else { steps }, display.flush_while(work));
        assert!(outcome.is_none() || worked.get(), "the work runs to its end");
        assert!(matches!(outcome, None | Some(Ok(()) | Err(Error::Bus("cut short")))));
        bus.0.borrow_mut().fail_after = None;

        // The next flush makes up for it, whichever kind it is, or the next frame comes first.
        match dice.below(3) {
            _ if outcome == Some(Ok(())) => {}
            0 => finish(display.flush_while(async {})).unwrap(),
            1 => finish(display.flush_async()).unwrap(),
            _ => continue,
        }
        assert_eq!(Picture::shown::<P>(&bus.0.borrow()), presented, "after {steps} steps");
    }
}

#[test]
fn the_glass_gets_what_was_presented_whatever_is_drawn_dropped_or_fails_meanwhile() {
    for chip in [Toy::ROWS, Toy::WINDOWS, Toy::FULL_ROWS] {
        from_one_task::<OddPages>(chip);
    }
    from_one_task::<Colors16>(Toy::WINDOWS);
    from_one_task::<Places<4>>(Toy::WINDOWS);
}

#[test]
fn of_two_tasks_one_draws_while_the_other_sends_and_no_half_frame_shows() {
    let (bus, dice) = (Memory::<1>::new(), &mut Dice(2));
    let mut display = bus.display(Toy::WINDOWS, Dirty::<Grays4>::new());
    // The cell stands for a mutex, which the drawing task takes the frame out of.
    let shared = RefCell::new(Some((Frame::<Grays4>::new(), Picture::blank::<Grays4>())));
    let (sending, overlaps, shown) = (Cell::new(false), Cell::new(0), Cell::new(0));
    let mut drawer = pin!(async {
        let dice = &mut Dice(3);
        loop {
            let (mut frame, mut picture) = shared.take().unwrap();
            for _ in 0..2 {
                scribble(&mut frame, &mut picture, dice);
                overlaps.set(overlaps.get() + u32::from(sending.get()));
                pause().await;
            }
            shared.replace(Some((frame, picture)));
            pause().await;
        }
    });
    let mut sender = pin!(async {
        let dice = &mut Dice(4);
        loop {
            pause().await;
            let presented = match &*shared.borrow() {
                Some((frame, picture)) => {
                    display.present(frame);
                    picture.clone()
                }
                None => continue,
            };
            bus.0.borrow_mut().fail_after = dice.one_in(4).then(|| dice.below(8));
            if dice.one_in(4) {
                attempt(dice.below(8), display.flush_async());
            }
            sending.set(true);
            if display.flush_async().await.is_ok() {
                assert_eq!(Picture::shown::<Grays4>(&bus.0.borrow()), presented);
                shown.set(shown.get() + 1);
            }
            sending.set(false);
        }
    });
    while shown.get() < 20 {
        if dice.one_in(6) {
            step::<()>(drawer.as_mut())
        } else {
            step(sender.as_mut())
        };
    }
    assert!(overlaps.get() > 0);
}
