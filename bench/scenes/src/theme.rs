//! The two colours that a scene is drawn in.

use embedded_graphics::{
    pixelcolor::{BinaryColor, Gray2, Rgb565},
    prelude::*,
    primitives::Rectangle,
};

/// A foreground and a background.
#[derive(Clone, Copy, Debug)]
pub struct Theme<C> {
    /// The foreground.
    pub ink: C,
    /// The background.
    pub paper: C,
}

/// A colour type that the scenes can be drawn in.
pub trait Palette: PixelColor {
    /// The colours to take.
    const THEME: Theme<Self>;
}

impl Palette for BinaryColor {
    const THEME: Theme<Self> = Theme { ink: Self::On, paper: Self::Off };
}

impl Palette for Gray2 {
    const THEME: Theme<Self> = Theme { ink: Self::BLACK, paper: Self::WHITE };
}

impl Palette for Rgb565 {
    const THEME: Theme<Self> = Theme { ink: Self::YELLOW, paper: Self::BLUE };
}

/// Shows a one-bit image in a theme's colours, keeping `fill_contiguous` intact.
pub(crate) struct Themed<'a, D: DrawTarget>(pub(crate) &'a mut D, pub(crate) Theme<D::Color>);

impl<C: Copy> Theme<C> {
    fn pick(self, bit: BinaryColor) -> C {
        if bit.is_on() { self.ink } else { self.paper }
    }
}

impl<D: DrawTarget> Dimensions for Themed<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.0.bounding_box()
    }
}

impl<D: DrawTarget> DrawTarget for Themed<'_, D> {
    type Color = BinaryColor;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let theme = self.1;
        self.0.draw_iter(pixels.into_iter().map(|Pixel(at, bit)| Pixel(at, theme.pick(bit))))
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, bits: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = BinaryColor>,
    {
        let theme = self.1;
        self.0.fill_contiguous(area, bits.into_iter().map(|bit| theme.pick(bit)))
    }
}
