//! Cuts any rectangle down to the visible part, without overflow.

use embedded_graphics_core::primitives::Rectangle;

use crate::window::{Span, Window};

/// The part of `area` within `bounds`, unless there is none.
#[inline]
pub(crate) fn clip(area: &Rectangle, bounds: Window) -> Option<Window> {
    let columns = clip_span(area.top_left.x, area.size.width, bounds.columns)?;
    Some(Window::new(columns, clip_span(area.top_left.y, area.size.height, bounds.rows)?))
}

#[inline]
fn clip_span(mut start: i32, mut len: u32, bounds: Span) -> Option<Span> {
    if start < bounds.start.into() {
        len = len.checked_sub(i32::from(bounds.start).wrapping_sub(start).cast_unsigned())?;
        start = bounds.start.into();
    }
    let len = len.min(u32::from(bounds.end).checked_sub(start.cast_unsigned())?);
    (len > 0).then_some(Span::new(0, len as u16).shifted(start as u16))
}

/// The colours of a rectangle that were clipped away.
pub(crate) struct Hidden {
    /// How many to drop before the next line.
    ahead: u64,
    /// How many lie between two lines.
    between: u32,
}

impl Hidden {
    #[inline]
    pub(crate) fn new(area: &Rectangle, visible: Window) -> Self {
        let hidden = |first: u16, start: i32| i32::from(first).wrapping_sub(start).cast_unsigned();
        let left = hidden(visible.columns.start, area.top_left.x);
        let above = hidden(visible.rows.start, area.top_left.y);
        let lines = if above == 0 { 0 } else { u64::from(above) * u64::from(area.size.width) };
        let between = area.size.width.wrapping_sub(visible.columns.len() as u32);
        Self { ahead: lines.wrapping_add(left.into()), between }
    }

    /// Whether the visible colours are the first, and follow one another.
    #[inline]
    pub(crate) fn is_none(area: &Rectangle, visible: Window) -> bool {
        area.top_left.y == visible.rows.start.into()
            && area.size.width == visible.columns.len() as u32
    }

    /// Drops what comes before the next line. `None` if the colours end there.
    #[inline]
    pub(crate) fn skip(&mut self, colors: &mut impl Iterator) -> Option<()> {
        while self.ahead > 0 {
            let count = usize::try_from(self.ahead).unwrap_or(usize::MAX);
            colors.nth(count.wrapping_sub(1))?;
            self.ahead = self.ahead.wrapping_sub(count as u64);
        }
        self.ahead = self.between.into();
        Some(())
    }
}
