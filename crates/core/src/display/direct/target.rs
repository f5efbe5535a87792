//! The methods of a display in direct mode.

use dotglass_bus::Wiring;
use embedded_graphics_core::{
    Pixel, draw_target::DrawTarget, geometry::Point, primitives::Rectangle,
};
use embedded_hal::digital::OutputPin;

use super::pen::Pen;
use crate::{
    buffer::{Buffer, Direct},
    device::{AsyncLink, Link},
    display::handle::Display,
    error::{Error, Outcome},
    frame::Bitmap,
    panel::{Color, Panel, ProtocolOf},
};

// Written for each owner: one impl over a trait would overlap with that for frame buffers.
macro_rules! draw_directly {
    ($($buffer:ty),+) => {$(
        impl<P: Panel, B: Wiring, R: OutputPin> Display<P, B, $buffer, R> {
            fn pen(&mut self) -> Pen<'_, P, B, R> {
                Pen { device: &mut self.device, scratch: self.buffer.store(), transform: self.transform }
            }

            /// Sends `bitmap` in one window, with its top left corner at `at`.
            ///
            /// Upright and with the high byte first, its bytes go to the bus as they are.
            pub fn blit(&mut self, bitmap: &Bitmap<'_, P::Format>, at: Point) -> Outcome<B, R>
            where
                B: Link<ProtocolOf<P>>,
            {
                self.pen().blit(bitmap, at)
            }

            /// The async `blit`. If it fails or is dropped, make the call again.
            pub async fn blit_async(&mut self, bitmap: &Bitmap<'_, P::Format>, at: Point) -> Outcome<B, R>
            where
                B: AsyncLink<ProtocolOf<P>>,
            {
                self.pen().blit_async(bitmap, at).await
            }
        }

        impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> DrawTarget for Display<P, B, $buffer, R> {
            type Color = Color<P>;
            type Error = Error<B::Error, R::Error>;

            fn draw_iter<I: IntoIterator<Item = Pixel<Color<P>>>>(&mut self, pixels: I) -> Outcome<B, R> {
                self.pen().plot(pixels.into_iter())
            }

            fn fill_contiguous<I: IntoIterator<Item = Color<P>>>(&mut self, area: &Rectangle, colors: I) -> Outcome<B, R> {
                self.pen().stream(area, colors.into_iter())
            }

            fn fill_solid(&mut self, area: &Rectangle, color: Color<P>) -> Outcome<B, R> {
                self.pen().fill(area, color)
            }
        }
    )+};
}

draw_directly!(Direct<P>, &mut Direct<P>);
