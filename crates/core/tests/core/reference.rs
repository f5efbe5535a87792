//! Panels of every format, and a plain per-pixel picture to hold them to.

use std::convert::Infallible;

use dotglass_core::{Color, Glass, Orientation, Panel, Rotation, format::*, panel};
use embedded_graphics::{pixelcolor::*, prelude::*, primitives::Rectangle};

use crate::chip::{State, Toy};

/// What a datasheet would say of a panel's RAM.
pub(crate) trait Specimen: Panel<Chip = Toy> + Default {
    /// The bits of a pixel on the wire.
    const BITS: u32;
    /// Whether RAM runs against the glass, across and down.
    const MIRRORS: (bool, bool) = (false, false);

    /// The column, the row and the lowest bit of a pixel of RAM.
    fn place(x: usize, y: usize) -> (usize, usize, usize);

    /// Some colour for any `seed`, and its bits on the wire.
    fn color(seed: u32) -> (Color<Self>, u32);
}

macro_rules! specimens {
    ($($name:ident: $format:ty, $glass:expr, $bits:expr, $mirrors:expr, |$x:ident, $y:ident| $place:expr, |$n:ident| $color:expr;)+) => {$(
        panel! {
            pub(crate) struct $name: Toy, $format { glass: $glass, config: Toy::WINDOWS }
        }

        impl Specimen for $name {
            const BITS: u32 = $bits;
            const MIRRORS: (bool, bool) = $mirrors;

            fn place($x: usize, $y: usize) -> (usize, usize, usize) {
                $place
            }

            fn color($n: u32) -> (Color<Self>, u32) {
                $color
            }
        }
    )+};
}

const PLAIN: (bool, bool) = (false, false);

fn mono(n: u32) -> (BinaryColor, u32) {
    ([BinaryColor::Off, BinaryColor::On][n as usize % 2], n % 2)
}

fn field(n: u32, shift: u32, bits: u32) -> u8 {
    (n >> shift & ((1 << bits) - 1)) as u8
}

specimens! {
    Pages: MonoPages, Glass::new(32, 24), 1, PLAIN, |x, y| (x, y / 8, y % 8), |n| mono(n);
    OddPages: MonoPages, Glass::new(27, 19).at(3, 5).mirror_y(), 1, (false, true), |x, y| (x, y / 8, y % 8), |n| mono(n);
    Rows8: MonoRows8, Glass::new(59, 18).at(3, 1), 1, PLAIN, |x, y| (x / 8, y, 7 - x % 8), |n| mono(n);
    Rows6: MonoRows6, Glass::new(40, 17), 1, PLAIN, |x, y| (x / 6, y, 5 - x % 6), |n| mono(n);
    Grays2: Gray2Rows, Glass::new(30, 20).at(2, 0), 2, PLAIN, |x, y| (x / 4, y, 6 - x % 4 * 2),
        |n| (Gray2::new(field(n, 0, 2)), 3 - n % 4);
    Grays2Reversed: Gray2RowsReversed, Glass::new(30, 20).at(6, 2).mirror_x(), 2, (true, false),
        |x, y| (x / 4, y, x % 4 * 2), |n| (Gray2::new(field(n, 0, 2)), 3 - n % 4);
    Grays4: Gray4Rows, Glass::new(25, 21).at(16, 3), 4, PLAIN, |x, y| (x / 2, y, 4 - x % 2 * 4),
        |n| (Gray4::new(field(n, 0, 4)), n % 16);
    Colors12: Color12, Glass::new(22, 17).at(1, 2), 12, PLAIN, |x, y| (x / 2, y, 12 - x % 2 * 12),
        |n| (Rgb444::new(field(n, 8, 4), field(n, 4, 4), field(n, 0, 4)), n & 0xFFF);
    Colors16: Color16, Glass::new(31, 26).at(2, 3), 16, PLAIN, |x, y| (x, y, 0),
        |n| (Rgb565::new(field(n, 11, 5), field(n, 5, 6), field(n, 0, 5)), n & 0xFFFF);
    Colors18: Color18, Glass::new(21, 18).at(5, 0).mirror_x().mirror_y(), 24, (true, true), |x, y| (x, y, 0),
        |n| (Rgb666::new(field(n, 18, 6), field(n, 10, 6), field(n, 2, 6)), n & 0xFC_FCFC);
}

/// The wire bits of each dot of the upright glass.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Picture(Vec<Vec<u32>>);

impl Picture {
    pub(crate) fn blank<P: Specimen>() -> Self {
        Self(vec![vec![0; P::GLASS.width().into()]; P::GLASS.height().into()])
    }

    /// What the chip's RAM puts on the glass.
    pub(crate) fn shown<P: Specimen>(state: &State) -> Self {
        let pixels = P::GLASS.pixels();
        let along = |span: dotglass_core::driver::Span, mirrored: bool| {
            let mut places: Vec<_> = (usize::from(span.start)..span.end.into()).collect();
            if mirrored {
                places.reverse();
            }
            places
        };
        let dot = |x, y| {
            let (column, row, shift) = P::place(x, y);
            state.ram[row][column] >> shift & ((1 << P::BITS) - 1)
        };
        let line = |y| along(pixels.columns, P::MIRRORS.0).into_iter().map(|x| dot(x, y)).collect();
        Self(along(pixels.rows, P::MIRRORS.1).into_iter().map(line).collect())
    }

    pub(crate) fn size(&self, orientation: Orientation) -> (i64, i64) {
        let (width, height) = (self.0[0].len() as i64, self.0.len() as i64);
        match orientation.rotation {
            Rotation::Deg0 | Rotation::Deg180 => (width, height),
            Rotation::Deg90 | Rotation::Deg270 => (height, width),
        }
    }

    pub(crate) fn set(&mut self, orientation: Orientation, x: i64, y: i64, bits: u32) {
        let (width, height) = self.size(orientation);
        if !(0..width).contains(&x) || !(0..height).contains(&y) {
            return;
        }
        let x = if orientation.mirrored { width - 1 - x } else { x };
        let (column, row) = match orientation.rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (height - 1 - y, x),
            Rotation::Deg180 => (width - 1 - x, height - 1 - y),
            Rotation::Deg270 => (y, width - 1 - x),
        };
        self.0[row as usize][column as usize] = bits;
    }
}

/// A drawing call. Colours are seeds for [`Specimen::color`].
#[derive(Clone, Debug)]
pub(crate) enum Stroke {
    Pixels(Vec<(Point, u32)>),
    Solid(Rectangle, u32),
    /// The seed, and how many colours there are if they end.
    Contiguous(Rectangle, u32, Option<usize>),
    Clear(u32),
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
