//! A few rows at a time.

use core::fmt;

use super::{Store, buffer};
use crate::{
    Panel,
    canvas::Surface,
    panel::{Measures, Memory},
    window::{Span, Window},
};

/// A strip of the frame, for parts with little RAM: [`render`](crate::Display::render) draws the
/// scene once for each band and sends it.
///
/// `ROWS` counts rows of the chip's RAM: pages of eight pixels on the SSD1315 and the ST7565R, and
/// single pixel rows on the others.
pub struct Bands<P: Panel, const ROWS: usize> {
    top: u16,
    rows: [<P::Memory as Memory>::Row; ROWS],
}

impl<P: Panel, const ROWS: usize> Bands<P, ROWS> {
    const HEIGHT: u16 = {
        assert!(ROWS > 0, "a band needs at least one row");
        let frame = P::LAYOUT.cells.rows.len();
        (if ROWS < frame { ROWS } else { frame }) as u16
    };

    /// A blank band.
    pub const fn new() -> Self {
        Self { top: 0, rows: [P::Memory::ROW; ROWS] }
    }

    /// The row of the frame at which the band starts.
    pub(crate) fn top(&self) -> u16 {
        self.top
    }

    /// Blanks the band and moves it to start at row `top`. Gives the cells of the frame that it
    /// holds there, if any.
    pub(crate) fn move_to(&mut self, top: u16) -> Option<Window> {
        self.top = top;
        bytemuck::fill_zeroes(&mut self.rows);
        let frame = P::LAYOUT.frame();
        Some(Window::new(frame.columns, frame.rows.overlap(self.band()?)))
            .filter(|cells| !cells.is_empty())
    }
}

buffer!(Bands<P, ROWS>);

impl<P: Panel, const ROWS: usize> Store for Bands<P, ROWS> {
    type Panel = P;

    fn frame(&self) -> &[u32] {
        bytemuck::must_cast_slice(&self.rows)
    }
}

impl<P: Panel, const ROWS: usize> Surface for Bands<P, ROWS> {
    const EXACT: bool = false;

    #[inline]
    fn band(&self) -> Option<Span> {
        Some(Span::new(self.top, self.top.saturating_add(Self::HEIGHT)))
    }

    #[inline]
    fn words_mut(&mut self) -> &mut [u32] {
        bytemuck::must_cast_slice_mut(&mut self.rows)
    }
}
