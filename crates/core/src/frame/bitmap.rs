//! An image that is already in a chip's format.

use core::{fmt, marker::PhantomData};

use embedded_graphics_core::{
    draw_target::DrawTarget,
    geometry::{Dimensions, OriginDimensions, Point, Size},
    image::{GetPixel, ImageDrawable},
    primitives::Rectangle,
};

use super::ink::complement;
use crate::{
    error::{BitmapError, Refusal},
    format::{Cell, Color16, Format, Pitch, Slices, Slots},
    geometry::{Span, Window, clip, offset},
};

/// Pixels in the format `F`, as they go over the bus: rows of [cells](crate::format) from the top,
/// each from the left, and each cell's high byte first.
///
/// [`blit`](crate::Display::blit) copies one at the speed of memory. As an [`ImageDrawable`] it also
/// draws on any other target. [`bitmap!`](crate::bitmap) makes a `const` one.
///
/// ```
/// use dotglass_core::{Bitmap, format::{Color16, MonoPages}};
/// use embedded_graphics::{image::GetPixel, pixelcolor::*, prelude::*};
///
/// // A byte is a column of eight pixels, bit 0 on top.
/// let arrow = Bitmap::<MonoPages>::try_new(&[0b111, 0b010], 2, 3)?;
/// assert_eq!(arrow.pixel(Point::new(1, 1)), Some(BinaryColor::On));
///
/// // Red and blue, as a little-endian renderer leaves them.
/// let pair = Bitmap::<Color16>::try_new(&[0x00, 0xF8, 0x1F, 0x00], 2, 1)?.little_endian();
/// assert_eq!(pair.pixel(Point::new(0, 0)), Some(Rgb565::RED));
/// # Ok::<(), dotglass_core::BitmapError>(())
/// ```
pub struct Bitmap<'a, F> {
    bytes: &'a [u8],
    stride: usize,
    /// Which of the pixels in `bytes` it shows.
    pixels: Window,
    little_endian: bool,
    format: PhantomData<F>,
}

/// A [`Bitmap`] made while compiling: `bitmap!(MonoPages, 16, 8, include_bytes!("logo.bin"))`.
///
/// ```
/// # use dotglass_core::{Bitmap, bitmap, format::MonoPages};
/// const ARROW: Bitmap<MonoPages> = bitmap!(MonoPages, 2, 3, &[0b111, 0b010]);
/// ```
///
/// Bytes of the wrong length do not compile:
///
/// ```compile_fail,E0080
/// # use dotglass_core::{Bitmap, bitmap, format::MonoPages};
/// const ARROW: Bitmap<MonoPages> = bitmap!(MonoPages, 3, 3, &[0b111, 0b010]);
/// ```
#[macro_export]
macro_rules! bitmap {
    ($format:ty, $width:expr, $height:expr, $bytes:expr $(,)?) => {
        const {
            match $crate::Bitmap::<$format>::try_new($bytes, $width, $height) {
                Ok(bitmap) => bitmap,
                Err(_) => panic!("the bytes are not as many as a bitmap of this size takes"),
            }
        }
    };
}

impl<'a, F: Format> Bitmap<'a, F> {
    /// [`try_new`](Self::try_new), with an error that does not give the length expected.
    ///
    /// # Errors
    ///
    /// [`Refusal::OutOfRange`] if `bytes` are too few or too many.
    pub const fn new(bytes: &'a [u8], width: u16, height: u16) -> Result<Self, Refusal> {
        match Self::try_new(bytes, width, height) {
            Ok(bitmap) => Ok(bitmap),
            Err(_) => Err(Refusal::OutOfRange),
        }
    }

    /// An image of `width` by `height` pixels, each row of cells starting on a new cell.
    ///
    /// # Errors
    ///
    /// Unless `bytes` holds exactly those cells.
    pub const fn try_new(bytes: &'a [u8], width: u16, height: u16) -> Result<Self, BitmapError> {
        let (stride, rows) = Self::measure(width, height);
        let (expected, found) = (stride.saturating_mul(rows), bytes.len());
        if found != expected {
            return Err(BitmapError::Length { expected, found });
        }
        Ok(Self::over(bytes, stride, Window::sized(width, height)))
    }

    /// An image at the start of a larger buffer, whose rows of cells are `stride` bytes apart.
    ///
    /// # Errors
    ///
    /// If a row is longer than `stride`, or `bytes` ends before the last row does.
    pub const fn with_stride(
        bytes: &'a [u8],
        width: u16,
        height: u16,
        stride: usize,
    ) -> Result<Self, BitmapError> {
        let (row, rows) = Self::measure(width, height);
        let Some(padding) = stride.checked_sub(row) else {
            return Err(BitmapError::Stride { expected: row, found: stride });
        };
        let (expected, found) = (stride.saturating_mul(rows).saturating_sub(padding), bytes.len());
        if found < expected || stride.checked_mul(rows).is_none() {
            return Err(BitmapError::Length { expected, found });
        }
        Ok(Self::over(bytes, stride, Window::sized(width, height)))
    }

