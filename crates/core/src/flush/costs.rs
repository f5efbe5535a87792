//! What sending a window costs, on this chip and this bus.

use core::num::Wrapping;

use dotglass_bus::Wiring;

use crate::{
    driver::Addressing,
    geometry::{Span, Window},
    panel::Panel,
};

/// A time on the bus, in that of one byte. No frame comes near the wrap, which only spares the sums
/// a panic path.
pub(super) type Cost = Wrapping<u32>;

/// How a flush hands its pixels to the bus.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Writes {
    /// What starting one costs.
    cost: u8,
    /// Whether short rows are gathered, to share one.
    pub(crate) gathered: bool,
}

impl Writes {
    /// The most bytes that are gathered.
    pub(crate) const ROOM: usize = 256;

    pub(crate) const fn blocking<B: Wiring>() -> Self {
        Self { cost: B::WRITE_COST, gathered: false }
    }

    pub(crate) const fn asynchronous<B: Wiring>() -> Self {
        Self { cost: B::ASYNC_WRITE_COST, gathered: B::ASYNC_WRITE_COST > GATHERING.0 as u8 }
    }
}

/// What copying a short row costs.
const GATHERING: Cost = Wrapping(2);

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
    /// The rows that it takes for a window to beat as many runs.
    pub(super) least_rows: u16,
    /// The write that each further row of a window takes, unless it follows on in the frame.
    pub(super) write: Cost,
    gathered: bool,
    contiguous: bool,
}

impl Costs {
    /// For steps of at most `max_bytes`.
    #[inline]
    pub(crate) fn new<P: Panel>(
        addressing: Addressing,
        writes: Writes,
        max_bytes: Option<usize>,
    ) -> Self {
        // Pixels that are widened take more bytes, and their rows share the writes.
        let cell = P::RAM.cell_bytes * usize::from(P::FRAME.cell_width / P::RAM.cell_width);
        let row = addressing.row.on(writes.cost);
        let window = addressing.window.map(|price| price.on(writes.cost));
        Self {
            addressing,
            frame: P::FRAME.frame(),
            budget: max_bytes.map(|bytes| (bytes / cell).max(1)),
            bridge: (addressing.skip.on(writes.cost) / cell as u32) as u16,
            cell: Wrapping(cell as u32),
            row: Wrapping(row),
            window: window.map(Wrapping),
            least_rows: window.map_or(0, |window| window.div_ceil(row.max(1)) as u16),
            write: Wrapping(writes.cost.into()),
            gathered: writes.gathered || P::WIDENED,
            contiguous: const { P::FRAME.is_contiguous() },
        }
    }

    /// The bytes of these cells of a row.
    #[inline]
    pub(super) fn cells(&self, columns: Span) -> Cost {
        Wrapping(u32::from(columns.count())) * self.cell
    }

    /// The write that a row of so many bytes takes, or its share of one.
    #[inline]
    fn write_of(&self, bytes: Cost) -> Cost {
        let share = GATHERING + self.write * bytes / Wrapping(Writes::ROOM as u32);
        if self.gathered { share.min(self.write) } else { self.write }
    }

    /// The cheapest window that holds `window`, which has several rows, and its cost but for the
    /// address.
    ///
    /// Whole rows follow one another in the frame and go in one write, so they can be the cheaper.
    #[inline]
    pub(super) fn around(&self, mut window: Window) -> (Window, Cost) {
        let (narrow, full) = (self.cells(window.columns), self.cells(self.frame.columns));
        let full_write = if self.contiguous { Wrapping(0) } else { self.write_of(full) };
        let (mut bytes, mut write) = (narrow, self.write_of(narrow));
        if self.addressing.full_width || full + full_write < bytes + write {
            (window.columns, bytes, write) = (self.frame.columns, full, full_write);
        }
        // The address has paid for the first row's write.
        (window, (bytes + write) * Wrapping(window.rows.count().into()) - write)
    }
}
