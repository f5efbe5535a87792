//! Drawing straight to the glass.

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{OriginDimensions, Point},
    primitives::Rectangle,
};
use embedded_hal::digital::OutputPin;

use super::Display;
use crate::{
    Bitmap, Buffer, Color, Direct, Error, Panel,
    canvas::clip::{Hidden, clip},
    device::{Device, Link, Outcome, Payload, ProtocolOf},
    format::{Format, Storage},
    orientation::Transform,
    panel::Measures,
    window::{Span, Window},
};

/// A display in direct mode, whoever owns its scratch.
struct Pen<'a, P: Panel, B, R> {
    device: &'a mut Device<P, B, R>,
    scratch: &'a mut Direct<P>,
    transform: Transform,
}

#[inline]
fn cell<P: Panel>(color: Color<P>) -> <P::Format as Format>::Cell {
    Storage::from_bits(P::Format::encode(color))
}

/// Sets `len` cells, `step` apart. Gives the number that the colours lasted for.
#[inline]
fn lay<P: Panel>(
    cells: &mut [<P::Format as Format>::Cell],
    start: usize,
    step: usize,
    len: usize,
    colors: &mut impl Iterator<Item = Color<P>>,
) -> usize {
    if let (1, Some(line)) = (step, cells.get_mut(start..start.wrapping_add(len))) {
        return line
            .iter_mut()
            .position(|slot| {
                colors
                    .next()
                    .map(|color| *slot = cell::<P>(color))
                    .is_none()
            })
            .unwrap_or(len);
    }
    let mut index = start;
    for drawn in 0..len {
        let (Some(color), Some(slot)) = (colors.next(), cells.get_mut(index)) else {
            return drawn;
        };
        *slot = cell::<P>(color);
        index = index.wrapping_add(step);
    }
    len
}

/// Pixels that follow one another along a row or a column of the glass.
#[derive(Clone, Copy)]
struct Run {
    first: (u16, u16),
    last: (u16, u16),
    step: (u16, u16),
    len: usize,
}

impl Run {
    const NONE: Self = Self {
        first: (0, 0),
        last: (0, 0),
        step: (0, 0),
        len: 0,
    };
    const BACK: u16 = u16::MAX;

