//! A picture that embedded-graphics can draw on.

use std::any::TypeId;
use std::convert::Infallible;
use std::marker::PhantomData;

use embedded_graphics_core::pixelcolor::{BinaryColor, Rgb888};
use embedded_graphics_core::prelude::*;

use super::{LIGHT, Picture};

/// A plain draw target in colour `C`, from [`Module::canvas`](crate::Module::canvas).
///
/// Draw the same screen on it as on the driver, and it holds the picture to expect. It sets one
/// pixel at a time and ignores those outside the glass. `BinaryColor::On` is a lit dot on an OLED
/// and a dark one on an LCD.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Canvas<C> {
    picture: Picture,
    background: [u8; 3],
    color: PhantomData<C>,
}

impl<C> Canvas<C> {
    pub(crate) fn new(picture: Picture, background: [u8; 3]) -> Self {
        Self { picture, background, color: PhantomData }
    }

    /// What has been drawn so far.
    pub fn picture(&self) -> &Picture {
        &self.picture
    }

    /// What has been drawn.
    pub fn into_picture(self) -> Picture {
        self.picture
    }
}

impl<C> OriginDimensions for Canvas<C> {
    fn size(&self) -> Size {
        Size::new(self.picture.width, self.picture.height)
    }
}

impl<C: PixelColor + Into<Rgb888> + 'static> DrawTarget for Canvas<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        // `On` converts to white, but on light glass it means a dark dot.
        let negate = self.background == LIGHT && TypeId::of::<C>() == TypeId::of::<BinaryColor>();
        for Pixel(point, color) in pixels {
            let index = point.try_into().ok().and_then(|(x, y)| self.picture.index(x, y));
            if let Some(index) = index {
                let color: Rgb888 = color.into();
                let rgb = [color.r(), color.g(), color.b()];
                self.picture.pixels[index] = if negate { rgb.map(|level| !level) } else { rgb };
            }
        }
        Ok(())
    }
}
