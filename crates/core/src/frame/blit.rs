//! Bitmaps and masks: copied by rows where they line up with the frame, and in strips elsewhere.

use embedded_graphics_core::{
    geometry::{OriginDimensions, Point},
    pixelcolor::BinaryColor,
    primitives::Rectangle,
};

use super::{
    bitmap::Bitmap,
    canvas::{Canvas, FormatOf},
    ink::{BlitMode, Dye, Ink},
    strip::strips,
    surface::Surface,
};
use crate::{
    format::{Cell, Cursor, Format, Slots},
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
        blend: BlitMode<Color<S::Panel>>,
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
                let mut source = bitmap.source(strip, at);
                self.strip::<M>(strip, dye, |lanes| take_lanes(bitmap, &mut source, lanes));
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

/// Takes the first lanes off a strip of a bitmap's bytes, a row of its cells at a time.
#[inline(never)]
fn take_lanes<M: Format>(bitmap: &Bitmap<'_, M>, strip: &mut Window, lanes: &mut [u32]) {
    let (grain, pitch) = (Slots::<M>::GRAIN, bitmap.pitch());
    let (along, across) = (pitch.step(grain), pitch.step(grain.sideways()));
    let Cursor { index: mut first, slot } = pitch.cursor(grain.corner(*strip));
    let Window { columns, rows } = strip;
    let (places, pixels) = if grain.is_vertical() { (columns, rows) } else { (rows, columns) };
    places.start = Span::sized(places.start, lanes.len() as u16).end;

    let cells = Span::sized(slot as u16, pixels.count()).grouped(Slots::<M>::COUNT as u16);
    // The first cell loses the slots before the lane, and each further one goes above the last.
    let (mut down, mut up) = (slot, 0);
    for _ in cells.iter() {
        let or_in = |lane: &mut u32, cell| match up {
            0 => *lane = Slots::<M>::down(cell, down),
            _ => *lane |= Slots::<M>::up(cell, up),
        };
        if M::Cell::BYTES == 1 && grain.is_vertical() {
            let line = bitmap.bytes_from(first).iter().map(|&it| u32::from(it) & Slots::<M>::WHOLE);
            lanes.iter_mut().zip(line).for_each(|(lane, cell)| or_in(lane, cell));
        } else {
            lanes.iter_mut().fold(first, |index, lane| {
                or_in(lane, bitmap.cell(index));
                across.next_cell(index)
            });
        }
        (down, up) = (0, Slots::<M>::COUNT.wrapping_add(up).wrapping_sub(down));
        first = along.next_cell(first);
    }
}
