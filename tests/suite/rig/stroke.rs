//! Drawing calls as data, so that a driver and the reference can be given the same ones.

use std::marker::PhantomData;
use std::ops::Range;

use embedded_graphics::pixelcolor::raw::RawData;
use embedded_graphics::{prelude::*, primitives::Rectangle};

/// More colours than any rectangle takes.
pub(crate) const ENDLESS: u64 = u64::MAX;

/// A method of `DrawTarget`, and where it draws.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Dots(Vec<Point>),
    Solid(Rectangle),
    /// With the number of colours that its iterator has.
    Stream(Rectangle, u64),
    Clear,
}

/// A shape and its ink, whose low bits are the raw value of a colour.
#[derive(Clone, Debug)]
pub(crate) struct Stroke {
    pub(crate) shape: Shape,
    pub(crate) ink: u32,
}

pub(crate) fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

impl Shape {
    pub(crate) fn inked(self, ink: u32) -> Stroke {
        Stroke { shape: self, ink }
    }

    /// Noise all over a picture of this size.
    pub(crate) fn noise(size: Size) -> Self {
        Self::Stream(Rectangle::new(Point::zero(), size), ENDLESS)
    }
}

impl Stroke {
    /// The ink of the dot or the streamed pixel at `index`. That of the first is the stroke's own.
    pub(crate) fn ink_at(&self, index: u64) -> u32 {
        self.ink ^ mix(index) as u32
    }

    pub(crate) fn draw<D: DrawTarget<Color: Ink>>(&self, target: &mut D) -> Result<(), D::Error> {
        let colors = |len| Colors { stroke: self, indices: 0..len, color: PhantomData };
        match &self.shape {
            Shape::Dots(points) => {
                let dots = points.iter().zip(colors(ENDLESS));
                target.draw_iter(dots.map(|(&point, color)| Pixel(point, color)))
            }
            Shape::Solid(area) => target.fill_solid(area, Ink::of(self.ink)),
            Shape::Stream(area, len) => target.fill_contiguous(area, colors(*len)),
            Shape::Clear => target.clear(Ink::of(self.ink)),
        }
    }
}

/// A colour that can be made from an ink.
pub(crate) trait Ink: PixelColor {
    fn of(ink: u32) -> Self;
}

impl<C: PixelColor + From<C::Raw>> Ink for C {
    fn of(ink: u32) -> Self {
        C::Raw::from_u32(ink).into()
    }
}

/// Skips in one step, as a slice's iterator does.
struct Colors<'a, C> {
    stroke: &'a Stroke,
    indices: Range<u64>,
    color: PhantomData<C>,
}

impl<C: Ink> Iterator for Colors<'_, C> {
    type Item = C;

    fn next(&mut self) -> Option<C> {
        Some(C::of(self.stroke.ink_at(self.indices.next()?)))
    }

    fn nth(&mut self, skipped: usize) -> Option<C> {
        self.indices.start = self.indices.start.saturating_add(skipped as u64);
        self.next()
    }
}

/// Scatters the bits of any number but 0.
const fn mix(number: u64) -> u64 {
    let number = (number ^ number >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let number = (number ^ number >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    number ^ number >> 31
}

/// Seeded chance.
pub(crate) struct Dice(u64);

impl Dice {
    pub(crate) fn new(seed: u64) -> Self {
        Self(mix(seed))
    }

    pub(crate) fn roll(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(1);
        mix(self.0) as u32
    }

    pub(crate) fn below(&mut self, end: u32) -> u32 {
        self.roll() % end
    }

    pub(crate) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u32) as usize]
    }

    /// A stroke on a picture of this size, which often crosses an edge.
    pub(crate) fn stroke(&mut self, size: Size) -> Stroke {
        let area = Rectangle::new(
            self.point(size),
            Size::new(self.below(size.width / 2), self.below(size.height / 2)),
        );
        let shape = match self.below(6) {
            0 => Shape::Dots((0..20).map(|_| self.point(size)).collect()),
            1 => {
                let step = Point::new(self.pick(&[-1, 0, 1]), self.pick(&[-1, 0, 1]));
                Shape::Dots((0..30).map(|n| area.top_left + step * n).collect())
            }
            2 | 3 => Shape::Solid(area),
            4 => Shape::Stream(area, ENDLESS),
            _ => Shape::Stream(area, self.below(1 + area.size.width * area.size.height).into()),
        };
        shape.inked(self.roll())
    }

    fn point(&mut self, size: Size) -> Point {
        let mut near = |length: u32| self.below(length * 3 / 2) as i32 - length as i32 / 4;
        Point::new(near(size.width), near(size.height))
    }
}
