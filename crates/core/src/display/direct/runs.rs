//! Single pixels, gathered into straight runs that share an address.

use embedded_graphics_core::Pixel;
use embedded_hal::digital::OutputPin;

use super::pen::{Pen, cell};
use crate::{
    buffer::Direct,
    device::Link,
    error::Outcome,
    format::Slices,
    geometry::{Span, Window},
    panel::{Color, Panel, ProtocolOf},
};

/// Pixels that follow one another along a row or a column of the glass.
#[derive(Clone, Copy, Default)]
#[repr(align(4))] // Cleared by words: a Cortex-M0 would call `memclr` otherwise.
struct Run {
    first: (u16, u16),
    last: (u16, u16),
    step: (i16, i16),
    /// Their places in the scratch.
    cells: Span,
}

impl Run {
    /// Adds a pixel, if it continues the run and that has fewer than `most`.
    #[inline]
    fn extend(&mut self, at: (u16, u16), most: u16) -> bool {
        let from = |to: u16, from: u16| to.wrapping_sub(from) as i16;
        let step = (from(at.0, self.last.0), from(at.1, self.last.1));
        match self.cells.end {
            0 => self.first = at,
            1 if matches!(step, (0, 1 | -1) | (1 | -1, 0)) => self.step = step,
            len @ 2.. if step == self.step && len < most => {}
            _ => return false,
        }
        (self.last, self.cells.end) = (at, Span::one(self.cells.end).end);
        true
    }
}

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Pen<'_, P, B, R> {
    #[inline]
    pub(super) fn plot(mut self, pixels: impl Iterator<Item = Pixel<Color<P>>>) -> Outcome<B, R> {
        let mut run = Run::default();
        for Pixel(point, color) in pixels {
            let Some(dot) = self.transform.dot(point, P::GLASS) else {
                continue;
            };
            while !run.extend(dot, Direct::<P>::CAPACITY) {
                self.send_run(&mut run)?;
            }
            if let Some(slot) = run.cells.of_mut(self.scratch.cells()).last_mut() {
                *slot = cell::<P>(color);
            }
        }
        self.send_run(&mut run)
    }

    fn send_run(&mut self, run: &mut Run) -> Outcome<B, R> {
        let Run { first, last, cells, .. } = core::mem::take(run);
        if cells.is_empty() {
            return Ok(());
        }
        if last < first {
            cells.of_mut(self.scratch.cells()).reverse();
        }
        let bytes = self.scratch.bytes(cells.end);
        let window = Window::dot(first).hull(Window::dot(last));
        Self::write(self.device, window, Slices::repeat(bytes, bytes.len()))
    }
}
