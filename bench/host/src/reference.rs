//! The pictures to expect: the same drawing code, run on the host one pixel at a time.

use std::convert::Infallible;

use dotglass_bench_scenes::{Drawing, Palette, Plain};
use dotglass_sim::{Canvas, Module, Picture};
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Rgb565, Rgb888};
use embedded_graphics::prelude::*;

use crate::images::Chip;

/// What `module` must show after each of `drawings`: drawn `afresh`, or over the one before.
pub(crate) fn pictures(
    chip: Chip,
    module: &Module,
    quarter_turns: usize,
    afresh: bool,
    drawings: &[impl Drawing],
) -> Vec<Picture> {
    let draw = match chip {
        Chip::St7735 | Chip::St7789 => draw::<Rgb565, _>,
        Chip::Ssd1848 => draw::<Gray2, _>,
        Chip::Ssd1315 | Chip::St7565r | Chip::T6963c => draw::<BinaryColor, _>,
    };
    draw(module, quarter_turns, afresh, drawings)
}

fn draw<C: Palette + Into<Rgb888> + 'static, D: Drawing>(
    module: &Module,
    quarter_turns: usize,
    afresh: bool,
    drawings: &[D],
) -> Vec<Picture> {
    let mut target = Turned::<C> { canvas: module.canvas(), quarter_turns };
    let next = |drawing: &D| {
        let Ok(()) = if afresh {
            target.canvas = module.canvas();
            drawing.draw_whole(&mut Plain(&mut target))
        } else {
            drawing.draw_over(&mut Plain(&mut target))
        };
        target.canvas.picture().clone()
    };
    drawings.iter().map(next).collect()
}

/// Turns what is drawn clockwise.
struct Turned<C> {
    canvas: Canvas<C>,
    quarter_turns: usize,
}

impl<C> OriginDimensions for Turned<C> {
    fn size(&self) -> Size {
        let Size { width, height } = self.canvas.size();
        match self.quarter_turns % 2 {
            0 => Size::new(width, height),
            _ => Size::new(height, width),
        }
    }
}

impl<C: PixelColor + Into<Rgb888> + 'static> DrawTarget for Turned<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let last = Point::new(-1, -1) + self.canvas.size();
        let turn = |Point { x, y }| match self.quarter_turns {
            0 => Point::new(x, y),
            1 => Point::new(last.x - y, x),
            2 => Point::new(last.x - x, last.y - y),
            _ => Point::new(y, last.y - x),
        };
        let turned = pixels.into_iter().map(|Pixel(at, color)| Pixel(turn(at), color));
        self.canvas.draw_iter(turned)
    }
}
