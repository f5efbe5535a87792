//! Rectangles of given colours: clipped once, addressed once a line.

use embedded_graphics_core::primitives::Rectangle;

use super::{
    Canvas, CellOf, FormatOf, Surface,
    clip::{Visible, clip, line_start},
};
use crate::{
    Color,
    format::{Format, Slots, Storage},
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
        let mut source = Visible::new(colors, area, visible);
        if !S::EXACT {
            self.surface.mark(Self::cells(self.pixels(visible)));
        }

        // How a step to the right in the picture moves through the frame.
        let count = FormatOf::<S>::COUNT;
        let (unit, shared) = if self.transform.swaps() {
            (S::Panel::ROW_CELLS, FormatOf::<S>::HEIGHT > 1)
        } else {
            (1, FormatOf::<S>::WIDTH > 1)
        };
        let (step, slot_step, first_slot) = if self.transform.reverses_rows() {
            (unit.wrapping_neg(), u32::MAX, count - 1)
        } else {
            (unit, 1, 0)
        };

        for y in visible.rows.iter() {
            source.start_line()?;
            let (column, row, mut slot) = self.locate(line_start(visible, y))?;
            let mut index = self.index(column, row);
            let cells = CellOf::<S>::view(self.surface.words_mut());
            // Counted as `left` is: the first and the last pixel that changed.
            let (mut first, mut last) = (0, 0);
            let mut left = visible.columns.len();
            while left > 0 {
                let (Some(color), Some(cell)) = (source.colors.next(), cells.get_mut(index)) else {
                    break;
                };
                let bits = FormatOf::<S>::with(
                    cell.bits(),
                    FormatOf::<S>::shift(slot),
                    FormatOf::<S>::encode(color),
                );
                let new = CellOf::<S>::from_bits(bits);
                if S::EXACT && *cell != new {
                    (first, last) = (first.max(left), left);
                }
                *cell = new;
                left -= 1;
                if shared {
                    slot = slot.wrapping_add(slot_step);
                    if slot < count {
                        continue;
                    }
                    slot = first_slot;
                }
                index = index.wrapping_add(step);
            }
            if first > 0 {
                let changed = Span::new(last.wrapping_sub(1) as u16, first as u16)
                    .flipped(visible.columns.end);
                self.surface
                    .mark(Self::cells(self.pixels(Window::new(changed, Span::one(y)))));
            }
            if left > 0 {
                return None;
            }
        }
        Some(())
    }
}
