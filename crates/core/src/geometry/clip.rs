//! Cuts any rectangle down to the visible part. Here alone do coordinates have any size.

use embedded_graphics_core::primitives::Rectangle;

use super::{span::Span, window::Window};

/// The part of `area` within `bounds`, unless there is none.
#[inline]
pub(crate) fn clip(area: &Rectangle, bounds: Window) -> Option<Window> {
    let columns = clip_span(area.top_left.x, area.size.width, bounds.columns)?;
    Some(Window::new(columns, clip_span(area.top_left.y, area.size.height, bounds.rows)?))
}

#[inline]
fn clip_span(mut start: i32, mut len: u32, bounds: Span) -> Option<Span> {
    if start < bounds.start.into() {
        len = len.checked_sub(offset(bounds.start, start))?;
        start = bounds.start.into();
    }
    let len = len.min(u32::from(bounds.end).checked_sub(start.cast_unsigned())?);
    (len > 0).then_some(Span::sized(start as u16, len as u16))
}

/// How far a visible place lies into an area that begins at `start`. It always fits a `u32`.
pub(crate) const fn offset(visible: u16, start: i32) -> u32 {
    (visible as i32).wrapping_sub(start).cast_unsigned()
}

/// The colours of a rectangle that were clipped away.
pub(crate) struct Hidden {
    /// How many to drop before the next line.
    ahead: u64,
    /// How many lie between two visible lines.
    between: u32,
}

impl Hidden {
    #[inline]
    pub(crate) fn new(area: &Rectangle, visible: Window) -> Self {
        let above = u64::from(offset(visible.rows.start, area.top_left.y));
        let left = u64::from(offset(visible.columns.start, area.top_left.x));
        Self {
            // A Cortex-M0 has to call for so wide a product.
            ahead: if above == 0 { left } else { above * u64::from(area.size.width) + left },
            between: area.size.width.saturating_sub(visible.columns.count().into()),
        }
    }

    /// Whether the visible colours are the first, and follow one another.
    #[inline]
    pub(crate) fn is_nothing(area: &Rectangle, visible: Window) -> bool {
        area.top_left.y == visible.rows.start.into()
            && area.size.width == visible.columns.count().into()
    }

    /// Drops what comes before the next visible line.
    #[inline]
    pub(crate) fn skip(&mut self, colors: &mut impl Iterator) {
        let mut ahead = core::mem::replace(&mut self.ahead, self.between.into());
        while let Some(last) = ahead.checked_sub(1) {
            let nth = usize::try_from(last).unwrap_or(usize::MAX);
            if colors.nth(nth).is_none() {
                return;
            }
            ahead = last.saturating_sub(nth as u64);
        }
    }
}
