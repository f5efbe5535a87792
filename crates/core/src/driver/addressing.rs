//! What it costs to point a chip somewhere else.

use crate::geometry::Window;

/// The traffic around a run of pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Price {
    bytes: u8,
    writes: u8,
}

impl Price {
    /// So many `bytes`, in so many separate `writes`, counting that of the pixels.
    pub const fn new(bytes: u8, writes: u8) -> Self {
        Self { bytes, writes }
    }

    /// In the time of a byte, on a bus where starting a write takes `write_cost` of them.
    pub(crate) const fn on(self, write_cost: u8) -> u32 {
        self.bytes as u32 + self.writes as u32 * write_cost as u32
    }
}

/// The shapes that a chip can be told to fill, and their prices. The flush planner weighs them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Addressing {
    pub(crate) skip: Price,
    pub(crate) row: Price,
    pub(crate) window: Option<Price>,
    pub(crate) full_width: bool,
}

impl Addressing {
    /// A chip that fills part of one row at a time. `row` is the price of a new place, and `skip`
    /// that of a place further along the same row.
    pub const fn rows(row: Price, skip: Price) -> Self {
        Self { skip, row, window: None, full_width: false }
    }

    /// It also fills any rectangle, at this price.
    #[must_use]
    pub const fn windows(self, price: Price) -> Self {
        Self { window: Some(price), full_width: false, ..self }
    }

    /// It also fills several rows at once, if they are as wide as the frame.
    #[must_use]
    pub const fn full_rows(self, price: Price) -> Self {
        Self { window: Some(price), full_width: true, ..self }
    }

    /// As much of the top of `window` as the chip takes in one go. `width` is the frame's.
    #[inline]
    pub(crate) fn piece(self, window: Window, width: usize) -> Window {
        let whole = self.window.is_some() && (!self.full_width || window.columns.len() == width);
        if whole { window } else { Window::line(window.columns, window.rows.start) }
    }
}
