//! Short names for the drawing that the scenes share.

use std::convert::Infallible;

use embedded_graphics::mono_font::{MonoFont, MonoTextStyleBuilder};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle, Rectangle, StyledDrawable};
use embedded_graphics::text::{Baseline, Text};

/// The segments of the digits 0 to 9, from bit 0: top, clockwise round the digit, then the middle.
const SEGMENTS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];

pub(super) const fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// The point `radius` away from `centre`, at `degrees` clockwise from straight up.
pub(super) fn polar(centre: Point, radius: f32, degrees: f32) -> Point {
    let (sin, cos) = degrees.to_radians().sin_cos();
    centre + Point::new((radius * sin).round() as i32, -(radius * cos).round() as i32)
}

/// A frame buffer, on which drawing cannot fail.
pub(super) trait Surface<C: PixelColor>:
    DrawTarget<Color = C, Error = Infallible> + Sized
{
    fn shape(
        &mut self,
        shape: impl StyledDrawable<PrimitiveStyle<C>, Color = C>,
        style: PrimitiveStyle<C>,
    ) {
        let Ok(_) = shape.draw_styled(&style, self);
    }

    fn solid(&mut self, shape: impl StyledDrawable<PrimitiveStyle<C>, Color = C>, color: C) {
        self.shape(shape, PrimitiveStyle::with_fill(color));
    }

    fn outline(&mut self, shape: impl StyledDrawable<PrimitiveStyle<C>, Color = C>, color: C) {
        self.shape(shape, PrimitiveStyle::with_stroke(color, 1));
    }

    fn line(&mut self, from: impl Into<Point>, to: impl Into<Point>, color: C) {
        self.outline(Line::new(from.into(), to.into()), color);
    }

    /// Gives each point of `area` the colour that `shader` has for it, if any.
    fn paint(&mut self, area: Rectangle, shader: impl Fn(Point) -> Option<C>) {
        let pixel = |point| Some(Pixel(point, shader(point)?));
        let Ok(()) = self.draw_iter(area.points().filter_map(pixel));
    }

    /// Writes `text` from its top left corner, in `ink` on `paper` if there is any.
    fn write(&mut self, text: &str, at: (i32, i32), font: &MonoFont, ink: C, paper: Option<C>) {
        let mut style = MonoTextStyleBuilder::new().font(font).text_color(ink).build();
        style.background_color = paper;
        let Ok(_) = Text::with_baseline(text, at.into(), style, Baseline::Top).draw(self);
    }

    /// Fills `cell` with a seven-segment digit, whose strokes are three dots wide.
    fn digit(&mut self, digit: u8, cell: Rectangle, ink: C, paper: C) {
        let (left, top) = (1, 1);
        let (right, bottom) = (cell.size.width as i32 - 2, cell.size.height as i32 - 2);
        let middle = (top + bottom) / 2;
        self.paint(cell, |point| {
            let Point { x, y } = point - cell.top_left;
            // A bar between two corners, which tapers towards both.
            let bar = |along: i32, from: i32, to: i32, aside: i32| {
                aside.abs() <= 1 && (along - from).min(to - along) > aside.abs()
            };
            let segments = [
                bar(x, left, right, y - top),
                bar(y, top, middle, x - right),
                bar(y, middle, bottom, x - right),
                bar(x, left, right, y - bottom),
                bar(y, middle, bottom, x - left),
                bar(y, top, middle, x - left),
                bar(x, left, right, y - middle),
            ];
            let lit = |bit: usize| segments[bit] && SEGMENTS[usize::from(digit)] >> bit & 1 == 1;
            Some(if (0..7).any(lit) { ink } else { paper })
        });
    }
}

impl<C: PixelColor, D: DrawTarget<Color = C, Error = Infallible>> Surface<C> for D {}
