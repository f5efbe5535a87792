//! What sending a window costs, on this chip and this bus.

use core::num::Wrapping;

use crate::{driver::Addressing, geometry::Window, panel::Panel};

/// A time on the bus, in that of one byte. No frame comes near the wrap, which only spares the sums
/// a panic path.
pub(super) type Cost = Wrapping<u32>;

/// What the planner weighs.
#[derive(Clone, Copy, Debug)]
pub struct Costs {
    pub(super) addressing: Addressing,
    pub(super) frame: Window,
    /// The most cells that one step may send.
    pub(crate) budget: Option<usize>,
    /// The longest gap in a row that is no dearer to send than to skip, in cells.
    pub(crate) bridge: u16,
    cell: Cost,
    /// The address of a place in a row, and that of several rows.
    pub(super) row: Cost,
    pub(super) window: Option<Cost>,
    /// What each further row of a window adds for its write, if it is narrow and if it is as wide
    /// as the frame.
    narrow_row: Cost,
    full_row: Cost,
}

impl Costs {
    /// For a bus on which starting a write costs `write`, and steps of at most `max_bytes`.
    #[inline]
    pub(crate) fn new<P: Panel>(
        addressing: Addressing,
        write: u8,
        max_bytes: Option<usize>,
    ) -> Self {
        // Pixels that are widened take more bytes, and their rows share the writes.
        let cell = P::RAM.cell_bytes * usize::from(P::FRAME.cell_width / P::RAM.cell_width);
        let narrow_row = if P::WIDENED { 0 } else { write.into() };
        Self {
            addressing,
            frame: P::FRAME.frame(),
            budget: max_bytes.map(|bytes| (bytes / cell).max(1)),
            bridge: (addressing.skip.on(write) / cell as u32) as u16,
            cell: Wrapping(cell as u32),
            row: Wrapping(addressing.row.on(write)),
            window: addressing.window.map(|price| Wrapping(price.on(write))),
            narrow_row: Wrapping(narrow_row),
            full_row: Wrapping(if P::FRAME.is_contiguous() { 0 } else { narrow_row }),
        }
    }

    /// The bytes of a window's cells.
    #[inline]
    pub(super) fn cells(&self, window: Window) -> Cost {
        Wrapping(window.area() as u32) * self.cell
    }

    /// The cheapest window that holds `window`, and what it costs with its address.
    ///
    /// Whole rows follow one another in the frame and go in one write, so they can be the cheaper.
    #[inline]
    pub(super) fn around(&self, window: Window) -> (Window, Cost) {
        let more_rows = Wrapping(u32::from(window.rows.count())) - Wrapping(1);
        let Some(address) = self.window.filter(|_| more_rows.0 > 0) else {
            return (window, self.row + self.cells(window));
        };
        let full = Window { columns: self.frame.columns, ..window };
        let as_narrow = address + self.cells(window) + more_rows * self.narrow_row;
        let as_full = address + self.cells(full) + more_rows * self.full_row;
        if self.addressing.full_width || as_full < as_narrow {
            (full, as_full)
        } else {
            (window, as_narrow)
        }
    }
}
