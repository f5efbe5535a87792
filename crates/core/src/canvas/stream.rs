//! Rectangles of given colours: clipped once, addressed once a line.
//!
//! A colour iterator leaves a Cortex-M0 few registers, so the usual case has loops of its own, and
//! all loops are kept out of their callers.

use embedded_graphics_core::primitives::Rectangle;

use super::{
    Canvas, CellOf, FormatOf, Surface,
    clip::{Hidden, clip},
};
use crate::{
    Color, Panel,
    format::{Format, Slots, Storage},
    orientation::Transform,
    panel::Measures,
    window::{Span, Window},
};

impl<S: Surface> Canvas<'_, S> {
    #[inline]
    pub(super) fn stream(
        &mut self,
        area: &Rectangle,
        colors: impl Iterator<Item = Color<S::Panel>>,
    ) -> Option<()> {
        let visible = clip(area, self.bounds())?;
        if !S::EXACT {
            self.mark(visible);
        }
        if self.transform.is_identity() && Hidden::is_none(area, visible) {
            self.lines::<true>(area, visible, colors)
        } else {
            self.lines::<false>(area, visible, colors)
        }
    }

    /// `USUAL` is upright, with no colours to skip.
    #[inline(never)]
    fn lines<const USUAL: bool>(
        &mut self,
        area: &Rectangle,
        visible: Window,
        colors: impl Iterator<Item = Color<S::Panel>>,
    ) -> Option<()> {
        // A local, unlike the argument, can live in registers.
        let mut colors = colors.fuse();
        let mut hidden = Hidden::new(area, visible);
        let transform = if USUAL { Transform::IDENTITY } else { self.transform };
        let mut canvas = Canvas::new(&mut *self.surface, transform);

        for y in visible.rows.iter() {
            if !USUAL {
                hidden.skip(&mut colors)?;
            }
            let first = transform.place(visible.columns.start.into(), y.into(), S::Panel::GLASS);
            let (column, row, slot) = Self::locate(first);
            let mut line = Line::<S> {
                index: canvas.index(column, row),
                slot,
                len: visible.columns.len(),
                changed: Span::EMPTY,
                cells: Storage::view(canvas.surface.words_mut()),
            };
            let next = || colors.next().map(FormatOf::<S>::encode);
            let done = match (USUAL, FormatOf::<S>::WIDTH) {
                (true, 1) => line.cell_each(next),
                (true, _) => line.sharing_cells(next),
                (false, _) => line.any_way(transform, next),
            };
            let changed = line.changed;
            if changed.end != 0 {
                canvas.mark(Window::new(changed.shifted(visible.columns.start), Span::one(y)));
            }
            done?;
        }
        Some(())
    }

    /// Marks a part of the picture.
    #[inline]
    fn mark(&mut self, part: Window) {
        self.surface.mark(Self::cells(self.pixels(part)));
    }
}

/// A line of the picture, where it lies in the frame. Each way to fill it gives `None` if the
/// colours end.
struct Line<'a, S: Surface> {
    cells: &'a mut [CellOf<S>],
    /// The cell of the first pixel, and its slot there.
    index: usize,
    slot: u32,
    len: usize,
    /// The pixels from the first that changed to the last, if the surface asks.
    changed: Span,
}

impl<S: Surface> Line<'_, S> {
    /// Gives `cell` its new `bits`, and notes the pixel `at` if that changes it.
    #[inline]
    fn store(cell: &mut CellOf<S>, bits: u32, changed: &mut Span, at: usize) {
        let new = Storage::from_bits(bits);
        if S::EXACT && *cell != new {
            *changed = changed.extended(at as u16);
        }
        *cell = new;
    }

    /// Left to right, each pixel in a cell of its own.
    #[inline]
    fn cell_each(&mut self, mut next: impl FnMut() -> Option<u32>) -> Option<()> {
        let cells = self.cells.get_mut(self.index..self.index.wrapping_add(self.len))?;
        for (at, cell) in cells.iter_mut().enumerate() {
            let bits = next()?;
            Self::store(
                cell,
                FormatOf::<S>::with(cell.bits(), self.slot, bits),
                &mut self.changed,
                at,
            );
        }
        Some(())
    }

    /// Left to right, a cell's worth of pixels at a time.
    #[inline]
    fn sharing_cells(&mut self, mut next: impl FnMut() -> Option<u32>) -> Option<()> {
        let (mut at, mut slot) = (0, self.slot);
        for cell in self.cells.get_mut(self.index..)? {
            let count =
                FormatOf::<S>::COUNT.wrapping_sub(slot).min(self.len.wrapping_sub(at) as u32);
            let (mut bits, end) = (cell.bits(), slot.wrapping_add(count));
            while slot < end {
                let Some(pixel) = next() else { break };
                bits = FormatOf::<S>::with(bits, slot, pixel);
                slot += 1;
            }
            Self::store(cell, bits, &mut self.changed, at);
            at = at.wrapping_add(count as usize);
            if slot < end || at == self.len {
                return (slot == end).then_some(());
            }
            slot = 0;
        }
        None
    }

    /// In whichever direction `transform` has a line run.
    #[inline]
    fn any_way(
        &mut self,
        transform: Transform,
        mut next: impl FnMut() -> Option<u32>,
    ) -> Option<()> {
        let slots = FormatOf::<S>::COUNT;
        let (unit, sharing) = if transform.swaps() {
            (S::Panel::ROW_CELLS, FormatOf::<S>::HEIGHT > 1)
        } else {
            (1, FormatOf::<S>::WIDTH > 1)
        };
        let (step, slot_step, first_slot) = if transform.reverses_rows() {
            (unit.wrapping_neg(), u32::MAX, slots - 1)
        } else {
            (unit, 1, 0)
        };

        let (mut index, mut slot) = (self.index, self.slot);
        for at in 0..self.len {
            let bits = next()?;
            let cell = self.cells.get_mut(index)?;
            Self::store(cell, FormatOf::<S>::with(cell.bits(), slot, bits), &mut self.changed, at);
            if sharing {
                slot = slot.wrapping_add(slot_step);
                if slot < slots {
                    continue;
                }
                slot = first_slot;
            }
            index = index.wrapping_add(step);
        }
        Some(())
    }
}
