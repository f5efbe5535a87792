//! Ranges of whole pixels or cells.
//!
//! Nothing may panic, so the arithmetic here is the wrapping kind. It never does wrap: whatever
//! comes from outside is clipped to the glass first, and glass is far smaller than 65,536.

use core::{iter, ops::Range};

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
    pub const fn new(start: u16, end: u16) -> Self {
        Self { start, end }
    }

    /// The span of `at` alone.
    pub const fn one(at: u16) -> Self {
        Self::sized(at, 1)
    }

    /// How many numbers it holds, given that it does not run backwards.
    pub const fn len(self) -> usize {
        self.count() as usize
    }

    /// Whether it holds none.
    pub const fn is_empty(self) -> bool {
        self.end <= self.start
    }

    /// The last number, as chips want their ranges.
    pub const fn last(self) -> u16 {
        self.end.wrapping_sub(1)
    }

    pub(crate) const fn sized(start: u16, count: u16) -> Self {
        Self::new(start, start.wrapping_add(count))
    }

    /// The span from `first` to `last`, which are places in a row of a frame.
    pub(crate) const fn between(first: usize, last: usize) -> Self {
        Self::new(first as u16, Self::one(last as u16).end)
    }

    pub(crate) const fn count(self) -> u16 {
        self.end.wrapping_sub(self.start)
    }

    pub(crate) fn iter(self) -> Range<u16> {
        self.start..self.end
    }

    /// These of the `items`, or none if they do not reach so far.
    pub(crate) fn of<T>(self, items: &[T]) -> &[T] {
        items.get(self.start.into()..self.end.into()).unwrap_or_default()
    }

    pub(crate) fn of_mut<T>(self, items: &mut [T]) -> &mut [T] {
        items.get_mut(self.start.into()..self.end.into()).unwrap_or_default()
    }

    /// The span cut into pieces of at most `most`, which is not 0.
    #[inline]
    pub(crate) fn pieces(mut self, most: u16) -> impl Iterator<Item = Self> {
        iter::from_fn(move || {
            let piece = Self::sized(self.start, self.count().min(most));
            self.start = piece.end;
            (!piece.is_empty()).then_some(piece)
        })
    }

    pub(crate) const fn shifted(self, by: u16) -> Self {
        Self::new(self.start.wrapping_add(by), self.end.wrapping_add(by))
    }

    /// The same span counted from `origin`, which is not after its start.
    pub(crate) const fn from(self, origin: u16) -> Self {
        self.shifted(origin.wrapping_neg())
    }

    /// The same span counted from the other end of `0..total`.
    pub(crate) const fn flipped(self, total: u16) -> Self {
        Self::new(total.wrapping_sub(self.end), total.wrapping_sub(self.start))
    }

    /// The groups of `size` that it touches.
    #[inline]
    pub(crate) const fn grouped(self, size: u16) -> Self {
        Self::new(self.start / size, (self.end as u32).div_ceil(size as u32) as u16)
    }

    /// The members of these groups of `size`.
    pub(crate) const fn ungrouped(self, size: u16) -> Self {
        Self::new(self.start.wrapping_mul(size), self.end.wrapping_mul(size))
    }

    pub(crate) const fn widened(self, by: u16) -> Self {
        Self::new(self.start.saturating_sub(by), self.end.wrapping_add(by))
    }

    /// The least span around both.
    #[inline]
    pub(crate) fn hull(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }

    /// A span that is [`EMPTY`](Self::EMPTY) or lies before `next`, made to end with it.
    pub(crate) const fn extended(self, next: Self) -> Self {
        Self::new(if self.end == 0 { next.start } else { self.start }, next.end)
    }

    #[inline]
    pub(crate) fn overlap(self, other: Self) -> Self {
        Self::new(self.start.max(other.start), self.end.min(other.end))
    }

    pub(crate) const fn covers(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub(crate) const fn unless_empty(self) -> Option<Self> {
        if self.is_empty() { None } else { Some(self) }
    }
}
