//! From the picture's coordinates to those of a frame.

use core::fmt;

use embedded_graphics_core::{
    geometry::{OriginDimensions, Point, Size},
    image::GetPixel,
    primitives::Rectangle,
};

use super::surface::{Surface, pitch};
use crate::{
    format::{Cursor, Slots, Step},
    geometry::{Glass, Heading, Span, Transform, Window, clip},
    panel::{Color, Panel},
};

pub(super) type FormatOf<S> = <<S as Surface>::Panel as Panel>::Format;

/// A frame or a band, to draw on in some orientation: a
/// [`DrawTarget`](embedded_graphics_core::draw_target::DrawTarget) that needs no bus.
///
/// [`Frame::canvas`](crate::Frame::canvas) gives one. So does [`render`](crate::Display::render):
/// that one is as large as the display, and keeps what falls into the current band.
pub struct Canvas<'a, S> {
    pub(super) surface: &'a mut S,
    pub(super) transform: Transform,
}

impl<'a, S: Surface> Canvas<'a, S> {
    const GLASS: Glass = S::Panel::GLASS;

    pub(crate) const fn new(surface: &'a mut S, transform: Transform) -> Self {
        Self { surface, transform }
    }

    /// The part of the picture that is being drawn now. A scene may leave out whatever misses it.
    pub fn band(&self) -> Rectangle {
        self.bounds().rectangle()
    }

    /// The part of `area` that can be drawn now, unless there is none.
    #[inline]
    pub(crate) fn clip(&self, area: &Rectangle) -> Option<Window> {
        clip(area, self.bounds())
    }

    #[inline]
    fn bounds(&self) -> Window {
        let Some(band) = self.surface.band() else {
            return self.transform.picture(Self::GLASS);
        };
        let (_, margin) = const { S::Panel::FRAME.margin() };
        let on_glass = |y: u16| y.saturating_sub(margin).min(Self::GLASS.height());
        let rows = band.ungrouped(Slots::<FormatOf<S>>::HEIGHT);
        let rows = Span::new(on_glass(rows.start), on_glass(rows.end));
        self.transform.source(Window::new(Span::new(0, Self::GLASS.width()), rows), Self::GLASS)
    }

    /// The pixels of the surface that hold these dots of the glass. Dots above a band land far below it.
    #[inline]
    pub(super) fn held(&self, dots: Window) -> Window {
        let (left, top) = const { S::Panel::FRAME.margin() };
        let band = self.surface.band().unwrap_or_default().ungrouped(Slots::<FormatOf<S>>::HEIGHT);
        let Window { columns, rows } = dots.shifted(left, top);
        Window::new(columns, rows.from(band.start))
    }

    /// The pixels of the surface that hold a visible part of the picture.
    #[inline]
    pub(super) fn pixels(&self, part: Window) -> Window {
        self.held(self.transform.window(part, Self::GLASS))
    }

    /// The pixel of the surface that holds a point, if that is on the glass.
    #[inline]
    pub(super) fn pixel_of(&self, point: Point) -> Option<(u16, u16)> {
        Some(self.held(Window::dot(self.transform.dot(point, Self::GLASS)?)).corner())
    }

    /// A visible pixel of the picture, in the surface's cells.
    #[inline]
    pub(super) fn cursor(&self, pixel: (u16, u16)) -> Cursor {
        pitch::<S::Panel>().cursor(self.pixels(Window::dot(pixel)).corner())
    }

    /// What takes a [`cursor`](Self::cursor) to the next pixel of the picture.
    #[inline]
    pub(super) fn step(&self, heading: Heading) -> Step<FormatOf<S>> {
        pitch::<S::Panel>().step(self.transform.heading(heading))
    }

    /// Marks a visible part of the picture.
    #[inline]
    pub(crate) fn mark(&mut self, part: Window) {
        self.surface.mark(Slots::<FormatOf<S>>::cells(self.pixels(part)));
    }
}

impl<S: Surface> OriginDimensions for Canvas<'_, S> {
    fn size(&self) -> Size {
        self.transform.size(Self::GLASS)
    }
}

/// Gives `None` off the glass, and outside the current band.
impl<S: Surface> GetPixel for Canvas<'_, S> {
    type Color = Color<S::Panel>;

    fn pixel(&self, point: Point) -> Option<Self::Color> {
        let dot = self.clip(&Rectangle::new(point, Size::new(1, 1)))?;
        Some(self.surface.bitmap().color(self.pixels(dot).corner()))
    }
}

impl<S> fmt::Debug for Canvas<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Canvas").finish_non_exhaustive()
    }
}
