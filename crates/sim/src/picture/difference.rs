//! The message of a failed picture assertion.

use std::fmt;
use std::ops::Range;

use super::Picture;

/// The most columns and rows of the map. A larger area gets several pixels a character.
const MAP_SIZE: (u32, u32) = (132, 68);
/// The pixels shown around the wrong ones.
const MARGIN: u32 = 2;

pub(super) struct Difference<'a> {
    pub(super) actual: &'a Picture,
    pub(super) expected: &'a Picture,
}

impl Difference<'_> {
    /// The points of an area at which the pictures differ, row by row.
    fn wrong(&self, xs: Range<u32>, ys: Range<u32>) -> impl Iterator<Item = (u32, u32)> {
        ys.flat_map(move |y| xs.clone().map(move |x| (x, y)))
            .filter(|&(x, y)| self.actual.pixel(x, y) != self.expected.pixel(x, y))
    }

    fn symbol(&self, xs: Range<u32>, ys: Range<u32>) -> char {
        let corner = self.actual.pixel(xs.start, ys.start);
        match self.wrong(xs, ys).next() {
            Some((x, y)) => {
                let lighter =
                    lightness(self.actual.pixel(x, y)) > lightness(self.expected.pixel(x, y));
                if lighter { 'L' } else { 'D' }
            }
            None if lightness(corner) > lightness([127; 3]) => ':',
            None => '.',
        }
    }

    fn map(&self, f: &mut fmt::Formatter<'_>, xs: Range<u32>, ys: Range<u32>) -> fmt::Result {
        let across = (xs.end - xs.start).div_ceil(MAP_SIZE.0);
        let down = (ys.end - ys.start).div_ceil(MAP_SIZE.1);
        writeln!(f, "L too light, D too dark or another hue, : right and light, . right and dark")?;
        write!(f, "from x = {}, {across}x{down} pixels a character:", xs.start)?;
        for y in ys.clone().step_by(down as usize) {
            let row: String = (xs.clone().step_by(across as usize))
                .map(|x| self.symbol(x..xs.end.min(x + across), y..ys.end.min(y + down)))
                .collect();
            write!(f, "\n{y:>4} {row}")?;
        }
        Ok(())
    }
}

impl fmt::Display for Difference<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { actual, expected } = self;
        let (width, height) = (actual.width, actual.height);
        if (width, height) != (expected.width, expected.height) {
            let Picture { width: across, height: down, .. } = expected;
            return write!(f, "the picture is {width}x{height}, but {across}x{down} was expected");
        }
        let wrong: Vec<_> = self.wrong(0..width, 0..height).collect();
        let (Some(&(x, top)), Some(&(_, bottom))) = (wrong.first(), wrong.last()) else {
            return Ok(());
        };
        let (left, right) =
            wrong.iter().fold((x, x), |(low, high), &(x, _)| (low.min(x), high.max(x)));
        writeln!(
            f,
            "the pictures differ in {} of {} pixels, within ({left}, {top}) to ({right}, {bottom})",
            wrong.len(),
            actual.pixels.len(),
        )?;
        let (is, wanted) = (actual.pixel(x, top), expected.pixel(x, top));
        writeln!(f, "the first, at ({x}, {top}), is {is:?} instead of {wanted:?}")?;
        let around =
            |low: u32, high: u32, end: u32| low.saturating_sub(MARGIN)..end.min(high + 1 + MARGIN);
        self.map(f, around(left, right, width), around(top, bottom, height))
    }
}

fn lightness(pixel: [u8; 3]) -> u16 {
    pixel.into_iter().map(u16::from).sum()
}
