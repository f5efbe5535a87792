//! The calls of a `DrawTarget`, and what each does to the reference picture.

use std::convert::Infallible;

use dotglass_core::{Color, Orientation};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::reference::{Picture, Specimen};

/// A drawing call. Colours are seeds for [`Specimen::color`].
#[derive(Clone, Debug)]
pub(crate) enum Stroke {
    Pixels(Vec<(Point, u32)>),
    Solid(Rectangle, u32),
    /// The seed, and how many colours there are if they end.
    Contiguous(Rectangle, u32, Option<usize>),
    Clear(u32),
}

pub(crate) fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

fn nth_seed(seed: u32, index: u64) -> u32 {
    ((u64::from(seed) ^ index).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as u32
}

/// Colours that can be skipped in no time, however many.
struct Colors<F> {
    next: u64,
    end: u64,
    color: F,
}

impl<C, F: Fn(u64) -> C> Iterator for Colors<F> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<C> {
        self.next += n as u64 + 1;
        (self.next <= self.end).then(|| (self.color)(self.next - 1))
    }
}

impl Stroke {
    pub(crate) fn draw<P: Specimen, D: DrawTarget<Color = Color<P>>>(
        &self,
        target: &mut D,
    ) -> Result<(), D::Error> {
        match *self {
            Self::Pixels(ref pixels) => {
                target.draw_iter(pixels.iter().map(|&(at, seed)| Pixel(at, P::color(seed).0)))
            }
            Self::Solid(area, seed) => target.fill_solid(&area, P::color(seed).0),
            Self::Clear(seed) => target.clear(P::color(seed).0),
            Self::Contiguous(area, seed, count) => {
                let end = count.map_or(u64::MAX, |count| count as u64);
                target.fill_contiguous(
                    &area,
                    Colors { next: 0, end, color: |index| P::color(nth_seed(seed, index)).0 },
                )
            }
        }
    }

    pub(crate) fn draw_all<P: Specimen, D>(
        strokes: &[Self],
        target: &mut D,
    ) -> Result<(), Infallible>
    where
        D: DrawTarget<Color = Color<P>, Error = Infallible>,
    {
        strokes.iter().try_for_each(|stroke| stroke.draw::<P, _>(target))
    }

    /// Asks of each dot of the picture what the stroke does to it.
    pub(crate) fn apply<P: Specimen>(&self, picture: &mut Picture, orientation: Orientation) {
        let (width, height) = picture.size(orientation);
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let index = |area: Rectangle| {
                let (dx, dy) = (x - i64::from(area.top_left.x), y - i64::from(area.top_left.y));
                let inside = (0..area.size.width.into()).contains(&dx)
                    && (0..area.size.height.into()).contains(&dy);
                inside.then(|| dy as u64 * u64::from(area.size.width) + dx as u64)
            };
            let seed = match *self {
                Self::Pixels(ref pixels) => pixels
                    .iter()
                    .rfind(|(at, _)| (at.x.into(), at.y.into()) == (x, y))
                    .map(|it| it.1),
                Self::Solid(area, seed) => index(area).map(|_| seed),
                Self::Clear(seed) => Some(seed),
                Self::Contiguous(area, seed, count) => index(area)
                    .filter(|&index| count.is_none_or(|count| index < count as u64))
                    .map(|index| nth_seed(seed, index)),
            };
            if let Some(seed) = seed {
                picture.set(orientation, x, y, P::color(seed).1);
            }
        }
    }
}
