//! The bytes of a window, as the slices in which they lie.

use crate::{Panel, panel::Measures, window::Window};

/// Yields `remaining` bytes in slices of `width`, each `stride` after the one before.
#[derive(Clone, Debug)]
pub(crate) struct Payload<'a> {
    bytes: &'a [u8],
    width: usize,
    stride: usize,
    remaining: usize,
}

impl<'a> Payload<'a> {
    /// The cells of `window` in `bytes`, whose rows are `stride` bytes apart.
    #[inline]
    pub(crate) fn window(
        bytes: &'a [u8],
        stride: usize,
        window: Window,
        cell_bytes: usize,
    ) -> Self {
        let left = usize::from(window.columns.start).wrapping_mul(cell_bytes);
        let first = usize::from(window.rows.start).wrapping_mul(stride).wrapping_add(left);
        let width = window.columns.len().wrapping_mul(cell_bytes);
        let remaining = width.wrapping_mul(window.rows.len());
        let width = if width == stride { remaining } else { width };
        Self { bytes: bytes.get(first..).unwrap_or_default(), width, stride, remaining }
    }

    /// The cells of `window` in rows of a frame of the panel `P`.
    #[inline]
    pub(crate) fn of<P: Panel>(rows: &'a [u32], window: Window) -> Self {
        Self::window(
            bytemuck::must_cast_slice(rows),
            P::ROW_WORDS * 4,
            window,
            P::LAYOUT.cell_bytes,
        )
    }

    /// `bytes` over and over, `total` in all.
    #[inline]
    pub(crate) fn repeat(bytes: &'a [u8], total: usize) -> Self {
        Self { bytes, width: bytes.len(), stride: 0, remaining: total }
    }
}

impl<'a> Iterator for Payload<'a> {
    type Item = &'a [u8];

    #[inline]
    fn next(&mut self) -> Option<&'a [u8]> {
        let slice =
            self.bytes.get(..self.width.min(self.remaining)).filter(|slice| !slice.is_empty())?;
        self.remaining = self.remaining.wrapping_sub(slice.len());
        self.bytes = self.bytes.get(self.stride..).unwrap_or_default();
        Some(slice)
    }
}
