//! Solid and inverted rectangles, by whole words.

use embedded_graphics_core::primitives::Rectangle;

use super::{
    canvas::{Canvas, FormatOf},
    ink::complement,
    surface::Surface,
};
use crate::{
    format::{Cell, Format, Slots, Stretch},
    geometry::{Span, Window},
    panel::{CellOf, Color},
};

/// A line of up to so many cells is washed one by one.
const FEW: usize = 16;

/// What is done to a cell or a word of them: some bits are cleared, and then some are flipped.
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

    /// The same for a word full of cells, if a word holds whole ones.
    fn for_words<C: Cell>(self) -> Option<Self> {
        Some(Self {
            clear: C::from_bits(self.clear).word()?,
            flip: C::from_bits(self.flip).word()?,
        })
    }

    #[inline]
    fn words(self, row: &mut [u32], stretch: Stretch) {
        let wash = |word: &mut u32, mask| *word = self.within(mask).on(*word);
        match stretch.units.of_mut(row) {
            [] => {}
            [only] => wash(only, stretch.first & stretch.last),
            [first, middle @ .., last] => {
                wash(first, stretch.first);
                wash(last, stretch.last);
                if self.clear == u32::MAX {
                    middle.fill(self.flip);
                } else {
                    middle.iter_mut().for_each(|word| wash(word, u32::MAX));
                }
            }
        }
    }
}

impl<S: Surface> Canvas<'_, S> {
    #[inline]
    pub(crate) fn fill(&mut self, area: &Rectangle, color: Color<S::Panel>) {
        let flip = Slots::<FormatOf<S>>::repeat(FormatOf::<S>::encode(color));
        self.wash(area, Wash { clear: Slots::<FormatOf<S>>::WHOLE, flip });
    }

    pub(crate) fn flip(&mut self, area: &Rectangle) {
        let flip = Slots::<FormatOf<S>>::repeat(complement::<FormatOf<S>>());
        self.wash(area, Wash { clear: 0, flip });
    }

    #[inline]
    fn wash(&mut self, area: &Rectangle, wash: Wash) {
        let Some(pixels) = self.clip(area).map(|visible| self.pixels(visible)) else {
            return;
        };
        let (columns, rows) = Slots::<FormatOf<S>>::stretches(pixels);
        // Filled shapes come as lines, most of them too short to be worth finding their words.
        if rows.units.len() == 1 && columns.units.len() <= FEW {
            self.wash_row(rows.units.start, columns, None, wash.within(rows.first & rows.last));
            if !S::EXACT {
                self.surface.mark_row(rows.units.start, columns.units);
            }
        } else {
            self.wash_rows(rows, columns, wash);
        }
    }

    #[inline]
    fn wash_rows(&mut self, rows: Stretch, columns: Stretch, wash: Wash) {
        let words = columns.in_words::<CellOf<S::Panel>>();
        for row in rows.units.iter() {
            self.wash_row(row, columns, words, wash.within(rows.mask(row)));
        }
        if !S::EXACT {
            self.surface.mark(Window::new(columns.units, rows.units));
        }
    }

    /// Marks what it changed, if the surface asks for just that.
    #[inline(always)]
    fn wash_row(&mut self, row: u16, columns: Stretch, words: Option<Stretch>, wash: Wash) {
        let Some(line) = self.surface.words_mut(row) else { return };
        let washed = |column, cell: CellOf<S::Panel>| {
            Cell::from_bits(wash.within(columns.mask(column)).on(cell.bits()))
        };
        let changed = S::EXACT.then(|| changes(Cell::view(line), columns.units, washed));

        if let Some((wash, words)) = wash.for_words::<CellOf<S::Panel>>().zip(words) {
            wash.words(line, words);
        } else {
            let cells = columns.units.iter().zip(columns.units.of_mut(Cell::view_mut(line)));
            cells.for_each(|(column, cell)| *cell = washed(column, *cell));
        }
        if let Some(changed) = changed.flatten() {
            self.surface.mark_row(row, changed);
        }
    }
}

/// The columns from the first whose cell `new` would change to the last.
#[inline]
fn changes<C: Cell>(row: &[C], columns: Span, new: impl Fn(u16, C) -> C) -> Option<Span> {
    let mut cells = columns.iter().zip(columns.of(row)).filter(|&(at, &old)| new(at, old) != old);
    let (first, _) = cells.next()?;
    let last = cells.next_back().map_or(first, |(last, _)| last);
    Some(Span::between(first.into(), last.into()))
}
