//! What a controller does only for a recording.

use std::time::Duration;

use super::Controller;
use crate::chips::{Model, Pace};
use crate::wires::Dc;
use crate::wires::twin::Twin;
use crate::{Picture, Step, Trace, Traffic};

impl Controller {
    /// Takes the steps of `trace`, past the wires.
    pub(crate) fn play(&mut self, trace: &Trace) {
        self.pace = if trace.is_timed() { Pace::Replay } else { Pace::Untimed };
        for (line, step) in trace.steps() {
            self.line = Some(line);
            self.step(step);
        }
    }

    /// Takes `init` as if it had come long ago.
    pub(crate) fn take_settings(&mut self, init: &Trace) {
        self.pace = Pace::Untimed;
        let steps = init.steps().filter(|(_, step)| !matches!(step, Step::Wait(_)));
        steps.for_each(|(_, step)| self.step(step));
        self.model.doubt_settings();
        self.traffic = Traffic::default();
    }

    /// Has `twin`, which is set up alike, tell which RAM is never written. That shows as `cover`.
    pub(crate) fn add_twin(&mut self, twin: Self, cover: Option<Picture>) {
        self.twin = Some(Twin::of(self.model.as_mut(), twin.model, cover));
    }

    /// Ends the film, and gives the glass and the number of its dots that were never written.
    pub(crate) fn last_look(&mut self) -> (Picture, usize) {
        let look = |now| glass(self.model.as_ref(), self.twin.as_ref(), now);
        if let Some(mut film) = self.film.take() {
            film.watch_until(self.now, |now| look(now).0);
        }
        look(self.now)
    }

    pub(super) fn film_before(&mut self, dc: Dc) {
        if let Some(film) = &mut self.film {
            film.before(dc, self.now, |now| glass(self.model.as_ref(), self.twin.as_ref(), now).0);
        }
    }

    fn step(&mut self, step: Step<'_>) {
        let (dc, bytes) = match step {
            Step::Reset => return self.reset(),
            Step::Wait(micros) => {
                return self.now = self.now.saturating_add(Duration::from_micros(micros));
            }
            Step::Command(bytes) => (Dc::Command, bytes),
            Step::Data(bytes) => (Dc::Data, bytes),
        };
        for &byte in bytes {
            self.count(dc);
            self.deliver(dc, byte);
        }
    }
}

fn glass(model: &dyn Model, twin: Option<&Twin>, now: Duration) -> (Picture, usize) {
    twin.map_or_else(|| (model.picture(now), 0), |twin| twin.compare(model, now))
}
