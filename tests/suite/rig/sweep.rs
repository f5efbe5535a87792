//! Cutting a call short at each of its steps, and checking the picture after each.

use std::task::{Context, Poll, Waker};

use dotglass_core::Error;
use dotglass_sim::{Fault, Wire};
use embedded_graphics::prelude::Point;

use super::cut::{Place, each_fault, faulty, places};
use super::screen::Outcome;
use super::stroke::{ENDLESS, Shape, area};
use super::{Call, Rig};

impl Rig {
    /// Turns every pixel of a block, a line and a dot into its opposite. Twice undoes it.
    pub(crate) fn toggle(&mut self) {
        self.ink = !self.ink;
        self.draw(Shape::Stream(area(1, 6, 5, 4), ENDLESS).inked(self.ink));
        self.draw(Shape::Solid(area(5, 16, 9, 1)).inked(self.ink));
        self.draw(Shape::Dots(vec![Point::new(14, 0)]).inked(self.ink));
    }

    /// Shows noise, so that a stray or a missing byte is seen wherever it lands.
    pub(crate) fn painted(mut self) -> Self {
        self.cover(1);
        self.toggle();
        self.show();
        self
    }

    pub(crate) fn fail(&mut self, call: Call, skip: u64, faults: &[Fault]) -> Option<Wire> {
        self.board.doing += &format!("{call:?} fails after {skip} operations, {faults:?}; ");
        let sim = self.sim().clone();
        faulty(&sim, skip, faults, || self.try_call(call))
    }

    /// Polls an async call so many times and drops it. Gives its outcome if it had one by then, and
    /// the length of the log after each poll that left it pending.
    pub(crate) fn abandon(&mut self, call: Call, polls: u64) -> (Option<Outcome>, Vec<usize>) {
        self.board.doing += &format!("{call:?} is dropped after {polls} polls; ");
        let (mut outcome, mut written) = (None, Vec::new());
        let delay = &mut self.board.sim.delay();
        let mut future = self.screen.call_async(call, &mut self.scene, delay);
        while outcome.is_none() && (written.len() as u64) < polls {
            match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                Poll::Ready(ready) => outcome = Some(ready),
                Poll::Pending => written.push(self.board.log.borrow().len()),
            }
        }
        drop(future);
        self.follow(call, outcome);
        (outcome, written)
    }

    /// Does what firmware would after a cut: flushes, after a reinit if the driver asks for one.
    /// The picture must then be right. Says whether it did ask.
    pub(crate) fn mend(&mut self) -> bool {
        let outcome = self.try_call(Call::Flush);
        let lost = outcome == Err(Error::NeedsReinit);
        if lost {
            self.call(Call::Reinit);
            self.call(Call::Flush);
        } else {
            outcome.unwrap();
        }
        self.board.forgive();
        self.check();
        self.board.doing.clear();
        lost
    }

    /// Mends a cut of `call`. Only one with waits in it may need a reinit, and then always does.
    fn mend_after(&mut self, call: Call, cut: bool) {
        let waits = matches!(call, Call::Sleep | Call::Wake | Call::Reinit);
        assert_eq!(self.mend(), cut && waits, "the need for a reinit");
    }

    /// The operations of `call` that are worth failing.
    pub(crate) fn operations_of(&mut self, call: Call) -> Vec<Place> {
        let first = self.sim().operations();
        self.call(call);
        let places = self.board.operations_since(first);
        assert!(!places.is_empty(), "{call:?} sent nothing");
        self.mend();
        places
    }

    /// Fails the call that `prepare` leads up to, at each operation and in each way, with the
    /// operations after it failing as `burst` says. `meanwhile` comes between failure and retry.
    pub(crate) fn fail_everywhere(
        &mut self,
        prepare: &dyn Fn(&mut Self) -> Call,
        burst: &[Fault],
        meanwhile: &dyn Fn(&mut Self),
    ) {
        let (call, mut failures) = (prepare(self), 0);
        for place in self.share.of(self.operations_of(call)) {
            each_fault(self.board.wiring, place, |fault| {
                let call = prepare(self);
                let wire = self.fail(call, place.0, &[&[fault], burst].concat());
                meanwhile(self);
                self.mend_after(call, wire.is_some());
                failures += usize::from(wire.is_some());
                wire
            });
        }
        // A short call can leave a rig no share of its places.
        assert!(failures > 0 || self.share.among > 1, "no fault struck");
        self.board.check_commands();
    }

    /// The same, dropping the call at each await.
    pub(crate) fn drop_everywhere(
        &mut self,
        prepare: &dyn Fn(&mut Self) -> Call,
        meanwhile: &dyn Fn(&mut Self),
    ) {
        let call = prepare(self);
        let first = self.board.log.borrow().len();
        let (outcome, written) = self.abandon(call, u64::MAX);
        assert_eq!(outcome, Some(Ok(())));
        assert!(!written.is_empty(), "{call:?} never waited");
        let awaits = {
            let log = self.board.log.borrow();
            let start = |index| written.partition_point(|&len| len <= index) as u64;
            let writes: Vec<_> = (first..log.len())
                .map(|index| (start(index)..start(index + 1), &log[index]))
                .collect();
            places(written.len() as u64, &writes)
        };
        self.mend();
        for (step, _) in self.share.of(awaits) {
            let call = prepare(self);
            let dropped = self.abandon(call, step + 1).0.is_none();
            meanwhile(self);
            self.mend_after(call, dropped);
        }
        self.board.check_commands();
    }
}

/// What leads up to each call that is cut short, so that it has something to change.
pub(crate) mod before {
    use super::{Call, Rig};

    pub(crate) fn flush(rig: &mut Rig) -> Call {
        rig.toggle();
        Call::Flush
    }

    pub(crate) fn inversion(rig: &mut Rig) -> Call {
        Call::Invert(!rig.reference.inverted)
    }

    pub(crate) fn scroll(rig: &mut Rig) -> Call {
        Call::Scroll(if rig.reference.scroll == 4 { 8 } else { 4 })
    }

    pub(crate) fn sleep(rig: &mut Rig) -> Call {
        rig.call(Call::Wake);
        rig.check();
        Call::Sleep
    }

    pub(crate) fn wake(rig: &mut Rig) -> Call {
        rig.call(Call::Sleep);
        rig.toggle();
        Call::Wake
    }

    pub(crate) fn refresh(rig: &mut Rig) -> Call {
        rig.toggle();
        Call::Refresh
    }

    pub(crate) fn reinit(rig: &mut Rig) -> Call {
        rig.toggle();
        Call::Reinit
    }
}
