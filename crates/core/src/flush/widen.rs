//! Places in a palette, turned into colours on their way out.

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::{Gray8, Rgb565};

use crate::{
    format::{Cell, Color16, Format, Slices, Slots},
    geometry::Window,
    panel::Panel,
};

/// A colour as a palette holds it.
pub(crate) fn on_the_wire(color: Rgb565) -> u16 {
    Cell::from_bits(Color16::encode(color))
}

/// Fills a palette with even steps from black to white.
pub(crate) fn grays(palette: &mut [u16]) {
    let step = u8::MAX.checked_div(palette.len().saturating_sub(1) as u8).unwrap_or_default();
    for (color, nth) in palette.iter_mut().zip(0..=u8::MAX) {
        *color = on_the_wire(Gray8::new(nth.saturating_mul(step)).into());
    }
}

/// The colours of a window of a frame of the panel `P`, which has a palette.
pub(crate) struct Widener<'a, P> {
    palette: &'a [u16],
    rows: Slices<'a>,
    /// What is left of the row under way.
    cells: &'a [u8],
    /// The pixels at the end of each row that lie beyond the glass.
    beyond: usize,
    panel: PhantomData<P>,
}

impl<'a, P: Panel> Widener<'a, P> {
    const PIXELS: usize = P::FRAME.cell_width as usize;

    /// For the `rows` of `window`.
    pub(crate) fn new(palette: &'a [u16], rows: Slices<'a>, window: Window) -> Self {
        let pixels = window.columns.ungrouped(P::FRAME.cell_width);
        let beyond = pixels.end.saturating_sub(P::GLASS.width()).into();
        Self { palette, rows, cells: &[], beyond, panel: PhantomData }
    }

    /// Writes as many of the next colours as fit `room`, and gives their number.
    pub(crate) fn fill(&mut self, room: &mut [u16]) -> usize {
        let mut filled = 0;
        while let Some(free) = room.get_mut(filled..).filter(|free| free.len() >= Self::PIXELS) {
            if self.cells.is_empty() {
                let Some(row) = self.rows.next() else { break };
                self.cells = row;
            }
            let count = self.cells.len().min(free.len() / Self::PIXELS);
            let cells = self.cells.split_off(..count).unwrap_or_default();
            Self::widen(self.palette, cells, free);
            let unwanted = if self.cells.is_empty() { self.beyond } else { 0 };
            filled = filled.saturating_add((count * Self::PIXELS).saturating_sub(unwanted));
        }
        filled
    }

    // Out of line, so that its loop keeps to registers.
    #[inline(never)]
    fn widen(palette: &[u16], cells: &[u8], room: &mut [u16]) {
        let mask = Slots::<P::Format>::PIXEL as usize;
        let Some(palette) = palette.get(..=mask) else { return };
        for (&cell, colors) in cells.iter().zip(room.chunks_exact_mut(Self::PIXELS)) {
            let mut places = usize::from(cell);
            for color in colors.iter_mut().rev() {
                *color = palette.get(places & mask).copied().unwrap_or_default();
                places >>= P::Format::BITS;
            }
        }
    }
}