    /// As much of `area` as lies in this bitmap: a sprite of a sheet, or what a renderer changed.
    #[must_use]
    pub fn part(&self, area: &Rectangle) -> Self {
        let whole = self.pixels.within(self.pixels);
        let pixels =
            clip(area, whole).map_or(Window::EMPTY, |part| self.source(part, Point::zero()));
        Self { pixels, ..*self }
    }

    /// The bytes of each row of cells that its pixels touch, from the top.
    pub fn rows(&self) -> impl Iterator<Item = &'a [u8]> + use<'a, F> {
        self.slices(self.pixels)
    }

    /// The bytes from one row of cells to the next.
    pub const fn stride(&self) -> usize {
        self.stride
    }

    /// The bytes in a row of cells, and the rows.
    const fn measure(width: u16, height: u16) -> (usize, usize) {
        let cells = Slots::<F>::cells(Window::sized(width, height));
        (cells.columns.len().saturating_mul(F::Cell::BYTES), cells.rows.len())
    }

    pub(super) const fn over(bytes: &'a [u8], stride: usize, pixels: Window) -> Self {
        Self { bytes, stride, pixels, little_endian: false, format: PhantomData }
    }

    /// The pixels of its bytes that show in `visible` when it is drawn at `at`.
    pub(crate) const fn source(&self, visible: Window, at: Point) -> Window {
        let Window { columns, rows } = visible;
        let columns = Span::sized(offset(columns.start, at.x) as u16, columns.count());
        let rows = Span::sized(offset(rows.start, at.y) as u16, rows.count());
        Window::new(columns, rows).shifted(self.pixels.columns.start, self.pixels.rows.start)
    }

    /// Whether its bytes are those of the wire.
    pub(crate) const fn is_ready(&self) -> bool {
        F::Cell::BYTES != 2 || !self.little_endian
    }

    /// The rows of cells that hold these pixels of its bytes.
    pub(crate) fn slices(&self, pixels: Window) -> Slices<'a> {
        Slices::rows(self.bytes, self.stride, Slots::<F>::cells(pixels), F::Cell::BYTES)
    }

    /// The distances for [`cell`](Self::cell).
    pub(crate) const fn pitch(&self) -> Pitch<F> {
        Pitch::new(F::Cell::BYTES, self.stride)
    }

    pub(super) fn bytes_from(&self, index: usize) -> &'a [u8] {
        self.bytes.get(index..).unwrap_or_default()
    }

    /// The bits of the cell at a byte index, without those that no colour has.
    #[inline]
    pub(crate) fn cell(&self, index: usize) -> u32 {
        let bytes = self.bytes.get(index..).and_then(|rest| rest.get(..F::Cell::BYTES));
        self.join(bytes.unwrap_or_default()) & Slots::<F>::repeat(complement::<F>())
    }

    /// The bits of a cell's bytes.
    #[inline]
    pub(super) fn join(&self, bytes: &[u8]) -> u32 {
        let bits = bytes.iter().fold(0, |bits, &byte| bits << 8 | u32::from(byte));
        if self.is_ready() { bits } else { (bits as u16).swap_bytes().into() }
    }

    /// The colour of a pixel of its bytes.
    #[inline]
    pub(super) fn color(&self, pixel: (u16, u16)) -> F::Color {
        let cursor = self.pitch().cursor(pixel);
        F::decode(Slots::<F>::down(self.cell(cursor.index), cursor.slot) & Slots::<F>::PIXEL)
    }
}

impl Bitmap<'_, Color16> {
    /// Says that each pixel has its low byte first, as a `[u16]` has on most processors.
    #[must_use]
    pub const fn little_endian(self) -> Self {
        Self { little_endian: true, ..self }
    }
}

impl<F> OriginDimensions for Bitmap<'_, F> {
    fn size(&self) -> Size {
        self.pixels.rectangle().size
    }
}

impl<F: Format> GetPixel for Bitmap<'_, F> {
    type Color = F::Color;

    fn pixel(&self, point: Point) -> Option<F::Color> {
        let dot = self.part(&Rectangle::new(point, Size::new(1, 1))).pixels;
        (!dot.is_empty()).then(|| self.color(dot.corner()))
    }
}

impl<F: Format> ImageDrawable for Bitmap<'_, F> {
    type Color = F::Color;

    fn draw<D: DrawTarget<Color = F::Color>>(&self, target: &mut D) -> Result<(), D::Error> {
        let Window { columns, rows } = self.pixels;
        let line = |y| columns.iter().map(move |x| self.color((x, y)));
        target.fill_contiguous(&self.bounding_box(), rows.iter().flat_map(line))
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = F::Color>,
    {
        self.part(area).draw(target)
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
        let Size { width, height } = self.size();
        f.debug_struct("Bitmap")
            .field("width", &width)
            .field("height", &height)
            .finish_non_exhaustive()
    }
}
