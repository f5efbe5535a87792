//! Cuts any rectangle down to the visible part, without overflow.

use embedded_graphics_core::{geometry::Point, primitives::Rectangle};

use crate::window::{Span, Window};

/// The part of `area` within `bounds`, unless there is none.
#[inline]
pub(crate) fn clip(area: &Rectangle, bounds: Window) -> Option<Window> {
    let columns = clip_span(area.top_left.x, area.size.width, bounds.columns)?;
    Some(Window::new(
        columns,
        clip_span(area.top_left.y, area.size.height, bounds.rows)?,
    ))
}

#[inline]
fn clip_span(start: i32, len: u32, bounds: Span) -> Option<Span> {
    let first = start.max(bounds.start.into());
    let len = len.checked_sub(first.wrapping_sub(start).cast_unsigned())?;
    let room = u32::from(bounds.end).checked_sub(first.cast_unsigned())?;
    let len = len.min(room);
    (len > 0).then_some(Span::new(0, len as u16).shifted(first as u16))
}

/// The first pixel of a line of `visible`.
#[inline]
pub(crate) fn line_start(visible: Window, y: u16) -> Point {
    Point::new(visible.columns.start.into(), y.into())
}

/// The colours of a rectangle, less those that were clipped away.
pub(crate) struct Visible<I> {
    pub(crate) colors: I,
    /// How many to drop before the next line.
    ahead: u64,
    /// How many lie between two lines.
    between: u32,
}

impl<I: Iterator> Visible<I> {
    #[inline]
    pub(crate) fn new(colors: I, area: &Rectangle, visible: Window) -> Self {
        let hidden = |first: u16, start: i32| i32::from(first).wrapping_sub(start).cast_unsigned();
        let (left, above) = (
            hidden(visible.columns.start, area.top_left.x),
            hidden(visible.rows.start, area.top_left.y),
        );
        let lines = if above == 0 {
            0
        } else {
            u64::from(above) * u64::from(area.size.width)
        };
        let between = area.size.width.wrapping_sub(visible.columns.len() as u32);
        Self {
            colors,
            ahead: lines.wrapping_add(left.into()),
            between,
        }
    }

    /// Drops what comes before the next line. `None` if the colours end there.
    #[inline]
    pub(crate) fn start_line(&mut self) -> Option<()> {
        while self.ahead > 0 {
            let count = usize::try_from(self.ahead).unwrap_or(usize::MAX);
            self.colors.nth(count.wrapping_sub(1))?;
            self.ahead = self.ahead.wrapping_sub(count as u64);
        }
        self.ahead = self.between.into();
        Some(())
    }
}
