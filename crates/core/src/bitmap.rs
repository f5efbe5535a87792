//! An image that is already in a chip's format.

use core::{fmt, marker::PhantomData};

use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};

use crate::{
    Refusal,
    format::{Format, Slots, Storage},
    window::Window,
};

/// Rows of cells in the format `F`, as they go over the bus, for [`blit`](crate::Display::blit).
pub struct Bitmap<'a, F> {
    pub(crate) bytes: &'a [u8],
    width: u16,
    height: u16,
    format: PhantomData<F>,
}

impl<'a, F: Format> Bitmap<'a, F> {
    /// An image of `width` by `height` pixels, each row of cells starting on a new cell.
    ///
    /// # Errors
    ///
    /// [`Refusal::OutOfRange`] unless `bytes` has exactly that length.
    pub const fn new(bytes: &'a [u8], width: u16, height: u16) -> Result<Self, Refusal> {
        let bitmap = Self { bytes, width, height, format: PhantomData };
        match bitmap.stride().checked_mul(height.div_ceil(F::HEIGHT) as usize) {
            Some(len) if len == bytes.len() => Ok(bitmap),
            _ => Err(Refusal::OutOfRange),
        }
    }

    /// The bytes in a row of cells.
    pub(crate) const fn stride(&self) -> usize {
        (self.width.div_ceil(F::WIDTH) as usize).saturating_mul(F::Cell::BYTES)
    }

    /// Its own pixels that show in `visible` when it is drawn at `at`.
    pub(crate) fn part(&self, visible: Window, at: Point) -> Window {
        visible.shifted(at.x.wrapping_neg() as u16, at.y.wrapping_neg() as u16)
    }

    /// The colours, row by row.
    pub(crate) fn colors(&self) -> impl Iterator<Item = F::Color> {
        (0..self.height).flat_map(move |y| (0..self.width).map(move |x| self.color(x, y)))
    }

    fn color(&self, x: u16, y: u16) -> F::Color {
        let row = usize::from(y / F::HEIGHT).wrapping_mul(self.stride());
        let at = row.wrapping_add(usize::from(x / F::WIDTH) * F::Cell::BYTES);
        let cell = self
            .bytes
            .iter()
            .skip(at)
            .take(F::Cell::BYTES)
            .fold(0, |bits, &byte| bits << 8 | u32::from(byte));
        let shift = F::shift(u32::from(x % F::WIDTH + y % F::HEIGHT));
        F::decode(cell.wrapping_shr(shift) & F::PIXEL)
    }
}

impl<F> OriginDimensions for Bitmap<'_, F> {
    fn size(&self) -> Size {
        Size::new(self.width.into(), self.height.into())
    }
}

impl<F> Clone for Bitmap<'_, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F> Copy for Bitmap<'_, F> {}

impl<F> fmt::Debug for Bitmap<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bitmap")
            .field("width", &self.width)
            .field("height", &self.height)
            .finish_non_exhaustive()
    }
}
