//! Drawing into a display's frame, and reading it. Nothing here sends.

use core::convert::Infallible;

use embedded_graphics::text::Text;
use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::Point,
    image::GetPixel,
    pixelcolor::{BinaryColor, Rgb565},
    primitives::Rectangle,
};

use super::handle::Display;
use crate::{
    buffer::{Buffer, FrameBuffer, Frames},
    error::Refusal,
    flush::on_the_wire,
    format::{ColorIndex, Format},
    frame::{Bitmap, BlitMode, Canvas, Frame, Ink, Surface},
    geometry::Transform,
    panel::{Color, Panel},
    text::{FontStyle, Paint},
};

impl<P: Panel, B, M: FrameBuffer<Panel = P>, R> Display<P, B, M, R> {
    #[inline]
    fn canvas(&mut self) -> Canvas<'_, M::Store> {
        Canvas::new(self.buffer.store(), self.transform)
    }

    /// Draws `bitmap` with its top left corner at `at`, in any orientation and clipped to the glass.
    ///
    /// Upright and on whole cells it is copied row by row, and elsewhere shifted in by words.
    pub fn blit(&mut self, bitmap: &Bitmap<'_, P::Format>, at: Point) {
        self.canvas().blit(bitmap, at);
    }

    /// The same, with a colour left out or as its negative.
    pub fn blit_with(
        &mut self,
        bitmap: &Bitmap<'_, P::Format>,
        at: Point,
        blend: BlitMode<Color<P>>,
    ) {
        self.canvas().blit_with(bitmap, at, blend);
    }

    /// Takes a finished picture into the display's frame, for the next flush to send what differs.
    ///
    /// `frame` is free again on return. One task can draw the next picture in it inside
    /// [`flush_while`](Self::flush_while). Two tasks share it through a mutex or a channel, and the
    /// one that flushes holds it for this call alone.
    pub fn present(&mut self, frame: &Frame<P>) {
        frame.copy_to(self.buffer.store());
    }

    /// The frame as the chip's RAM has it, whatever the rotation: a screenshot.
    pub fn as_bitmap(&self) -> Bitmap<'_, P::Format> {
        self.buffer.stored().bitmap()
    }

    /// The frame's bytes, for a renderer that writes them itself and then calls
    /// [`mark_changed`](Self::mark_changed).
    ///
    /// They start on a word, and their rows are the [`stride`](Bitmap::stride) of
    /// [`as_bitmap`](Self::as_bitmap) apart. They are not rotated, and RGB565 has its high byte first.
    /// Glass that starts within a cell has that cell's hidden pixels first.
    pub fn bytes_mut(&mut self) -> &mut [u8] {
        bytemuck::must_cast_slice_mut(self.buffer.store().rows_mut())
    }

    /// Has the next flush look at these pixels of [`as_bitmap`](Self::as_bitmap).
    pub fn mark_changed(&mut self, area: &Rectangle) {
        let mut unrotated = Canvas::new(self.buffer.store(), Transform::IDENTITY);
        if let Some(visible) = unrotated.clip(area) {
            unrotated.mark(visible);
        }
    }

    /// Makes the next flush send the whole frame.
    pub fn invalidate(&mut self) {
        self.device.stale = true;
    }
}

impl<P, B, M, R, const COUNT: usize> Display<P, B, M, R>
where
    P: Panel<Format: Format<Color = ColorIndex>>,
    M: Buffer<Store = Frames<P, COUNT>>,
{
    /// Gives the places of a [`Paletted`](crate::Paletted) panel's palette, from `first` on, these
    /// colours. If that changes any, the next flush sends the whole frame.
    ///
    /// # Errors
    ///
    /// [`Refusal::OutOfRange`] if the palette ends before the colours do.
    pub fn set_palette(&mut self, first: ColorIndex, colors: &[Rgb565]) -> Result<(), Refusal> {
        let places = self.buffer.store().palette_mut().get_mut(first.0.into()..);
        let places = places.and_then(|places| places.get_mut(..colors.len()));
        for (place, &color) in places.ok_or(Refusal::OutOfRange)?.iter_mut().zip(colors) {
            self.device.stale |= *place != on_the_wire(color);
            *place = on_the_wire(color);
        }
        Ok(())
    }
}

impl<P: Panel, B, M: FrameBuffer<Panel = P>, R> DrawTarget for Display<P, B, M, R> {
    type Color = Color<P>;
    type Error = Infallible;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<Color<P>>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        self.canvas().draw_iter(pixels)
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = Color<P>>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.canvas().fill_contiguous(area, colors)
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: Color<P>) -> Result<(), Infallible> {
        self.canvas().fill_solid(area, color)
    }
}

impl<P: Panel, B, M: FrameBuffer<Panel = P>, R> Paint for Display<P, B, M, R> {
    fn text(&mut self, text: &Text<'_, FontStyle<'_, Color<P>>>) -> Point {
        self.canvas().text(text)
    }

    fn stencil<F: Format<Color = BinaryColor>>(
        &mut self,
        mask: &Bitmap<'_, F>,
        at: Point,
        ink: Ink<Color<P>>,
    ) {
        self.canvas().stencil(mask, at, ink);
    }

    fn invert(&mut self, area: &Rectangle) {
        self.canvas().invert(area);
    }
}

/// Reads in the drawing's coordinates, and gives `None` off the glass.
impl<P: Panel, B, M: FrameBuffer<Panel = P>, R> GetPixel for Display<P, B, M, R> {
    type Color = Color<P>;

    fn pixel(&self, point: Point) -> Option<Color<P>> {
        let (x, y) = self.transform.dot(point, P::GLASS)?;
        self.as_bitmap().pixel(Point::new(x.into(), y.into()))
    }
}
