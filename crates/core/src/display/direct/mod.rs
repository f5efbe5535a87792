//! Drawing straight to the glass.

mod runs;
mod tiles;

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
    canvas::clip::clip,
    device::{Device, Link, Outcome, Payload, ProtocolOf},
    format::{Format, Storage},
    orientation::Transform,
    panel::Measures,
    window::Window,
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
        Self::write(self.device, self.transform.window(visible, P::GLASS), payload)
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
