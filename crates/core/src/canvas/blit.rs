//! Images in the chip's own format, copied by rows.

use embedded_graphics_core::{
    geometry::{OriginDimensions, Point},
    primitives::Rectangle,
};

use super::{Canvas, CellOf, FormatOf, Surface, clip::clip};
use crate::{
    Bitmap,
    device::Payload,
    format::{Slots, Storage},
    panel::Measures,
    window::{Span, Window},
};

impl<S: Surface> Canvas<'_, S> {
    /// Draws `bitmap` with its top left corner at `at`, as [`Display::blit`](crate::Display::blit) does.
    pub fn blit(&mut self, bitmap: &Bitmap<'_, FormatOf<S>>, at: Point) {
        let area = Rectangle::new(at, bitmap.size());
        let Some(visible) = clip(&area, self.bounds()) else {
            return;
        };
        let (width, height) = (FormatOf::<S>::WIDTH, FormatOf::<S>::HEIGHT);
        let aligned = |window: Window| {
            let Window { columns, rows } = window;
            [columns.start, columns.end].iter().all(|x| x % width == 0)
                && [rows.start, rows.end].iter().all(|y| y % height == 0)
        };
        let (source, target) = (bitmap.part(visible, at), self.pixels(visible));
        if !(self.transform.is_identity() && aligned(source) && aligned(target)) {
            self.stream(&area, bitmap.colors());
            return;
        }

        let (source, target) = (Self::cells(source), Self::cells(target));
        for (from, row) in source.rows.iter().zip(target.rows.iter()) {
            let line = Window::new(source.columns, Span::one(from));
            let new =
                Payload::window(bitmap.bytes, bitmap.stride(), line, CellOf::<S>::BYTES).next();
            self.copy_row(new.unwrap_or_default(), target.columns, row);
        }
    }

    fn copy_row(&mut self, new: &[u8], columns: Span, row: u16) -> Option<()> {
        let start = self.index(columns.start, row).wrapping_mul(CellOf::<S>::BYTES);
        let old = u8::view(self.surface.words_mut()).get_mut(start..)?.get_mut(..new.len())?;
        let mut changed = columns;
        if S::EXACT {
            let mut pairs = old.iter().zip(new);
            let first = pairs.clone().position(|(old, new)| old != new)?;
            let last = pairs.rposition(|(old, new)| old != new)?;
            let bytes = Span::one(first as u16).hull(Span::one(last as u16));
            changed = bytes.grouped(S::Panel::LAYOUT.cell_bytes as u16).shifted(columns.start);
        }
        old.copy_from_slice(new);
        self.surface.mark_row(row, changed);
        Some(())
    }
}
