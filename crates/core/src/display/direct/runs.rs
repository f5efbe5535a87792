//! Single pixels, gathered into straight runs that share an address.

use embedded_graphics_core::Pixel;
use embedded_hal::digital::OutputPin;

use super::{Pen, cell};
use crate::{
    Color, Panel,
    device::{Link, Outcome, Payload, ProtocolOf},
    window::{Span, Window},
};

/// Pixels that follow one another along a row or a column of the glass.
#[derive(Clone, Copy)]
struct Run {
    first: (u16, u16),
    last: (u16, u16),
    step: (u16, u16),
    len: usize,
}

impl Run {
    const NONE: Self = Self { first: (0, 0), last: (0, 0), step: (0, 0), len: 0 };
    const BACK: u16 = u16::MAX;

    /// Adds a pixel, if it continues the run.
    #[inline]
    fn extend(&mut self, at: (u16, u16)) -> bool {
        let step = (at.0.wrapping_sub(self.last.0), at.1.wrapping_sub(self.last.1));
        match self.len {
            0 => self.first = at,
            1 if matches!(step, (0, 1 | Self::BACK) | (1 | Self::BACK, 0)) => self.step = step,
            2.. if step == self.step => {}
            _ => return false,
        }
        (self.last, self.len) = (at, self.len.wrapping_add(1));
        true
    }
}

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Pen<'_, P, B, R> {
    #[inline]
    pub(super) fn plot(mut self, pixels: impl Iterator<Item = Pixel<Color<P>>>) -> Outcome<B, R> {
        let mut run = Run::NONE;
        for Pixel(point, color) in pixels {
            let Some((x, y)) = self.transform.point(point, P::GLASS) else {
                continue;
            };
            while !run.extend((x as u16, y as u16)) {
                self.send_run(&mut run)?;
            }
            // A run is no longer than a line, and a line fits.
            if let Some(slot) = self.scratch.cells().get_mut(run.len.wrapping_sub(1)) {
                *slot = cell::<P>(color);
            }
        }
        self.send_run(&mut run)
    }

    fn send_run(&mut self, run: &mut Run) -> Outcome<B, R> {
        let Run { first, last, len, .. } = core::mem::replace(run, Run::NONE);
        if len == 0 {
            return Ok(());
        }
        if last < first {
            self.scratch.cells().get_mut(..len).unwrap_or_default().reverse();
        }
        let between = |first, last| Span::one(first).hull(Span::one(last));
        let window = Window::new(between(first.0, last.0), between(first.1, last.1));
        let bytes = self.scratch.bytes(len);
        Self::write(self.device, window, Payload::repeat(bytes, bytes.len()))
    }
}
