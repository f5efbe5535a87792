//! A canvas as embedded-graphics sees it.

use core::convert::Infallible;

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{Point, Size},
    primitives::Rectangle,
};

use super::{
    canvas::{Canvas, FormatOf},
    surface::Surface,
};
use crate::{
    format::{Cell, Format, Slots},
    geometry::Span,
    panel::Color,
};

impl<S: Surface> DrawTarget for Canvas<'_, S> {
    type Color = Color<S::Panel>;
    type Error = Infallible;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<Self::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let plot = |Pixel(point, color)| self.plot(point, FormatOf::<S>::encode(color));
        pixels.into_iter().for_each(plot);
        Ok(())
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = Self::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.stream(area, colors.into_iter());
        Ok(())
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: Self::Color) -> Result<(), Infallible> {
        // The outline of a round shape comes mostly as single pixels.
        if area.size == Size::new(1, 1) {
            self.plot(area.top_left, FormatOf::<S>::encode(color));
        } else {
            self.fill(area, color);
        }
        Ok(())
    }
}

impl<S: Surface> Canvas<'_, S> {
    // Out of line: a pixel iterator leaves a Cortex-M0 no register to spare.
    #[inline(never)]
    fn plot(&mut self, point: Point, pixel: u32) {
        let Some(at) = self.pixel_of(point) else { return };
        let (column, row, slot) = Slots::<FormatOf<S>>::locate(at);
        if let Some(cell) = self.surface.cell_mut(row, column) {
            let new = Cell::from_bits(Slots::<FormatOf<S>>::with(cell.bits(), slot, pixel));
            if !S::EXACT || *cell != new {
                *cell = new;
                self.surface.mark_row(row, Span::one(column));
            }
        }
    }
}
