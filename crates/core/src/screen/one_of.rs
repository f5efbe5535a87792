//! A choice of display that is made at run time.

use core::{convert::Infallible, fmt};

use embedded_graphics::text::Text;
use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{OriginDimensions, Point, Size},
    image::GetPixel,
    pixelcolor::BinaryColor,
    primitives::Rectangle,
};

use super::traits::{AsyncScreen, Screen};
use crate::{
    format::Format,
    frame::{Bitmap, Ink},
    text::{FontStyle, Paint},
};

/// Either of two displays with a frame and one colour type, for a board that is built with one or
/// the other. Nest it for more.
///
/// It is whatever both are of a `DrawTarget`, a [`Screen`], an [`AsyncScreen`] and a [`Paint`]. When
/// its flush fails, it gives `OneOf` their errors.
///
/// ```
/// use core::convert::Infallible;
/// use dotglass_core::{OneOf, Screen};
/// use embedded_graphics::prelude::*;
///
/// fn fitted<A, B>(jumper: bool, oled: fn() -> A, lcd: fn() -> B) -> impl Screen<Color = A::Color>
/// where
///     A: Screen<Error = Infallible> + OriginDimensions,
///     B: Screen<Error = Infallible, Color = A::Color> + OriginDimensions,
/// {
///     if jumper { OneOf::First(oled()) } else { OneOf::Second(lcd()) }
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum OneOf<A, B> {
    /// The one.
    First(A),
    /// The other.
    Second(B),
}

/// The same expression, for whichever it is.
macro_rules! either {
    ($choice:expr, $it:ident => $expression:expr) => {
        match $choice {
            OneOf::First($it) => $expression,
            OneOf::Second($it) => $expression,
        }
    };
}

impl<A: OriginDimensions, B: OriginDimensions> OriginDimensions for OneOf<A, B> {
    fn size(&self) -> Size {
        either!(self, it => it.size())
    }
}

impl<A, B> DrawTarget for OneOf<A, B>
where
    A: DrawTarget<Error = Infallible> + OriginDimensions,
    B: DrawTarget<Error = Infallible, Color = A::Color> + OriginDimensions,
{
    type Color = A::Color;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<A::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        either!(self, it => it.draw_iter(pixels))
    }

    fn fill_contiguous<I: IntoIterator<Item = A::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        either!(self, it => it.fill_contiguous(area, colors))
    }

    fn fill_solid(&mut self, area: &Rectangle, color: A::Color) -> Result<(), Infallible> {
        either!(self, it => it.fill_solid(area, color))
    }
}

impl<A, B> Paint for OneOf<A, B>
where
    A: Paint + OriginDimensions,
    B: Paint<Color = A::Color> + OriginDimensions,
{
    fn text(&mut self, text: &Text<'_, FontStyle<'_, A::Color>>) -> Point {
        either!(self, it => it.text(text))
    }

    fn stencil<F: Format<Color = BinaryColor>>(
        &mut self,
        mask: &Bitmap<'_, F>,
        at: Point,
        ink: Ink<A::Color>,
    ) {
        either!(self, it => it.stencil(mask, at, ink));
    }

    fn invert(&mut self, area: &Rectangle) {
        either!(self, it => it.invert(area));
    }
}

impl<A: GetPixel, B: GetPixel<Color = A::Color>> GetPixel for OneOf<A, B> {
    type Color = A::Color;

    fn pixel(&self, point: Point) -> Option<A::Color> {
        either!(self, it => it.pixel(point))
    }
}

impl<A, B> Screen for OneOf<A, B>
where
    A: Screen<Error = Infallible> + OriginDimensions,
    B: Screen<Error = Infallible, Color = A::Color> + OriginDimensions,
{
    type Failure = OneOf<A::Failure, B::Failure>;

    fn flush(&mut self) -> Result<(), Self::Failure> {
        match self {
            Self::First(screen) => screen.flush().map_err(OneOf::First),
            Self::Second(screen) => screen.flush().map_err(OneOf::Second),
        }
    }
}

impl<A, B> AsyncScreen for OneOf<A, B>
where
    A: AsyncScreen<Error = Infallible> + OriginDimensions,
    B: AsyncScreen<Error = Infallible, Color = A::Color> + OriginDimensions,
{
    type Failure = OneOf<A::Failure, B::Failure>;

    async fn flush_async(&mut self) -> Result<(), Self::Failure> {
        match self {
            Self::First(screen) => screen.flush_async().await.map_err(OneOf::First),
            Self::Second(screen) => screen.flush_async().await.map_err(OneOf::Second),
        }
    }
}

impl<A, B> From<Infallible> for OneOf<A, B> {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<A: fmt::Display, B: fmt::Display> fmt::Display for OneOf<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        either!(self, it => it.fmt(f))
    }
}

impl<A: core::error::Error, B: core::error::Error> core::error::Error for OneOf<A, B> {}
