//! Ranges and rectangles of whole pixels or cells.

/// The numbers from `start` up to but excluding `end`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Span {
    /// The first number.
    pub start: u16,
    /// One past the last.
    pub end: u16,
}

impl Span {
    pub(crate) const EMPTY: Self = Self::new(0, 0);

    /// The span from `start` up to but excluding `end`.
    #[inline]
    pub const fn new(start: u16, end: u16) -> Self {
        Self { start, end }
    }

    /// The span of `at` alone.
    #[inline]
    pub const fn one(at: u16) -> Self {
        Self::new(at, at.wrapping_add(1))
    }

    /// How many numbers it holds, given that it does not run backwards.
    #[inline]
    pub const fn len(self) -> usize {
        self.end.wrapping_sub(self.start) as usize
    }

    /// Whether it holds none.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.end <= self.start
    }

    /// The last number, as chips want their ranges.
    #[inline]
    pub const fn last(self) -> u16 {
        self.end.wrapping_sub(1)
    }

    #[inline]
    pub(crate) fn iter(self) -> core::ops::Range<u16> {
        self.start..self.end
    }

    #[inline]
    pub(crate) const fn shifted(self, by: u16) -> Self {
        Self::new(self.start.wrapping_add(by), self.end.wrapping_add(by))
    }

    /// The same span counted from the other end of `0..total`.
    #[inline]
    pub(crate) const fn flipped(self, total: u16) -> Self {
        Self::new(total.wrapping_sub(self.end), total.wrapping_sub(self.start))
    }

    /// The groups of `size` that it touches.
    #[inline]
    pub(crate) const fn grouped(self, size: u16) -> Self {
        Self::new(self.start / size, self.end.div_ceil(size))
    }

    #[inline]
    pub(crate) const fn widened(self, by: u16) -> Self {
        Self::new(self.start.saturating_sub(by), self.end.wrapping_add(by))
    }

    #[inline]
    pub(crate) fn hull(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }

    /// The span that is [`EMPTY`](Self::EMPTY) or ends before `last`, made to end with it.
    #[inline]
    pub(crate) const fn extended(self, last: u16) -> Self {
        Self::new(if self.end == 0 { last } else { self.start }, last.wrapping_add(1))
    }

    #[inline]
    pub(crate) fn overlap(self, other: Self) -> Self {
        Self::new(self.start.max(other.start), self.end.min(other.end))
    }

    #[inline]
    pub(crate) const fn covers(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }
}

/// A rectangle. A chip is given them in [cells](crate::format) of its RAM, and never empty.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(align(4))] // Copied by words: a Cortex-M0 would call `memcpy` otherwise.
pub struct Window {
    /// Left to right.
    pub columns: Span,
    /// Top to bottom.
    pub rows: Span,
}

impl Window {
    pub(crate) const EMPTY: Self = Self::sized(0, 0);

    /// The window of these columns and rows.
    #[inline]
    pub const fn new(columns: Span, rows: Span) -> Self {
        Self { columns, rows }
    }

    /// The window of this size at the origin.
    #[inline]
    pub const fn sized(columns: u16, rows: u16) -> Self {
        Self::new(Span::new(0, columns), Span::new(0, rows))
    }

    /// Columns times rows.
    #[inline]
    pub const fn area(self) -> usize {
        self.columns.len().wrapping_mul(self.rows.len())
    }

    /// Whether it holds nothing.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.columns.is_empty() || self.rows.is_empty()
    }

    #[inline]
    pub(crate) const fn transposed(self) -> Self {
        Self::new(self.rows, self.columns)
    }

    #[inline]
    pub(crate) const fn shifted(self, right: u16, down: u16) -> Self {
        Self::new(self.columns.shifted(right), self.rows.shifted(down))
    }
}
