//! A picture that no shift, mirror or turn leaves the same, and what the glass must then show.

use core::{convert::Infallible, fmt::Debug};

use dotglass_core::{
    Display, Orientation, Panel, Rotation,
    bus::{Spi4, Wiring},
    driver::{Chip, Link},
};
use dotglass_sim::{Line, Picture, Sim, hal};
use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb888},
    prelude::*,
};

pub(crate) fn spi(sim: &Sim) -> Spi4<hal::SpiDevice, hal::Pin> {
    Spi4::new(sim.spi_device(), sim.pin(Line::Dc))
}

/// A border, a wedge in the top left corner, and diagonals.
pub(crate) fn scene(size: Size, Point { x, y }: Point) -> BinaryColor {
    let border = x == 0 || y == 0 || x == size.width as i32 - 1 || y == size.height as i32 - 1;
    (border || x + 2 * y < 20 || (x + 3 * y) % 11 == 0).into()
}

/// Sets every pixel of `target` to the colour that `color` gives its size and the point.
pub(crate) fn paint<T: DrawTarget<Error = Infallible>>(
    target: &mut T,
    color: impl Fn(Size, Point) -> T::Color,
) {
    let area = target.bounding_box();
    let Ok(()) = target.draw_iter(area.points().map(|at| Pixel(at, color(area.size, at))));
}

/// The upright glass of `sim`, for a picture drawn in `orientation`.
pub(crate) fn expected<C: PixelColor + Into<Rgb888> + 'static>(
    sim: &Sim,
    Orientation { rotation, mirrored }: Orientation,
    color: impl Fn(Size, Point) -> C,
) -> Picture {
    let mut canvas = sim.module().canvas();
    paint(&mut canvas, |glass, Point { x, y }| {
        let (from_right, from_bottom) = (glass.width as i32 - 1 - x, glass.height as i32 - 1 - y);
        let turned = Size::new(glass.height, glass.width);
        let (size, x, y) = match rotation {
            Rotation::Deg0 => (glass, x, y),
            Rotation::Deg90 => (turned, y, from_right),
            Rotation::Deg180 => (glass, from_right, from_bottom),
            Rotation::Deg270 => (turned, from_bottom, x),
        };
        color(size, Point::new(if mirrored { size.width as i32 - 1 - x } else { x }, y))
    });
    canvas.into_picture()
}

/// Draws and flushes the picture in each of the eight orientations, and checks the glass.
pub(crate) fn assert_every_orientation<P, B>(
    sim: &Sim,
    display: &mut Display<P, B>,
    color: impl Fn(Size, Point) -> dotglass_core::Color<P>,
) where
    P: Panel,
    B: Link<<P::Chip as Chip>::Protocol> + Wiring<Error: Debug>,
    dotglass_core::Color<P>: Into<Rgb888> + 'static,
{
    for orientation in Orientation::ALL {
        display.set_rotation(orientation);
        paint(display, &color);
        display.flush().unwrap();
        sim.assert_shows(&expected(sim, orientation, &color));
    }
}
