//! A plain target without edges.

use std::{collections::BTreeMap, convert::Infallible};

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// The last colour drawn at each column and row.
#[derive(Debug, PartialEq)]
pub(crate) struct Paper<C>(pub(crate) BTreeMap<(i32, i32), C>);

impl<C: PixelColor> Paper<C> {
    /// What `drawable` draws, and what it gives.
    pub(crate) fn of<D: Drawable<Color = C>>(drawable: &D) -> (Self, D::Output) {
        let mut paper = Self(BTreeMap::new());
        let Ok(output) = drawable.draw(&mut paper);
        (paper, output)
    }
}

impl<C> Dimensions for Paper<C> {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::with_center(Point::zero(), Size::new_equal(1 << 20))
    }
}

impl<C: PixelColor> DrawTarget for Paper<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        self.0.extend(pixels.into_iter().map(|Pixel(at, color)| ((at.x, at.y), color)));
        Ok(())
    }
}
