//! The pixels within a cell.
//!
//! Shifts here are the wrapping kind, which cannot panic. None reaches 32: a cell has 24 bits at most.

use core::marker::PhantomData;

use super::{packing::Format, stretch::Stretch};
use crate::geometry::{Heading, Span, Window};

/// The arithmetic of the format `F`'s cells. A *slot* is a pixel's place in its cell, counted from
/// the lowest bits.
pub(crate) struct Slots<F>(PhantomData<F>);

impl<F: Format> Slots<F> {
    pub(crate) const WIDTH: u16 = F::PACKING.size().0;
    pub(crate) const HEIGHT: u16 = F::PACKING.size().1;
    pub(crate) const COUNT: u32 = (Self::WIDTH * Self::HEIGHT) as u32;
    /// The way in which slots rise.
    pub(crate) const GRAIN: Heading = F::PACKING.grain();
    /// The bits of slot 0.
    pub(crate) const PIXEL: u32 = (1 << F::BITS) - 1;
    /// The bits that a cell's slots take up.
    pub(crate) const CELL_BITS: u32 = F::BITS * Self::COUNT;
    /// The bits of all slots.
    pub(crate) const WHOLE: u32 = (1 << Self::CELL_BITS) - 1;

    /// A cell full of one pixel.
    pub(crate) const fn repeat(pixel: u32) -> u32 {
        pixel.wrapping_mul(Self::WHOLE / Self::PIXEL)
    }

    /// The bits of the first `count` slots.
    pub(crate) const fn first(count: u32) -> u32 {
        !Self::up(u32::MAX, count)
    }

    /// Moves `bits` so many slots up.
    pub(crate) const fn up(bits: u32, slots: u32) -> u32 {
        bits.wrapping_shl(slots.wrapping_mul(F::BITS))
    }

    pub(crate) const fn down(bits: u32, slots: u32) -> u32 {
        bits.wrapping_shr(slots.wrapping_mul(F::BITS))
    }

    /// The column, row and slot of a pixel.
    pub(crate) const fn locate((x, y): (u16, u16)) -> (u16, u16, u32) {
        let nth = (x % Self::WIDTH + y % Self::HEIGHT) as u32;
        let slot = if Self::GRAIN.is_backwards() { Self::COUNT - 1 - nth } else { nth };
        (x / Self::WIDTH, y / Self::HEIGHT, slot)
    }

    /// `cell` with one slot set to `pixel`.
    #[inline]
    pub(crate) const fn with(cell: u32, slot: u32, pixel: u32) -> u32 {
        let mask = Self::up(Self::PIXEL, slot);
        match (Self::COUNT, F::BITS, pixel) {
            (1, ..) => pixel,
            (_, 1, 0) => cell & !mask,
            (_, 1, _) => cell | mask,
            _ => cell & !mask | Self::up(pixel, slot),
        }
    }

    /// The cells that hold these pixels.
    pub(crate) const fn cells(pixels: Window) -> Window {
        Window::new(pixels.columns.grouped(Self::WIDTH), pixels.rows.grouped(Self::HEIGHT))
    }

    /// Whether these pixels fill their cells.
    pub(crate) fn are_whole_cells(pixels: Window) -> bool {
        let Window { columns, rows } = Self::cells(pixels);
        pixels == Window::new(columns.ungrouped(Self::WIDTH), rows.ungrouped(Self::HEIGHT))
    }

    /// The columns and the rows of cells that hold these pixels, which are at least one.
    #[inline]
    pub(crate) fn stretches(pixels: Window) -> (Stretch, Stretch) {
        (Self::stretch(pixels.columns, Self::WIDTH), Self::stretch(pixels.rows, Self::HEIGHT))
    }

    /// Along an axis on which cells are `size` long.
    #[inline]
    fn stretch(pixels: Span, size: u16) -> Stretch {
        let (before, after) = (pixels.start % size, size - 1 - pixels.last() % size);
        let without_low = |slots: u16| Self::up(Self::WHOLE, slots.into());
        let without_high = |slots: u16| Self::down(Self::WHOLE, slots.into());
        let (first, last) = match (size, Self::GRAIN.is_backwards()) {
            (1, _) => (u32::MAX, u32::MAX),
            (_, false) => (without_low(before), without_high(after)),
            (_, true) => (without_high(before), without_low(after)),
        };
        Stretch { units: pixels.grouped(size), first, last }
    }
}
