//! Rectangles of given colours, sent in tiles: as many lines as fit the scratch, or as much of one.

use embedded_graphics_core::primitives::Rectangle;
use embedded_hal::digital::OutputPin;

use super::pen::{Pen, cell};
use crate::{
    buffer::Direct,
    device::Link,
    error::Outcome,
    format::{Pitch, Slices},
    geometry::{Heading, Hidden, Span, Window},
    panel::{Color, Panel, ProtocolOf},
};

impl<P: Panel, B: Link<ProtocolOf<P>>, R: OutputPin> Pen<'_, P, B, R> {
    const CAPACITY: u16 = Direct::<P>::CAPACITY;

    // Out of line: a colour iterator leaves a Cortex-M0 no register to spare for the caller.
    #[inline(never)]
    pub(super) fn stream(
        mut self,
        area: &Rectangle,
        colors: impl Iterator<Item = Color<P>>,
    ) -> Outcome<B, R> {
        let Some(visible) = self.clip(area) else { return Ok(()) };
        let (mut colors, mut hidden) = (colors.fuse(), Hidden::new(area, visible));
        for rows in visible.rows.pieces(Self::lines_in_a_tile(visible)) {
            for columns in visible.columns.pieces(Self::CAPACITY) {
                let tile = Window::new(columns, rows);
                let dots = self.transform.window(tile, P::GLASS);
                for y in rows.iter() {
                    if columns.start == visible.columns.start {
                        hidden.skip(&mut colors);
                    }
                    let drawn = self.lay(dots, columns, y, &mut colors);
                    if drawn != columns {
                        self.send_part(dots, Window::new(columns, Span::new(rows.start, y)))?;
                        return self.send_part(dots, Window::line(drawn, y));
                    }
                }
                self.send_part(dots, tile)?;
            }
        }
        Ok(())
    }

    /// Counted, since a Cortex-M0 cannot divide.
    #[inline]
    fn lines_in_a_tile(area: Window) -> u16 {
        let fit = |lines: &u16| {
            Window::sized(area.columns.count(), *lines).area() <= Self::CAPACITY.into()
        };
        (1..=area.rows.count()).take_while(fit).last().unwrap_or(1)
    }

    /// Lays these `columns` of the picture's line `y` into the scratch, which stands for `dots` of
    /// the glass. Gives the columns that the colours lasted for.
    #[inline]
    fn lay(
        &mut self,
        dots: Window,
        columns: Span,
        y: u16,
        colors: &mut impl Iterator<Item = Color<P>>,
    ) -> Span {
        let pitch = Pitch::<P::Format>::new(1, dots.columns.len());
        let first = self.transform.window(Window::dot((columns.start, y)), P::GLASS);
        let mut index = pitch.cursor(first.within(dots).corner()).index;
        let heading = self.transform.heading(Heading::Right);
        let cells = self.scratch.cells();
        let mut store = |slot: &mut _| colors.next().map(|color| *slot = cell::<P>(color));

        let ended = if heading == Heading::Right {
            let line = Span::sized(index as u16, columns.count()).of_mut(cells);
            line.iter_mut().position(|slot| store(slot).is_none())
        } else {
            let step = pitch.step(heading);
            columns.iter().position(|_| {
                let stored = cells.get_mut(index).and_then(&mut store);
                index = step.next_cell(index);
                stored.is_none()
            })
        };
        ended.map_or(columns, |drawn| Span::sized(columns.start, drawn as u16))
    }

    /// Sends a `part` of the picture from the scratch, which stands for `dots` of the glass.
    fn send_part(&mut self, dots: Window, part: Window) -> Outcome<B, R> {
        if part.is_empty() {
            return Ok(());
        }
        let window = self.transform.window(part, P::GLASS);
        let (bytes, cell_bytes) = (self.scratch.bytes(Self::CAPACITY), P::FRAME.cell_bytes);
        let stride = dots.columns.len() * cell_bytes;
        let pixels = Slices::rows(bytes, stride, window.within(dots), cell_bytes);
        Self::write(self.device, window, pixels.joined())
    }
}
