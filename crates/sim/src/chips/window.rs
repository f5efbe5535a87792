//! The address pointer of the chips that have a window.

/// One coordinate of the pointer, and the inclusive span in which it runs.
#[derive(Clone, Copy, Debug)]
pub(super) struct Counter {
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) at: usize,
}

impl Counter {
    pub(super) fn new<T: Into<usize>>(start: T, end: T) -> Self {
        let start = start.into();
        Self { start, end: end.into(), at: start }
    }

    /// Moves on by one, and tells whether that meant going back to the start.
    fn step(&mut self) -> bool {
        let wrapped = self.at >= self.end;
        self.at = if wrapped { self.start } else { self.at + 1 };
        wrapped
    }
}

/// A pointer that runs through a rectangle of RAM, and then starts over.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    pub(super) column: Counter,
    pub(super) row: Counter,
}

impl Window {
    /// The window over a whole RAM, which must not be empty.
    pub(super) fn whole(columns: usize, rows: usize) -> Self {
        Self { column: Counter::new(0, columns - 1), row: Counter::new(0, rows - 1) }
    }

    pub(super) fn rewind(&mut self) {
        self.column.at = self.column.start;
        self.row.at = self.row.start;
    }

    /// Returns the column and the row, and moves on along the row or else down the column.
    pub(super) fn advance(&mut self, downwards: bool) -> (usize, usize) {
        let Self { column, row } = self;
        let address = (column.at, row.at);
        let (fast, slow) = if downwards { (row, column) } else { (column, row) };
        if fast.step() {
            slow.step();
        }
        address
    }
}

/// `index` among `count`, counted from the other end if `reversed`.
pub(super) const fn mirror(index: usize, count: usize, reversed: bool) -> usize {
    if reversed { count - 1 - index } else { index }
}
