//! Rectangles of given colours, sent in tiles of as many lines as fit the scratch.

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::digital::OutputPin;

use super::{Pen, cell};
use crate::{
    Color, Direct, Panel,
    canvas::clip::Hidden,
    device::{Link, Outcome, Payload, ProtocolOf},
    window::{Span, Window},
};

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Pen<'_, P, B, R> {
    // Out of line: a colour iterator leaves a Cortex-M0 no register to spare for the caller.
    #[inline(never)]
    pub(super) fn stream(
        mut self,
        area: &Rectangle,
        colors: impl Iterator<Item = Color<P>>,
    ) -> Outcome<B, R> {
        let Some(mut rest) = self.clip(area) else { return Ok(()) };
        let (mut colors, mut hidden) = (colors.fuse(), Hidden::new(area, rest));
        while !rest.is_empty() {
            let tile = Self::first_tile(rest);
            let target = self.transform.window(tile, P::GLASS);
            for y in tile.rows.iter() {
                let drawn = hidden
                    .skip(&mut colors)
                    .map_or(0, |()| self.lay(target, tile.columns, y, &mut colors));
                if drawn < tile.columns.len() {
                    let above = Window::new(tile.columns, Span::new(tile.rows.start, y));
                    let line = Span::new(0, drawn as u16).shifted(tile.columns.start);
                    self.send_part(target, above)?;
                    return self.send_part(target, Window::new(line, Span::one(y)));
                }
            }
            self.send_part(target, tile)?;
            rest.rows.start = tile.rows.end;
        }
        Ok(())
    }

    /// The top lines of `area` that fit the scratch. Counted, since a Cortex-M0 cannot divide.
    #[inline]
    fn first_tile(area: Window) -> Window {
        let mut tile = Window::new(area.columns, Span::one(area.rows.start));
        let room = Direct::<P>::CAPACITY.saturating_sub(area.columns.len());
        while tile.rows.end < area.rows.end && tile.area() <= room {
            tile.rows.end += 1;
        }
        tile
    }

    /// Lays these `columns` of the picture's line `y` into the scratch, which stands for `target` on
    /// the glass. Gives the number of pixels that the colours lasted for.
    #[inline]
    fn lay(
        &mut self,
        target: Window,
        columns: Span,
        y: u16,
        colors: &mut impl Iterator<Item = Color<P>>,
    ) -> usize {
        let (x, y) = self.transform.place(columns.start.into(), y.into(), P::GLASS);
        let row = (y as usize).wrapping_sub(target.rows.start.into());
        let column = (x as usize).wrapping_sub(target.columns.start.into());
        let mut index = row.wrapping_mul(target.columns.len()).wrapping_add(column);
        let unit = if self.transform.swaps() { target.columns.len() } else { 1 };
        let step = if self.transform.reverses_rows() { unit.wrapping_neg() } else { unit };

        let (cells, len) = (self.scratch.cells(), columns.len());
        if let (1, Some(line)) = (step, cells.get_mut(index..index.wrapping_add(len))) {
            let mut fill = |slot: &mut _| colors.next().map(|color| *slot = cell::<P>(color));
            return line.iter_mut().position(|slot| fill(slot).is_none()).unwrap_or(len);
        }
        for drawn in 0..len {
            let (Some(color), Some(slot)) = (colors.next(), cells.get_mut(index)) else {
                return drawn;
            };
            *slot = cell::<P>(color);
            index = index.wrapping_add(step);
        }
        len
    }

    /// Sends a `part` of the picture from the scratch, which stands for `target` on the glass.
    fn send_part(&mut self, target: Window, part: Window) -> Outcome<B, R> {
        if part.is_empty() {
            return Ok(());
        }
        let window = self.transform.window(part, P::GLASS);
        let within =
            window.shifted(target.columns.start.wrapping_neg(), target.rows.start.wrapping_neg());
        let stride = target.columns.len().wrapping_mul(Self::CELL_BYTES);
        Self::write(
            self.device,
            window,
            Payload::window(self.scratch.bytes(target.area()), stride, within, Self::CELL_BYTES),
        )
    }
}
