//! Solid rectangles, by whole words.

use super::{Canvas, CellOf, FormatOf, Surface};
use crate::{
    format::{Slots, Storage},
    window::{Span, Window},
};

impl<S: Surface> Canvas<'_, S> {
    /// Sets these pixels of the frame to `bits`.
    #[inline]
    pub(super) fn fill(&mut self, pixels: Window, bits: u32) {
        let value = CellOf::<S>::from_bits(bits.wrapping_mul(FormatOf::<S>::REPEAT));
        // Columns of cells: a partial one, the whole ones, a partial one.
        let mut x = u32::from(pixels.columns.start);
        loop {
            let (column, across) = Self::part(x, pixels.columns.end, FormatOf::<S>::WIDTH);
            let width = u32::from(FormatOf::<S>::WIDTH);
            let end = if width == 1 || across == Self::WHOLE {
                u32::from(pixels.columns.end) / width
            } else {
                column.wrapping_add(1)
            };
            let columns = Span::new(column as u16, end as u16);

            let mut y = u32::from(pixels.rows.start);
            loop {
                let (row, down) = Self::part(y, pixels.rows.end, FormatOf::<S>::HEIGHT);
                self.blend(row as u16, columns, CellOf::<S>::from_bits(across & down), value);
                y = row.wrapping_add(1).wrapping_mul(FormatOf::<S>::HEIGHT.into());
                if y >= pixels.rows.end.into() {
                    break;
                }
            }
            x = end.wrapping_mul(width);
            if x >= pixels.columns.end.into() {
                break;
            }
        }
    }

    /// The bits of all slots.
    const WHOLE: u32 = FormatOf::<S>::PIXEL * FormatOf::<S>::REPEAT;

    /// Along an axis on which cells are `size` long: the cell of the pixel `at`, and its bits from
    /// there up to the pixel `end`.
    #[inline]
    fn part(at: u32, end: u16, size: u16) -> (u32, u32) {
        let size = u32::from(size);
        if size == 1 {
            return (at, Self::WHOLE);
        }
        let slot = at % size;
        (at / size, FormatOf::<S>::mask(slot, u32::from(end).wrapping_sub(at).min(size - slot)))
    }

    /// Gives the bits of `mask` their `value` in these cells of a row.
    #[inline]
    fn blend(
        &mut self,
        row: u16,
        mut columns: Span,
        mask: CellOf<S>,
        value: CellOf<S>,
    ) -> Option<()> {
        if S::EXACT {
            let differs = |cell: &CellOf<S>| (cell.bits() ^ value.bits()) & mask.bits() != 0;
            let start = self.index(columns.start, row);
            let line =
                CellOf::<S>::view(self.surface.words_mut()).get(start..)?.get(..columns.len())?;
            let last = line.iter().rposition(differs)?;
            let first = line.iter().position(differs)?;
            columns = Span::new(first as u16, Span::one(last as u16).end).shifted(columns.start);
        }
        self.surface.mark_row(row, columns);
        let start = self.index(columns.start, row);
        blend_cells(self.surface.words_mut(), start, columns.len(), mask, value)
    }
}

/// Blends `len` cells from `start` on, which are at least one.
#[inline]
fn blend_cells<C: Storage>(
    words: &mut [u32],
    start: usize,
    len: usize,
    mask: C,
    value: C,
) -> Option<()> {
    let Some((mask, value)) = mask.word().zip(value.word()) else {
        for cell in C::view(words).get_mut(start..)?.get_mut(..len)? {
            *cell = C::from_bits(cell.bits() & !mask.bits() | value.bits() & mask.bits());
        }
        return Some(());
    };
    let blend = |word: &mut u32, mask: u32| *word ^= (*word ^ value) & mask;
    let first = start.wrapping_mul(C::BYTES);
    let last = first.wrapping_add(len.wrapping_mul(C::BYTES)).wrapping_sub(1);
    let (last_word, words) = words.get_mut(first / 4..last / 4 + 1)?.split_last_mut()?;
    let mut edge = (u32::MAX << (first % 4 * 8)).to_le();
    if let Some((first_word, middle)) = words.split_first_mut() {
        blend(first_word, mask & edge);
        edge = u32::MAX;
        if mask == u32::MAX {
            middle.fill(value);
        } else {
            middle.iter_mut().for_each(|word| blend(word, mask));
        }
    }
    blend(last_word, mask & edge & (u32::MAX >> (!last % 4 * 8)).to_le());
    Some(())
}
