//! Text on any other target, pixel by pixel.

use embedded_graphics::text::{
    Baseline,
    renderer::{TextMetrics, TextRenderer},
};
use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{Point, Size},
    pixelcolor::PixelColor,
    primitives::Rectangle,
};

use super::{glyph::Glyph, line::Line, style::FontStyle};

impl<C: PixelColor> TextRenderer for FontStyle<'_, C> {
    type Color = C;

    fn draw_string<D: DrawTarget<Color = C>>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let line = Line::new(*self, text, position, baseline);
        // Cell by cell, so that no pixel is drawn twice: without a frame, that would flicker.
        let Rectangle { top_left: Point { mut x, y }, size } = line.area;
        let mut rest = size.width;
        for (glyph, _) in line.glyphs() {
            let width = rest.min(glyph.advance.into());
            let cell = Rectangle::new(Point::new(x, y), Size::new(width, size.height));
            self.draw_part(&glyph, &cell, glyph.bearing, target)?;
            (x, rest) = (x.saturating_add_unsigned(width), rest - width);
        }
        let bare = Self { background_color: None, ..*self };
        for (glyph, area) in line.glyphs().filter(|(glyph, _)| glyph.overhangs(self.font)) {
            bare.draw_part(&glyph, &area, 0, target)?;
        }
        decorate(&line, target)
    }

    fn draw_whitespace<D: DrawTarget<Color = C>>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error> {
        let line = Line::blank(*self, width, position, baseline);
        if let Some(color) = self.background_color {
            target.fill_solid(&line.area, color)?;
        }
        decorate(&line, target)
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let Line { area: mut bounding_box, next, .. } = Line::new(*self, text, position, baseline);
        if !self.underline_color.is_none() {
            let (row, rows) = self.font.underline;
            bounding_box.size.height = u32::from(row) + u32::from(rows);
        }
        TextMetrics { bounding_box, next_position: next }
    }

    fn line_height(&self) -> u32 {
        self.font.height()
    }
}

impl<C: PixelColor> FontStyle<'_, C> {
    /// Draws `area`, in which the glyph's first column stands `bearing` from the left.
    fn draw_part<D: DrawTarget<Color = C>>(
        &self,
        glyph: &Glyph,
        area: &Rectangle,
        bearing: i8,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let (width, height) = (area.size.width as u16, area.size.height as u16);
        let places = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        let color = |(x, y): (u16, u16)| {
            let column = x.wrapping_add_signed(-i16::from(bearing));
            let on = self.font.is_inked(glyph, column, y);
            if on { self.text_color } else { self.background_color }
        };
        if self.text_color.is_some() && self.background_color.is_some() {
            return target.fill_contiguous(area, places.filter_map(color));
        }
        let Point { x: left, y: top } = area.top_left;
        target.draw_iter(places.filter_map(|(x, y)| {
            let point = Point::new(left.saturating_add(x.into()), top.saturating_add(y.into()));
            Some(Pixel(point, color((x, y))?))
        }))
    }
}

fn decorate<C: PixelColor, D: DrawTarget<Color = C>>(
    line: &Line<'_, C>,
    target: &mut D,
) -> Result<Point, D::Error> {
    line.decorations().try_for_each(|(area, color)| target.fill_solid(&area, color))?;
    Ok(line.next)
}