    /// Adds a pixel, if it continues the run.
    #[inline]
    fn extend(&mut self, at: (u16, u16)) -> bool {
        let step = (
            at.0.wrapping_sub(self.last.0),
            at.1.wrapping_sub(self.last.1),
        );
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
    const CELL_BYTES: usize = P::LAYOUT.cell_bytes;

    /// Not inlined: there is one copy of the addressing for all the ways of drawing.
    #[inline(never)]
    fn write(device: &mut Device<P, B, R>, window: Window, payload: Payload<'_>) -> Outcome<B, R> {
        device.prepare()?;
        device.write(window, payload)
    }

    #[inline]
    fn clip(&self, area: &Rectangle) -> Option<Window> {
        clip(area, self.transform.picture(P::GLASS))
    }

    fn fill(self, area: &Rectangle, color: Color<P>) -> Outcome<B, R> {
        let Some(visible) = self.clip(area) else {
            return Ok(());
        };
        let count = visible.area().min(Direct::<P>::CAPACITY);
        self.scratch.fill(count, cell::<P>(color));
        let payload = Payload::repeat(
            self.scratch.bytes(count),
            visible.area().wrapping_mul(Self::CELL_BYTES),
        );
        Self::write(
            self.device,
            self.transform.window(visible, P::GLASS),
            payload,
        )
    }

    #[inline]
    fn plot(mut self, pixels: impl Iterator<Item = Pixel<Color<P>>>) -> Outcome<B, R> {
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
        let Run {
            first, last, len, ..
        } = core::mem::replace(run, Run::NONE);
        if len == 0 {
            return Ok(());
        }
        if last < first {
            self.scratch
                .cells()
                .get_mut(..len)
                .unwrap_or_default()
                .reverse();
        }
        let between = |first, last| Span::one(first).hull(Span::one(last));
        let window = Window::new(between(first.0, last.0), between(first.1, last.1));
        let bytes = self.scratch.bytes(len);
        Self::write(self.device, window, Payload::repeat(bytes, bytes.len()))
    }

    /// Lays as many lines as fit into the scratch, as the glass has them, and sends them as one window.
    // Out of line: a colour iterator leaves a Cortex-M0 no register to spare for the caller.
    #[inline(never)]
    fn stream(mut self, area: &Rectangle, colors: impl Iterator<Item = Color<P>>) -> Outcome<B, R> {
        let Some(visible) = self.clip(area) else {
            return Ok(());
        };
        let (mut colors, mut hidden) = (colors.fuse(), Hidden::new(area, visible));
        let len = visible.columns.len();
        let mut tile = Window::new(
            visible.columns,
            Span::new(visible.rows.start, visible.rows.start),
        );
        while tile.rows.end < visible.rows.end {
            tile.rows = Span::one(tile.rows.end);
            while tile.rows.end < visible.rows.end
                && tile.area().wrapping_add(len) <= Direct::<P>::CAPACITY
            {
                tile.rows.end += 1;
            }
            let target = self.transform.window(tile, P::GLASS);
            let unit = if self.transform.swaps() {
                target.columns.len()
            } else {
                1
            };
            let step = if self.transform.reverses_rows() {
                unit.wrapping_neg()
            } else {
                unit
            };
            for y in tile.rows.iter() {
                let (x, y_on_glass) =
                    self.transform
                        .place(tile.columns.start.into(), y.into(), P::GLASS);
                let row = (y_on_glass as usize).wrapping_sub(target.rows.start.into());
                let start = row
                    .wrapping_mul(target.columns.len())
                    .wrapping_add(x as usize)
                    .wrapping_sub(target.columns.start.into());
                let drawn = hidden.skip(&mut colors).map_or(0, |()| {
                    lay::<P>(self.scratch.cells(), start, step, len, &mut colors)
                });
                if drawn < len {
                    let line = Span::new(0, drawn as u16).shifted(tile.columns.start);
                    self.send_part(
                        target,
                        Window::new(tile.columns, Span::new(tile.rows.start, y)),
                    )?;
                    return self.send_part(target, Window::new(line, Span::one(y)));
                }
            }
            self.send_part(target, tile)?;
        }
        Ok(())
    }

    /// Sends a `part` of the picture from the scratch, which stands for `target` on the glass.
    fn send_part(&mut self, target: Window, part: Window) -> Outcome<B, R> {
        if part.is_empty() {
            return Ok(());
        }
        let window = self.transform.window(part, P::GLASS);
        let within = window.shifted(
            target.columns.start.wrapping_neg(),
            target.rows.start.wrapping_neg(),
        );
        let stride = target.columns.len().wrapping_mul(Self::CELL_BYTES);
        Self::write(
            self.device,
            window,
            Payload::window(
                self.scratch.bytes(target.area()),
                stride,
                within,
                Self::CELL_BYTES,
            ),
        )
    }

    fn blit(self, bitmap: &Bitmap<'_, P::Format>, at: Point) -> Outcome<B, R> {
        let area = Rectangle::new(at, bitmap.size());
        match self.clip(&area) {
            Some(visible) if self.transform.is_identity() => {
                let payload = Payload::window(
                    bitmap.bytes,
                    bitmap.stride(),
                    bitmap.part(visible, at),
                    Self::CELL_BYTES,
                );
                Self::write(self.device, visible, payload)
            }
            _ => self.stream(&area, bitmap.colors()),
        }
    }
}

// Written for each owner: one impl over a trait would overlap with that for frame buffers.
macro_rules! draw_directly {
    ($($buffer:ty),+) => {$(
        impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Display<P, B, $buffer, R> {
            #[inline]
            fn pen(&mut self) -> Pen<'_, P, B, R> {
                Pen { device: &mut self.device, scratch: self.buffer.store(), transform: self.transform }
            }

            /// Draws `bitmap` with its top left corner at `at`. Upright, its bytes go out as they are.
            pub fn blit(&mut self, bitmap: &Bitmap<'_, P::Format>, at: Point) -> Outcome<B, R> {
                self.pen().blit(bitmap, at)
            }
        }

        impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> DrawTarget for Display<P, B, $buffer, R> {
            type Color = Color<P>;
            type Error = Error<B::Error, R::Error>;

            #[inline]
            fn draw_iter<I: IntoIterator<Item = Pixel<Color<P>>>>(&mut self, pixels: I) -> Outcome<B, R> {
                self.pen().plot(pixels.into_iter())
            }

            #[inline]
            fn fill_contiguous<I: IntoIterator<Item = Color<P>>>(&mut self, area: &Rectangle, colors: I) -> Outcome<B, R> {
                self.pen().stream(area, colors.into_iter())
            }

            #[inline]
            fn fill_solid(&mut self, area: &Rectangle, color: Color<P>) -> Outcome<B, R> {
                self.pen().fill(area, color)
            }
        }
    )+};
}

draw_directly!(Direct<P>, &mut Direct<P>);
