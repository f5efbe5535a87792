//! Solid rectangles, by whole words.

use super::{Canvas, CellOf, FormatOf, Surface};
use crate::{
    flush::{first_byte, last_byte},
    format::{Slots, Storage},
    panel::Measures,
    window::{Span, Window},
};

impl<S: Surface> Canvas<'_, S> {
    /// Sets these pixels of the frame to `bits`.
    pub(super) fn fill(&mut self, pixels: Window, bits: u32) {
        let value = CellOf::<S>::from_bits(bits.wrapping_mul(FormatOf::<S>::REPEAT));
        let cells = Self::cells(pixels);
        if !S::EXACT {
            self.surface.mark(cells);
        }

        // Along the axis on which pixels share cells: a partial cell, whole cells, a partial cell.
        let count = FormatOf::<S>::COUNT;
        let stacked = FormatOf::<S>::HEIGHT > 1;
        let along = if stacked { pixels.rows } else { pixels.columns };
        let (mut at, end) = (u32::from(along.start), u32::from(along.end));
        while at < end {
            let (cell, slot) = (at / count, at % count);
            let slots = (end - at).min(count - slot);
            let next = if slots == count {
                end / count
            } else {
                cell + 1
            };
            let span = Span::new(cell as u16, next as u16);
            let part = if stacked {
                Window::new(cells.columns, span)
            } else {
                Window::new(span, cells.rows)
            };
            self.blend(
                part,
                CellOf::<S>::from_bits(FormatOf::<S>::mask(slot, slots)),
                value,
            );
            at = next.wrapping_mul(count);
        }
    }

    /// Gives the bits of `mask` in each of these cells their `value`.
    #[inline]
    fn blend(&mut self, cells: Window, mask: CellOf<S>, value: CellOf<S>) {
        let cell_bytes = CellOf::<S>::BYTES;
        for row in cells.rows.iter() {
            let start = self.row_index(row).wrapping_mul(S::Panel::ROW_WORDS);
            let Some(words) = self
                .surface
                .words_mut()
                .get_mut(start..start.wrapping_add(S::Panel::ROW_WORDS))
            else {
                return;
            };
            let changed = match mask.word().zip(value.word()) {
                Some((mask, value)) => {
                    let bytes = usize::from(cells.columns.start) * cell_bytes
                        ..usize::from(cells.columns.end) * cell_bytes;
                    blend_words(words, bytes, mask, value, S::EXACT).grouped(cell_bytes as u16)
                }
                None => blend_cells(Storage::view(words), cells.columns, mask, value),
            };
            if S::EXACT && !changed.is_empty() {
                self.surface.mark(Window::new(changed, Span::one(row)));
            }
        }
    }
}

/// Blends some `bytes` of a row. If `exact`, gives those from the first that changed to the last.
#[inline]
fn blend_words(
    row: &mut [u32],
    bytes: core::ops::Range<usize>,
    mask: u32,
    value: u32,
    exact: bool,
) -> Span {
    let last = bytes.end.wrapping_sub(1);
    let head = (u32::MAX << (bytes.start % 4 * 8)).to_le() & mask;
    let tail = (u32::MAX >> (!last % 4 * 8)).to_le();
    let Some((last_word, words)) = row
        .get_mut(bytes.start / 4..last / 4 + 1)
        .and_then(<[u32]>::split_last_mut)
    else {
        return Span::EMPTY;
    };

    let mut changed = Span::EMPTY;
    let mut at = bytes.start as u16 & !3;
    let mut blend = |word: &mut u32, mask: u32| {
        let difference = (*word ^ value) & mask;
        *word ^= difference;
        if exact && difference != 0 {
            if changed.end == 0 {
                changed.start = at | first_byte(u32::from_le(difference)) as u16;
            }
            changed.end = (at | last_byte(u32::from_le(difference)) as u16).wrapping_add(1);
        }
        at = at.wrapping_add(4);
    };

    let mut edge = head;
    if let Some((first_word, middle)) = words.split_first_mut() {
        blend(first_word, head);
        if !exact && mask == u32::MAX {
            middle.fill(value);
        } else {
            middle.iter_mut().for_each(|word| blend(word, mask));
        }
        edge = mask;
    }
    blend(last_word, edge & tail);
    changed
}

/// The same for cells that do not divide a word. Gives the columns that changed.
#[inline]
fn blend_cells<C: Storage>(row: &mut [C], columns: Span, mask: C, value: C) -> Span {
    let mut changed = Span::EMPTY;
    for (column, cell) in columns
        .iter()
        .zip(row.iter_mut().skip(columns.start.into()))
    {
        let difference = (cell.bits() ^ value.bits()) & mask.bits();
        if difference != 0 {
            *cell = C::from_bits(cell.bits() ^ difference);
            changed = if changed.is_empty() {
                Span::one(column)
            } else {
                changed.hull(Span::one(column))
            };
        }
    }
    changed
}
