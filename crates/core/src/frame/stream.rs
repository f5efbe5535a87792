//! Rectangles of given colours: clipped once, addressed once a line.
//!
//! A colour iterator leaves a Cortex-M0 few registers, so the usual case has a loop of its own, and
//! both loops are kept out of their caller.

use core::ops::ControlFlow::{self, Break, Continue};

use embedded_graphics_core::primitives::Rectangle;

use super::{
    canvas::{Canvas, FormatOf},
    surface::Surface,
};
use crate::{
    format::{Cell, Format, Slots},
    geometry::{Heading, Hidden, Span, Transform, Window},
    panel::{CellOf, Color},
};

impl<S: Surface> Canvas<'_, S> {
    #[inline]
    pub(super) fn stream(
        &mut self,
        area: &Rectangle,
        colors: impl Iterator<Item = Color<S::Panel>>,
    ) {
        let Some(visible) = self.clip(area) else { return };
        if !S::EXACT {
            self.mark(visible);
        }
        if self.transform.is_identity() && Hidden::is_nothing(area, visible) {
            self.upright_lines(visible, colors);
        } else {
            self.any_lines(visible, Hidden::new(area, visible), colors);
        }
    }

    #[inline(never)]
    fn upright_lines(&mut self, visible: Window, colors: impl Iterator<Item = Color<S::Panel>>) {
        // A local, unlike the argument, can live in registers.
        let mut colors = colors.fuse();
        let mut canvas = Canvas::new(&mut *self.surface, Transform::IDENTITY);
        let _ = visible.rows.iter().try_for_each(|y| match Slots::<FormatOf<S>>::WIDTH {
            1 => canvas.row_of_cells(visible.columns, y, &mut colors),
            _ => canvas.line(visible.columns, y, &mut colors),
        });
    }

    #[inline(never)]
    fn any_lines(
        &mut self,
        visible: Window,
        mut hidden: Hidden,
        colors: impl Iterator<Item = Color<S::Panel>>,
    ) {
        let mut colors = colors.fuse();
        let _ = visible.rows.iter().try_for_each(|y| {
            hidden.skip(&mut colors);
            self.line(visible.columns, y, &mut colors)
        });
    }

    /// Draws an upright line whose pixels have a cell each, and breaks off if the colours do.
    #[inline]
    fn row_of_cells(
        &mut self,
        columns: Span,
        y: u16,
        colors: &mut impl Iterator<Item = Color<S::Panel>>,
    ) -> ControlFlow<()> {
        let pixels = self.pixels(Window::line(columns, y));
        let (_, row, slot) = Slots::<FormatOf<S>>::locate(pixels.corner());
        let Some(cells) = self.surface.row_mut(row, pixels.columns) else { return Break(()) };
        let (mut at, mut changed) = (Span::one(pixels.columns.start), Span::EMPTY);
        let flow = cells.iter_mut().try_for_each(|cell| {
            let Some(color) = colors.next() else { return Break(()) };
            if Self::store(cell, slot, color) {
                changed = changed.extended(at);
            }
            at = at.shifted(1);
            Continue(())
        });
        if !changed.is_empty() {
            self.surface.mark_row(row, changed);
        }
        flow
    }

    /// The same for a line that runs through the cells in any way.
    #[inline]
    fn line(
        &mut self,
        columns: Span,
        y: u16,
        colors: &mut impl Iterator<Item = Color<S::Panel>>,
    ) -> ControlFlow<()> {
        let (mut cursor, step) = (self.cursor((columns.start, y)), self.step(Heading::Right));
        let (cells, mut changed) = (self.surface.cells_mut(), Span::EMPTY);
        let flow = columns.iter().try_for_each(|x| {
            let Some(color) = colors.next() else { return Break(()) };
            let Some(cell) = cells.get_mut(cursor.index) else { return Break(()) };
            if Self::store(cell, cursor.slot, color) {
                changed = changed.extended(Span::one(x));
            }
            step.advance(&mut cursor);
            Continue(())
        });
        if !changed.is_empty() {
            self.mark(Window::line(changed, y));
        }
        flow
    }

    /// Sets a pixel, and says whether it has still to be marked.
    #[inline]
    fn store(cell: &mut CellOf<S::Panel>, slot: u32, color: Color<S::Panel>) -> bool {
        let bits = Slots::<FormatOf<S>>::with(cell.bits(), slot, FormatOf::<S>::encode(color));
        let (old, new) = (*cell, Cell::from_bits(bits));
        *cell = new;
        S::EXACT && old != new
    }
}
