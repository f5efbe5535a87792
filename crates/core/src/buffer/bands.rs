//! A few rows at a time.

use super::store::{Store, buffer};
use crate::{
    frame::{Row, Surface},
    geometry::{Span, Window},
    panel::{Memory, Panel},
};

/// A strip of the frame, for parts with little RAM: [`render`](crate::Display::render) draws the
/// scene once for each band and sends it.
///
/// `ROWS` counts rows of the chip's RAM: pages of eight pixels on a panel whose format is
/// [`MonoPages`](crate::format::MonoPages), and single pixel rows on the others.
pub struct Bands<P: Panel, const ROWS: usize> {
    top: u16,
    rows: [Row<P>; ROWS],
}

impl<P: Panel, const ROWS: usize> Bands<P, ROWS> {
    const HEIGHT: u16 = {
        assert!(ROWS > 0, "a band needs at least one row");
        assert!(!P::WIDENED, "a palette needs a frame: use `Dirty` or `Shadow`");
        let frame = P::FRAME.cells.rows.len();
        (if ROWS < frame { ROWS } else { frame }) as u16
    };

    /// A blank band.
    pub const fn new() -> Self {
        Self { top: 0, rows: [P::Memory::ROW; ROWS] }
    }

    /// The cells of the frame that it holds.
    pub(crate) fn cells(&self) -> Window {
        let Window { columns, rows } = P::FRAME.frame();
        Window::new(columns, rows.overlap(Span::sized(self.top, Self::HEIGHT)))
    }

    /// Blanks the band and moves it to start at row `top`.
    pub(crate) fn move_to(&mut self, top: u16) {
        self.top = top;
        bytemuck::fill_zeroes(&mut self.rows);
    }
}

buffer!(Bands<P, ROWS>);

impl<P: Panel, const ROWS: usize> Store for Bands<P, ROWS> {}

impl<P: Panel, const ROWS: usize> Surface for Bands<P, ROWS> {
    type Panel = P;

    fn rows(&self) -> &[Row<P>] {
        &self.rows
    }

    fn rows_mut(&mut self) -> &mut [Row<P>] {
        &mut self.rows
    }

    fn band(&self) -> Option<Span> {
        Some(Span::sized(self.top, Self::HEIGHT))
    }
}
