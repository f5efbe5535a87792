//! The cost of embedded-graphics alone: every pixel is produced, and none is stored or sent.

use core::{convert::Infallible, hint::black_box, marker::PhantomData};

use dotglass_bench_scenes::Palette;
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::program;

/// Plays the scenes for a screen that is of `size` when upright.
pub fn play<C: Palette + IntoStorage<Storage: Into<u32>>>(size: Size) -> ! {
    let on_its_side = program::quarter_turns() % 2 == 1;
    let size = if on_its_side { Size::new(size.height, size.width) } else { size };
    let mut sink = Sink::<C> { size, sum: 0, color: PhantomData };
    program::start(|| program::play_on(&mut sink, |_| ()))
}

/// Sums what is drawn, which is the least that keeps the optimiser from leaving it out.
struct Sink<C> {
    size: Size,
    sum: u32,
    color: PhantomData<C>,
}

impl<C> OriginDimensions for Sink<C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PixelColor + IntoStorage<Storage: Into<u32>>> DrawTarget for Sink<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let add = |sum, Pixel::<C>(at, color)| sum ^ (at.x + at.y) as u32 ^ bits(color);
        self.sum = pixels.into_iter().fold(self.sum, add);
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, _: &Rectangle, colors: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = C>,
    {
        self.sum = colors.into_iter().map(bits).fold(self.sum, u32::wrapping_add);
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        black_box((area, color));
        Ok(())
    }
}

fn bits(color: impl IntoStorage<Storage: Into<u32>>) -> u32 {
    color.into_storage().into()
}
