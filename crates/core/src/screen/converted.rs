//! A display that is drawn on in another colour type.

use core::{fmt, marker::PhantomData};

use embedded_graphics::draw_target::DrawTargetExt;
use embedded_graphics_core::{
    Pixel, draw_target::DrawTarget, geometry::Dimensions, pixelcolor::PixelColor,
    primitives::Rectangle,
};

/// The display `D`, drawn on in the colour type `C`.
///
/// Unlike embedded-graphics' `color_converted`, it owns the display and leaves it within reach.
/// That suits a library such as mousefood, which keeps its target, knows only embedded-graphics'
/// own colours, and hands the target back to be flushed.
///
/// ```
/// use dotglass_core::{Converted, Screen, format::Rgb444};
/// use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
///
/// fn tint<S: Screen<Color = Rgb444>>(twelve_bits: S) -> Result<(), S::Failure> {
///     let mut target = Converted::new(twelve_bits);
///     target.clear(Rgb888::CSS_TEAL)?;
///     target.display.flush()
/// }
/// ```
pub struct Converted<D, C> {
    /// The display, to flush.
    pub display: D,
    color: PhantomData<C>,
}

impl<D, C> Converted<D, C> {
    /// Takes the display.
    pub const fn new(display: D) -> Self {
        Self { display, color: PhantomData }
    }
}

impl<D: Dimensions, C> Dimensions for Converted<D, C> {
    fn bounding_box(&self) -> Rectangle {
        self.display.bounding_box()
    }
}

impl<D: DrawTarget, C: PixelColor + Into<D::Color>> DrawTarget for Converted<D, C> {
    type Color = C;
    type Error = D::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), D::Error> {
        self.display.color_converted().draw_iter(pixels)
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = C>,
    {
        self.display.color_converted().fill_contiguous(area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), D::Error> {
        self.display.fill_solid(area, color.into())
    }
}

impl<D: fmt::Debug, C> fmt::Debug for Converted<D, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Converted").field(&self.display).finish()
    }
}
