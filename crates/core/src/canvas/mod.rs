//! Drawing into rows of cells, for every format and orientation.

mod blit;
pub(crate) mod clip;
mod fill;
mod stream;

use core::{convert::Infallible, fmt};

use embedded_graphics_core::{
    Pixel,
    draw_target::DrawTarget,
    geometry::{OriginDimensions, Point, Size},
    primitives::Rectangle,
};

use crate::{
    Color, Panel,
    buffer::Store,
    format::{Format, Slots, Storage},
    orientation::Transform,
    panel::Measures,
    window::{Span, Window},
};

/// Rows of cells that can be drawn in.
pub trait Surface: Store {
    /// Whether only cells whose value changed may be marked.
    const EXACT: bool;

    /// The rows of the frame that it holds, if not all.
    #[inline]
    fn band(&self) -> Option<Span> {
        None
    }

    fn words_mut(&mut self) -> &mut [u32];

    #[inline]
    fn mark_row(&mut self, _row: u16, _columns: Span) {}

    /// Marks a window that is not empty.
    #[inline]
    fn mark(&mut self, _cells: Window) {}
}

type FormatOf<S> = <<S as Store>::Panel as Panel>::Format;
type CellOf<S> = <FormatOf<S> as Format>::Cell;

/// The [`DrawTarget`] that [`render`](crate::Display::render) hands to a scene. It is as large as
/// the display, and keeps what falls into the current band.
pub struct Canvas<'a, S> {
    surface: &'a mut S,
    transform: Transform,
}

impl<'a, S: Surface> Canvas<'a, S> {
    const MARGIN: (u16, u16) = S::Panel::LAYOUT.margin();

    #[inline]
    pub(crate) fn new(surface: &'a mut S, transform: Transform) -> Self {
        Self { surface, transform }
    }

    /// The part of the picture that is being drawn now. A scene may leave out whatever misses it.
    pub fn band(&self) -> Rectangle {
        let Window { columns, rows } = self.bounds();
        Rectangle::new(
            Point::new(columns.start.into(), rows.start.into()),
            Size::new(columns.len() as u32, rows.len() as u32),
        )
    }

    /// The part of the picture that the surface holds.
    #[inline]
    fn bounds(&self) -> Window {
        let glass = S::Panel::GLASS;
        let Some(band) = self.surface.band() else {
            return self.transform.picture(glass);
        };
        let y = |row: u16| {
            row.saturating_mul(FormatOf::<S>::HEIGHT)
                .saturating_sub(Self::MARGIN.1)
                .min(glass.height())
        };
        let held = Window::new(Span::new(0, glass.width()), Span::new(y(band.start), y(band.end)));
        self.transform.source(held, glass)
    }

    /// The pixels of the frame that show a part of the picture.
    #[inline]
    fn pixels(&self, part: Window) -> Window {
        self.transform.window(part, S::Panel::GLASS).shifted(Self::MARGIN.0, Self::MARGIN.1)
    }

    /// The cells that hold these pixels of the frame.
    #[inline]
    fn cells(pixels: Window) -> Window {
        Window::new(
            pixels.columns.grouped(FormatOf::<S>::WIDTH),
            pixels.rows.grouped(FormatOf::<S>::HEIGHT),
        )
    }

    /// A row of the frame, counted from the top of the surface. Huge for a row above it.
    #[inline]
    fn row_index(&self, row: u16) -> usize {
        usize::from(row).wrapping_sub(self.surface.band().map_or(0, |band| band.start.into()))
    }

    /// The column, row and slot of a dot of the glass.
    #[inline]
    fn locate((x, y): (u32, u32)) -> (u16, u16, u32) {
        let (x, y) = (x.wrapping_add(Self::MARGIN.0.into()), y.wrapping_add(Self::MARGIN.1.into()));
        let (width, height) = (u32::from(FormatOf::<S>::WIDTH), u32::from(FormatOf::<S>::HEIGHT));
        ((x / width) as u16, (y / height) as u16, x % width + y % height)
    }

    #[inline]
    fn index(&self, column: u16, row: u16) -> usize {
        self.row_index(row).wrapping_mul(S::Panel::ROW_CELLS).wrapping_add(column.into())
    }

    // Out of line: a pixel iterator leaves a Cortex-M0 no register to spare.
    #[inline(never)]
    fn plot(&mut self, point: Point, bits: u32) {
        let Some((column, row, slot)) =
            self.transform.point(point, S::Panel::GLASS).map(Self::locate)
        else {
            return;
        };
        let index = self.index(column, row);
        let Some(cell) = CellOf::<S>::view(self.surface.words_mut()).get_mut(index) else {
            return;
        };
        let new = Storage::from_bits(FormatOf::<S>::with(cell.bits(), slot, bits));
        if !S::EXACT || *cell != new {
            *cell = new;
            self.surface.mark_row(row, Span::one(column));
        }
    }
}

impl<S: Surface> OriginDimensions for Canvas<'_, S> {
    fn size(&self) -> Size {
        self.transform.size(S::Panel::GLASS)
    }
}

impl<S: Surface> DrawTarget for Canvas<'_, S> {
    type Color = Color<S::Panel>;
    type Error = Infallible;

    #[inline]
    fn draw_iter<I: IntoIterator<Item = Pixel<Self::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        pixels
            .into_iter()
            .for_each(|Pixel(point, color)| self.plot(point, FormatOf::<S>::encode(color)));
        Ok(())
    }

    #[inline]
    fn fill_contiguous<I: IntoIterator<Item = Self::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.stream(area, colors.into_iter());
        Ok(())
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: Self::Color) -> Result<(), Infallible> {
        if let Some(visible) = clip::clip(area, self.bounds()) {
            self.fill(self.pixels(visible), FormatOf::<S>::encode(color));
        }
        Ok(())
    }
}

impl<S> fmt::Debug for Canvas<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Canvas").finish_non_exhaustive()
    }
}
