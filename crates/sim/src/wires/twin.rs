//! Finding the dots whose RAM was never written.

use std::time::Duration;

use crate::Picture;
use crate::chips::{Context, Model};
use crate::rule::Log;

/// A second chip that takes the same bytes, but began with the opposite in every bit of its RAM.
pub(super) struct Twin {
    model: Box<dyn Model>,
    log: Log,
    /// What to show in place of unwritten RAM, if not its garbage.
    cover: Option<Picture>,
}

impl Twin {
    /// Makes `model` the twin of `original`, whose registers must be the same.
    pub(super) fn of(
        original: &mut dyn Model,
        mut model: Box<dyn Model>,
        cover: Option<Picture>,
    ) -> Self {
        for (opposite, byte) in model.ram().iter_mut().zip(original.ram()) {
            *opposite = !*byte;
        }
        Self { model, log: Log::muted(), cover }
    }

    /// Repeats what was done to the original in `cx`.
    pub(super) fn repeat<T>(
        &mut self,
        cx: Context<'_>,
        access: impl FnOnce(&mut dyn Model, &mut Context<'_>) -> T,
    ) {
        access(self.model.as_mut(), &mut Context { log: &mut self.log, ..cx });
    }

    /// The glass of `original`, and how many of its dots come from unwritten RAM.
    pub(super) fn compare(&self, original: &dyn Model, now: Duration) -> (Picture, usize) {
        let (picture, other) = (original.picture(now), self.model.picture(now));
        let mut unwritten = 0;
        let covered = Picture::from_fn(picture.width(), picture.height(), |x, y| {
            let differs = picture.pixel(x, y) != other.pixel(x, y);
            unwritten += usize::from(differs);
            self.cover.as_ref().filter(|_| differs).unwrap_or(&picture).pixel(x, y)
        });
        (covered, unwritten)
    }
}
