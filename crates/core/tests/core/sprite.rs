//! Bitmaps packed by a specimen's own rule, and the pixels that each stands for.

use dotglass_core::{Bitmap, Orientation, format::Format};
use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::{
    dice::{Dice, holds},
    reference::{Picture, Specimen},
};

/// A specimen's rule as data, so that one copy of the code serves all.
#[derive(Clone, Copy)]
pub(crate) struct Rule {
    place: fn(usize, usize) -> (usize, usize, usize),
    pub(crate) bits: fn(u32) -> u32,
    cell_bytes: usize,
}

impl Rule {
    pub(crate) fn of<P: Specimen>() -> Self {
        let cell_bytes = if P::BITS == 12 { 3 } else { P::BITS.div_ceil(8) as usize };
        Self { place: P::place, bits: |seed| P::color(seed).1, cell_bytes }
    }

    /// The pixels across a cell, and down it.
    pub(crate) fn cell(self) -> (usize, usize) {
        let first = |found: &dyn Fn(usize) -> bool| (1..=8).find(|&n| found(n)).unwrap();
        (first(&|x| (self.place)(x, 0).0 == 1), first(&|y| (self.place)(0, y).1 == 1))
    }

    /// The bytes in a row of cells, and the rows.
    pub(crate) fn measure(self, width: usize, height: usize) -> (usize, usize) {
        let (column, row, _) = (self.place)(width - 1, height - 1);
        ((column + 1) * self.cell_bytes, row + 1)
    }

    /// Flips these bits of a pixel, in rows of cells that are `stride` apart.
    pub(crate) fn flip(self, bytes: &mut [u8], stride: usize, (x, y): (usize, usize), bits: u32) {
        let (column, row, shift) = (self.place)(x, y);
        let cell = &mut bytes[row * stride + column * self.cell_bytes..][..self.cell_bytes];
        for (nth, byte) in cell.iter_mut().rev().enumerate() {
            *byte ^= (bits << shift >> (8 * nth)) as u8;
        }
    }
}

/// A sheet of pixels, or a part of one.
#[derive(Clone)]
pub(crate) struct Sprite {
    pub(crate) bytes: Vec<u8>,
    size: (u16, u16),
    stride: Option<usize>,
    part: Option<Rectangle>,
    /// The bits of the pixels that show, row by row.
    pub(crate) dots: Vec<Vec<u32>>,
    /// The seed of the colour that a third of them have.
    pub(crate) key: u32,
}

impl Sprite {
    pub(crate) fn sized(
        rule: Rule,
        dice: &mut Dice,
        (width, height): (usize, usize),
        padding: usize,
    ) -> Self {
        let ((row, rows), key) = (rule.measure(width, height), dice.any());
        let stride = row + padding;
        let mut bytes = vec![0xC3; stride * rows - padding];
        bytes.chunks_mut(stride).for_each(|line| line[..row].fill(0));
        let mut dots = vec![vec![0; width]; height];
        for (y, line) in dots.iter_mut().enumerate() {
            for (x, dot) in line.iter_mut().enumerate() {
                *dot = (rule.bits)(if dice.one_in(3) { key } else { dice.any() });
                rule.flip(&mut bytes, stride, (x, y), *dot);
            }
        }
        let (size, stride) = ((width as u16, height as u16), (padding > 0).then_some(stride));
        Self { bytes, size, stride, part: None, dots, key }
    }

    /// Of any size, often in whole cells, with or without a stride.
    pub(crate) fn roll(rule: Rule, dice: &mut Dice) -> Self {
        let (across, down) = if dice.one_in(2) { rule.cell() } else { (1, 1) };
        let mut len = |unit| {
            let most = dice.pick(&[9, 34]);
            (1 + dice.below(most)).next_multiple_of(unit)
        };
        let (size, padding) = ((len(across), len(down)), dice.pick(&[0, 0, 2, 6]));
        let sheet = Self::sized(rule, dice, size, padding);
        let corner = Point::new((dice.below(3) * across) as i32, (dice.below(3) * down) as i32);
        match dice.below(6) {
            0 => sheet.cut(dice.area()),
            1 | 2 => sheet.cut(Rectangle::new(corner, Size::new(24, 24))),
            _ => sheet,
        }
    }

    fn cut(self, part: Rectangle) -> Self {
        let line = |(y, line): (i64, &Vec<u32>)| -> Vec<u32> {
            (0..).zip(line).filter(|&(x, _)| holds(part, x, y)).map(|(_, &dot)| dot).collect()
        };
        let dots = (0..).zip(&self.dots).map(line).filter(|line| !line.is_empty()).collect();
        Self { part: Some(part), dots, ..self }
    }

    /// With the two bytes of each pixel exchanged.
    pub(crate) fn swapped(mut self) -> Self {
        self.bytes.chunks_mut(2).for_each(<[u8]>::reverse);
        self
    }

    pub(crate) fn bitmap<F: Format>(&self) -> Bitmap<'_, F> {
        let (width, height) = self.size;
        let sheet = match self.stride {
            Some(stride) => Bitmap::with_stride(&self.bytes, width, height, stride).unwrap(),
            None => Bitmap::try_new(&self.bytes, width, height).unwrap(),
        };
        self.part.map_or(sheet, |part| sheet.part(&part))
    }

    /// Draws it on the reference. `paint` gives what a pixel becomes, unless it is left out.
    pub(crate) fn apply(
        &self,
        picture: &mut Picture,
        orientation: Orientation,
        at: Point,
        paint: &dyn Fn(u32) -> Option<u32>,
    ) {
        for (y, line) in (i64::from(at.y)..).zip(&self.dots) {
            for (x, &dot) in (i64::from(at.x)..).zip(line) {
                if let Some(bits) = paint(dot) {
                    picture.set(orientation, x, y, bits);
                }
            }
        }
    }
}

impl std::fmt::Debug for Sprite {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:?}, stride {:?}, part {:?}", self.size, self.stride, self.part)
    }
}
