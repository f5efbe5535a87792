//! Panels of every format, and a plain per-pixel picture to hold them to.

use dotglass_core::{Color, Glass, Orientation, Paletted, Panel, Rotation, format::*, panel};
use embedded_graphics::pixelcolor::*;

use crate::chip::{State, Toy};

/// What a datasheet would say of a panel's RAM.
pub(crate) trait Specimen:
    Panel<Chip = Toy, Format: Format<Color: std::fmt::Debug>> + Default
{
    /// The bits of a pixel on the wire.
    const BITS: u32;
    /// Whether RAM runs against the glass, across and down.
    const MIRRORS: (bool, bool) = (false, false);

    /// The column, the row and the lowest bit of a pixel of RAM.
    fn place(x: usize, y: usize) -> (usize, usize, usize);

    /// Some colour for any `seed`, and its bits on the wire.
    fn color(seed: u32) -> (Color<Self>, u32);

    /// The colour of some bits. Each format's bits are the seed or its negative.
    fn color_of(bits: u32) -> Color<Self> {
        Self::color(Self::color(bits).1).0
    }

    /// What the chip holds at a pixel of RAM.
    fn held(state: &State, x: usize, y: usize) -> u32 {
        let (column, row, shift) = Self::place(x, y);
        state.ram[row][column] >> shift & ((1 << Self::BITS) - 1)
    }

    /// What it is sent for a pixel of a frame.
    fn widened(bits: u32) -> u32 {
        bits
    }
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

/// Those of [`Colors16`], through the grays that a palette starts with.
pub(crate) type Places<const BITS: u32> = Paletted<Colors16, BITS>;

impl<const BITS: u32> Specimen for Places<BITS>
where
    Self: Panel<Chip = Toy, Format = Indexed<BITS>>,
{
    const BITS: u32 = BITS;

    fn place(x: usize, y: usize) -> (usize, usize, usize) {
        let bit = x * BITS as usize;
        (bit / 8, y, 8 - BITS as usize - bit % 8)
    }

    fn color(seed: u32) -> (ColorIndex, u32) {
        let place = seed % (1 << BITS);
        (ColorIndex(place as u8), place)
    }

    fn held(state: &State, x: usize, y: usize) -> u32 {
        Colors16::held(state, x, y)
    }

    fn widened(place: u32) -> u32 {
        let gray = Gray8::new((place * 255 / ((1 << BITS) - 1)) as u8);
        Rgb565::from(gray).into_storage().into()
    }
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
        let columns = along(pixels.columns, P::MIRRORS.0);
        let line = |y| columns.iter().map(|&x| P::held(state, x, y)).collect();
        Self(along(pixels.rows, P::MIRRORS.1).into_iter().map(line).collect())
    }

    pub(crate) fn size(&self, orientation: Orientation) -> (i64, i64) {
        let (width, height) = (self.0[0].len() as i64, self.0.len() as i64);
        match orientation.rotation {
            Rotation::Deg0 | Rotation::Deg180 => (width, height),
            Rotation::Deg90 | Rotation::Deg270 => (height, width),
        }
    }

    pub(crate) fn map(&self, change: impl Fn(u32) -> u32) -> Self {
        Self(self.0.iter().map(|line| line.iter().copied().map(&change).collect()).collect())
    }

    pub(crate) fn set(&mut self, orientation: Orientation, x: i64, y: i64, bits: u32) {
        if let Some(dot) = self.dot(orientation, x, y) {
            *dot = bits;
        }
    }

    pub(crate) fn dot(&mut self, orientation: Orientation, x: i64, y: i64) -> Option<&mut u32> {
        let (width, height) = self.size(orientation);
        if x < 0 || x >= width || y < 0 || y >= height {
            return None;
        }
        let x = if orientation.mirrored { width - 1 - x } else { x };
        let (column, row) = match orientation.rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (height - 1 - y, x),
            Rotation::Deg180 => (width - 1 - x, height - 1 - y),
            Rotation::Deg270 => (y, width - 1 - x),
        };
        Some(&mut self.0[row as usize][column as usize])
    }
}
