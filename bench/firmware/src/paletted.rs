//! The scenes on a frame that holds places in a palette.

use dotglass_bench_scenes::{Palette, Theme};
use dotglass_core::format::ColorIndex;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};

use crate::program::{self, Picture};

/// The start of the palette: the colours of the 16-bit rows.
pub const COLORS: [Rgb565; 2] = [Rgb565::THEME.paper, Rgb565::THEME.ink];

/// Draws `picture` with embedded-graphics alone, in the places of [`COLORS`].
pub fn draw(picture: Picture, display: &mut impl DrawTarget<Color = ColorIndex>) {
    program::draw(picture, &mut display.color_converted::<Place>());
}

/// A [`ColorIndex`] that can be given a theme.
#[derive(Clone, Copy, PartialEq)]
struct Place(u8);

impl PixelColor for Place {
    type Raw = ();
}

impl Palette for Place {
    const THEME: Theme<Self> = Theme { paper: Self(0), ink: Self(1) };
}

impl From<Place> for ColorIndex {
    #[inline]
    fn from(place: Place) -> Self {
        Self(place.0)
    }
}
