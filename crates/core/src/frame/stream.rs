//! Rectangles of given colours: clipped once, addressed once a line.
//!
//! A colour iterator leaves a Cortex-M0 few registers, so the usual case has a loop of its own, and
//! both loops are kept out of their caller.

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
        for y in visible.rows.iter() {
            if Slots::<FormatOf<S>>::WIDTH == 1 {
                canvas.row_of_cells(visible.columns, y, &mut colors);
            } else {
                canvas.line(visible.columns, y, &mut colors);
            }
        }
    }

    #[inline(never)]
    fn any_lines(
        &mut self,
        visible: Window,
        mut hidden: Hidden,
        colors: impl Iterator<Item = Color<S::Panel>>,
    ) {
        let mut colors = colors.fuse();
        for y in visible.rows.iter() {
            hidden.skip(&mut colors);
            self.line(visible.columns, y, &mut colors);
        }
    }

    /// Draws an upright line whose pixels have a cell each.
    #[inline]
    fn row_of_cells(
        &mut self,
        columns: Span,
        y: u16,
        colors: &mut impl Iterator<Item = Color<S::Panel>>,
    ) {
        let pixels = self.pixels(Window::line(columns, y));
        let (_, row, slot) = Slots::<FormatOf<S>>::locate(pixels.corner());
        let cells = self.surface.row_mut(row, pixels.columns).unwrap_or_default();
        let mut changed = Span::EMPTY;
        for (cell, nth) in cells.iter_mut().zip(0..u16::MAX) {
            let Some(color) = colors.next() else { break };
            if Self::store(cell, slot, color) {
                changed = changed.extended(Span::one(nth));
            }
        }
        if !changed.is_empty() {
            self.surface.mark_row(row, changed.shifted(pixels.columns.start));
        }
    }

    /// Draws a line, whichever way it runs through the cells.
    #[inline]
    fn line(&mut self, columns: Span, y: u16, colors: &mut impl Iterator<Item = Color<S::Panel>>) {
        let (mut cursor, step) = (self.cursor((columns.start, y)), self.step(Heading::Right));
        let (cells, mut changed) = (self.surface.cells_mut(), Span::EMPTY);
        for x in columns.iter() {
            let Some((color, cell)) = colors.next().zip(cells.get_mut(cursor.index)) else { break };
            if Self::store(cell, cursor.slot, color) {
                changed = changed.extended(Span::one(x));
            }
            step.advance(&mut cursor);
        }
        if !changed.is_empty() {
            self.mark(Window::line(changed, y));
        }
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
