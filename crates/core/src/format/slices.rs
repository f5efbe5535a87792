//! The bytes of a window, as the slices in which they lie.
//!
//! The products here wrap only for a window that lies outside its bytes, which yields nothing.

use crate::geometry::Window;

/// Yields `remaining` bytes in slices of `width`, each `stride` after the one before.
#[derive(Clone, Debug, Default)]
pub struct Slices<'a> {
    bytes: &'a [u8],
    width: usize,
    stride: usize,
    remaining: usize,
}

impl<'a> Slices<'a> {
    /// Each row of the cells of `window` in `bytes`, whose rows are `stride` bytes apart.
    #[inline]
    pub(crate) fn rows(bytes: &'a [u8], stride: usize, window: Window, cell_bytes: usize) -> Self {
        let left = usize::from(window.columns.start).wrapping_mul(cell_bytes);
        let first = usize::from(window.rows.start).wrapping_mul(stride).wrapping_add(left);
        let width = window.columns.len().wrapping_mul(cell_bytes);
        let remaining = width.wrapping_mul(window.rows.len());
        Self { bytes: bytes.get(first..).unwrap_or_default(), width, stride, remaining }
    }

    /// The same bytes as one slice, if the rows follow one another.
    #[inline]
    pub(crate) fn joined(self) -> Self {
        if self.width == self.stride { Self { width: self.remaining, ..self } } else { self }
    }

    /// The next slice or, where at least two fit `room`, a copy there of as many as do.
    #[inline]
    pub(crate) fn gather<'b>(&mut self, room: &'b mut [u8]) -> Option<&'b [u8]>
    where
        'a: 'b,
    {
        if self.width > room.len() / 2 || self.remaining <= self.width {
            return self.next();
        }
        let mut filled = 0;
        while let Some(free) = room.get_mut(filled..).filter(|free| free.len() >= self.width)
            && let Some(slice) = self.next()
            && let Some(place) = free.get_mut(..slice.len())
        {
            place.copy_from_slice(slice);
            filled += slice.len();
        }
        room.get(..filled).filter(|bytes| !bytes.is_empty())
    }

    /// `bytes` over and over, `total` in all.
    pub(crate) const fn repeat(bytes: &'a [u8], total: usize) -> Self {
        Self { bytes, width: bytes.len(), stride: 0, remaining: total }
    }
}

impl<'a> Iterator for Slices<'a> {
    type Item = &'a [u8];

    #[inline]
    fn next(&mut self) -> Option<&'a [u8]> {
        let slice =
            self.bytes.get(..self.width.min(self.remaining)).filter(|slice| !slice.is_empty())?;
        self.remaining -= slice.len();
        self.bytes = self.bytes.get(self.stride..).unwrap_or_default();
        Some(slice)
    }
}
