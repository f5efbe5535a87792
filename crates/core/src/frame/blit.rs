//! Bitmaps and masks: copied by rows where they line up with the frame, and in strips elsewhere.

use embedded_graphics_core::{
    geometry::{OriginDimensions, Point},
    pixelcolor::BinaryColor,
    primitives::Rectangle,
};

use super::{
    bitmap::Bitmap,
    canvas::{Canvas, FormatOf},
    ink::{Blend, Dye, Ink},
    strip::strips,
    surface::Surface,
};
use crate::{
    format::{Cell, Format, Slots},
    geometry::{Span, Window},
    panel::{CellOf, Color},
};

impl<S: Surface> Canvas<'_, S> {
    /// Draws `bitmap` with its top left corner at `at`, as [`Display::blit`](crate::Display::blit) does.
    pub fn blit(&mut self, bitmap: &Bitmap<'_, FormatOf<S>>, at: Point) {
        self.lay(bitmap, at, Dye::COPY);
    }

    /// The same, with a colour left out or as its negative.
    pub fn blit_with(
        &mut self,
        bitmap: &Bitmap<'_, FormatOf<S>>,
        at: Point,
        blend: Blend<Color<S::Panel>>,
    ) {
        self.lay(bitmap, at, Dye::blend::<FormatOf<S>>(blend));
    }

    pub(crate) fn mask<M: Format<Color = BinaryColor>>(
        &mut self,
        mask: &Bitmap<'_, M>,
        at: Point,
        ink: Ink<Color<S::Panel>>,
    ) {
        const { assert!(M::BITS == 1, "a mask has one bit a pixel") };
        let ink = if M::encode(BinaryColor::On) == 1 { ink } else { ink.inverted() };
        if let Some(dye) = Dye::ink::<FormatOf<S>>(ink) {
            self.lay(mask, at, dye);
        }
    }

    fn lay<M: Format>(&mut self, bitmap: &Bitmap<'_, M>, at: Point, dye: Dye) {
        let Some(visible) = self.clip(&Rectangle::new(at, bitmap.size())) else {
            return;
        };
        let (source, target) = (bitmap.source(visible, at), self.pixels(visible));
        let lines_up = (M::PACKING, M::BITS, M::Cell::BYTES)
            == (FormatOf::<S>::PACKING, FormatOf::<S>::BITS, CellOf::<S::Panel>::BYTES)
            && self.transform.is_identity()
            && Slots::<M>::are_whole_cells(source)
            && Slots::<M>::are_whole_cells(target);

        if lines_up && dye == Dye::COPY {
            let Window { columns, rows } = Slots::<M>::cells(target);
            for (row, bytes) in rows.iter().zip(bitmap.slices(source)) {
                self.copy_row(row, columns, bitmap, bytes);
            }
        } else {
            for strip in strips::<M>(visible) {
                self.strip::<M>(strip, dye, lanes(bitmap, bitmap.source(strip, at)));
            }
        }
    }

    /// Copies `bytes` of `bitmap` into these cells.
    fn copy_row<M: Format>(
        &mut self,
        row: u16,
        columns: Span,
        bitmap: &Bitmap<'_, M>,
        bytes: &[u8],
    ) {
        let new = bytes.chunks_exact(M::Cell::BYTES).map(|cell| Cell::from_bits(bitmap.join(cell)));
        let Some(old) = self.surface.row_mut(row, columns) else { return };
        let mut changed = columns;
        if S::EXACT {
            let mut differ = old.iter().zip(new.clone()).map(|(old, new)| *old != new);
            let first = differ.clone().position(|differs| differs);
            let Some((first, last)) = first.zip(differ.rposition(|differs| differs)) else {
                return;
            };
            changed = Span::between(first, last).shifted(columns.start);
        }
        if bitmap.is_ready() && size_of_val(old) == bytes.len() {
            bytemuck::must_cast_slice_mut(old).copy_from_slice(bytes);
        } else {
            old.iter_mut().zip(new).for_each(|(old, new)| *old = new);
        }
        self.surface.mark_row(row, changed);
    }
}

/// The lanes of the strip that these pixels of a bitmap's bytes make.
#[inline]
fn lanes<M: Format>(bitmap: &Bitmap<'_, M>, strip: Window) -> impl FnMut() -> u32 {
    let (grain, pitch) = (Slots::<M>::GRAIN, bitmap.pitch());
    let (along, across) = (pitch.step(grain), pitch.step(grain.sideways()));
    let mut cursor = pitch.cursor(grain.corner(strip));
    let pixels = if grain.is_vertical() { strip.rows } else { strip.columns };
    move || {
        let mut index = cursor.index;
        let mut lane = Slots::<M>::down(bitmap.cell(index), cursor.slot);
        let mut read = Slots::<M>::COUNT.saturating_sub(cursor.slot);
        while read < pixels.count().into() {
            index = along.next_cell(index);
            lane |= Slots::<M>::up(bitmap.cell(index), read);
            read += Slots::<M>::COUNT;
        }
        cursor.index = across.next_cell(cursor.index);
        lane
    }
}
