//! Solid and inverted rectangles, by whole words.

use embedded_graphics_core::primitives::Rectangle;

use super::{
    canvas::{Canvas, FormatOf},
    ink::complement,
    surface::Surface,
};
use crate::{
    format::{Cell, Format, Slots},
    geometry::Span,
    panel::{Color, Panel},
};

/// What is done to a cell: some bits are cleared, and then some are flipped.
#[derive(Clone, Copy)]
struct Wash {
    clear: u32,
    flip: u32,
}

impl Wash {
    const fn within(self, mask: u32) -> Self {
        Self { clear: self.clear & mask, flip: self.flip & mask }
    }

    const fn on(self, bits: u32) -> u32 {
        bits & !self.clear ^ self.flip
    }

    /// The cells from the first that it would change to the last.
    #[inline]
    fn changes<C: Cell>(self, cells: &[C]) -> Option<Span> {
        let changes = |cell: &C| self.on(cell.bits()) != cell.bits();
        Some(Span::between(cells.iter().position(changes)?, cells.iter().rposition(changes)?))
    }

    #[inline]
    fn apply<C: Cell>(self, cells: &mut [C]) {
        let wash = |cell: &mut C| *cell = C::from_bits(self.on(cell.bits()));
        let word = |bits| C::from_bits(bits).word();
        let Some((clear, flip)) = word(self.clear).zip(word(self.flip)) else {
            return cells.iter_mut().for_each(wash);
        };
        let (before, words, after) = bytemuck::pod_align_to_mut::<C, u32>(cells);
        before.iter_mut().for_each(wash);
        after.iter_mut().for_each(wash);
        if clear == u32::MAX {
            words.fill(flip);
        } else {
            words.iter_mut().for_each(|word| *word = Self { clear, flip }.on(*word));
        }
    }
}

impl<S: Surface> Canvas<'_, S> {
    #[inline]
    pub(crate) fn fill(&mut self, area: &Rectangle, color: Color<S::Panel>) {
        let flip = Slots::<FormatOf<S>>::repeat(FormatOf::<S>::encode(color));
        self.wash(area, Wash { clear: u32::MAX, flip });
    }

    pub(crate) fn flip(&mut self, area: &Rectangle) {
        let flip = Slots::<FormatOf<S>>::repeat(complement::<FormatOf<S>>());
        self.wash(area, Wash { clear: 0, flip });
    }

    fn wash(&mut self, area: &Rectangle, wash: Wash) {
        let Some(pixels) = self.clip(area).map(|visible| self.pixels(visible)) else {
            return;
        };
        if !S::EXACT {
            self.surface.mark(Slots::<FormatOf<S>>::cells(pixels));
        }
        let (parts, layout) = (Slots::<FormatOf<S>>::parts, S::Panel::FRAME);
        for (columns, across) in parts(pixels.columns, layout.cell_width) {
            for (rows, down) in parts(pixels.rows, layout.cell_height) {
                rows.iter().for_each(|row| self.wash_row(row, columns, wash.within(across & down)));
            }
        }
    }

    #[inline]
    fn wash_row(&mut self, row: u16, mut columns: Span, wash: Wash) {
        if S::EXACT {
            let Some(changes) = wash.changes(self.surface.row_mut(row, columns)) else {
                return;
            };
            columns = changes.shifted(columns.start);
            self.surface.mark_row(row, columns);
        }
        wash.apply(self.surface.row_mut(row, columns));
    }
}
