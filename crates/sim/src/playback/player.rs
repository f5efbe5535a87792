//! Getting a module ready for a recording.

use std::fmt;
use std::time::Duration;

use super::outcome::Outcome;
use crate::chips::Pace;
use crate::rule::Log;
use crate::wires::{Camera, Controller, Film};
use crate::{Module, Picture, Trace};

/// A module that waits for a recording: a trace, or a [`Capture`](super::Capture).
#[must_use]
pub struct Player {
    pub(super) module: Module,
    init: Option<Trace>,
    camera: Option<Camera>,
}

impl Player {
    /// A `module` that has just been powered up.
    pub fn new(module: Module) -> Self {
        Self { module, init: None, camera: None }
    }

    /// For a recording that began after init: the chip starts as `init` leaves it, which should
    /// be with blank glass. RAM that the recording does not write counts as unknown, and stays blank.
    pub fn running(self, init: Trace) -> Self {
        Self { init: Some(init), ..self }
    }

    /// Gives `camera` each frame and the time from which it shows, for as long as it returns `true`.
    ///
    /// A frame ends when the bus rests for 1 ms, when a command follows enough data to cover the
    /// glass, and otherwise after 100 ms. One that equals the last is left out.
    pub fn filming(self, camera: impl FnMut(Duration, &Picture) -> bool + Send + 'static) -> Self {
        Self { camera: Some(Box::new(camera)), ..self }
    }

    /// Plays `trace`. Without a `W` line it carries no timing, and none is checked.
    pub fn play(self, trace: &Trace) -> Outcome {
        let mut chip = self.into_chip(Duration::ZERO);
        chip.play(trace);
        Outcome::of(chip, Duration::ZERO)
    }

    /// The chip, for a recording that begins at `start`.
    pub(super) fn into_chip(self, start: Duration) -> Controller {
        let [mut chip, twin] = [(); 2].map(|()| {
            let mut chip = Controller::new(&self.module, Duration::ZERO);
            if let Some(init) = &self.init {
                chip.take_settings(init);
            }
            chip
        });
        chip.add_twin(twin, self.init.map(|_| self.module.blank()));
        chip.film = self.camera.map(|camera| Film::new(camera, &self.module, start));
        (chip.pace, chip.log) = (Pace::Replay, Log::by_cause());
        chip
    }
}

impl fmt::Debug for Player {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Player({})", self.module.name())
    }
}
