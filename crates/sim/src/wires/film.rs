//! Telling where one frame ends and the next begins.

use std::time::Duration;

use super::Dc;
use crate::{Module, Picture};

/// A silence this long ends a frame.
const PAUSE: Duration = Duration::from_millis(1);
/// Unbroken traffic is looked at this often, as the glass shows it half drawn too.
const LONGEST_FRAME: Duration = Duration::from_millis(100);
/// In a silence the chip may scroll, blink or fade. It is looked at this often,
const TICK: Duration = Duration::from_millis(20);
/// until it has been still for this long.
const STILL: Duration = Duration::from_millis(2500);

/// Takes a frame and the time from which it shows, and tells whether it wants more.
pub(crate) type Camera = Box<dyn FnMut(Duration, &Picture) -> bool + Send>;

pub(crate) struct Film {
    camera: Option<Camera>,
    /// The time that the camera calls zero.
    start: Duration,
    shown: Option<Picture>,
    /// The fewest bytes that cover the glass, and the data bytes since the last look.
    frame_bytes: u32,
    data_bytes: u32,
    last_byte: Duration,
    last_look: Duration,
}

impl Film {
    pub(crate) fn new(camera: Camera, module: &Module, start: Duration) -> Self {
        Self {
            camera: Some(camera),
            start,
            shown: None,
            frame_bytes: module.width() * module.height() / u8::BITS,
            data_bytes: 0,
            last_byte: start,
            last_look: start,
        }
    }

    /// Looks at the `glass`, if the byte that is about to come begins a new frame.
    pub(super) fn before(&mut self, dc: Dc, now: Duration, glass: impl Fn(Duration) -> Picture) {
        let is_covered = dc == Dc::Command && self.data_bytes >= self.frame_bytes;
        let is_due = now - self.last_byte >= PAUSE || now - self.last_look >= LONGEST_FRAME;
        if self.shown.is_none() || is_covered || is_due {
            self.watch_until(now, glass);
        }
        self.last_byte = now;
        self.data_bytes = self.data_bytes.saturating_add((dc == Dc::Data).into());
    }

    /// Watches the `glass` from the last byte to `end`.
    pub(super) fn watch_until(&mut self, end: Duration, glass: impl Fn(Duration) -> Picture) {
        (self.last_look, self.data_bytes) = (end, 0);
        let (mut now, mut moved) = (self.last_byte, self.last_byte);
        while let Some(camera) = &mut self.camera {
            let picture = glass(now);
            if self.shown.as_ref() != Some(&picture) {
                if !camera(now - self.start, &picture) {
                    self.camera = None;
                }
                (self.shown, moved) = (Some(picture), now);
            }
            now = now.saturating_add(TICK);
            if now >= end || now - moved > STILL {
                break;
            }
        }
    }
}
