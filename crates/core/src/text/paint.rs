//! The drawing that a frame can do and a `DrawTarget` cannot say.

use core::convert::Infallible;

use embedded_graphics::text::Text;
use embedded_graphics_core::{
    draw_target::DrawTarget, geometry::Point, pixelcolor::BinaryColor, primitives::Rectangle,
};

use super::style::FontStyle;
use crate::{
    format::Format,
    frame::{Bitmap, Canvas, Ink, Surface},
};

/// Draws straight into a frame, by bytes and words: that of a [`Display`](crate::Display) with
/// [`Dirty`](crate::Dirty) or [`Shadow`](crate::Shadow), or a [`Canvas`].
///
/// It works in any orientation, clips to the glass, and mixes freely with embedded-graphics.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no frame to paint in",
    note = "`Bands` paints inside `display.render(|band| ...)`; with `Direct`, use `Text::draw` and `blit`"
)]
pub trait Paint: DrawTarget<Error = Infallible> {
    /// Draws what `text.draw(self)` would, several times as fast, and gives the position after it.
    /// The [`text`](crate::text) module has an example.
    fn text(&mut self, text: &Text<'_, FontStyle<'_, Self::Color>>) -> Point;

    /// Paints a one-bit image, such as an icon, in colours of the frame, with its top left corner at `at`.
    fn stencil<F: Format<Color = BinaryColor>>(
        &mut self,
        mask: &Bitmap<'_, F>,
        at: Point,
        ink: Ink<Self::Color>,
    );

    /// Turns an area into its negative, as for a menu's cursor. Doing it twice restores it.
    fn invert(&mut self, area: &Rectangle);
}

impl<S: Surface> Paint for Canvas<'_, S> {
    fn text(&mut self, text: &Text<'_, FontStyle<'_, Self::Color>>) -> Point {
        self.write(text)
    }

    fn stencil<F: Format<Color = BinaryColor>>(
        &mut self,
        mask: &Bitmap<'_, F>,
        at: Point,
        ink: Ink<Self::Color>,
    ) {
        self.mask(mask, at, ink);
    }

    fn invert(&mut self, area: &Rectangle) {
        self.flip(area);
    }
}
