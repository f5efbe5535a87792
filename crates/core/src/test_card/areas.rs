//! Dividing a rectangle, without overflow.

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

/// Gives each of `items` an equal column of `area`.
pub(super) fn spread<T: Copy>(
    area: Rectangle,
    items: &[T],
) -> impl Iterator<Item = (Rectangle, T)> {
    let count = items.len() as u32;
    (0..count).map(move |index| column(area, index, count)).zip(items.iter().copied())
}

pub(super) fn column(area: Rectangle, index: u32, count: u32) -> Rectangle {
    let (x, width) = share(area.size.width, index, count);
    part(area, x, 0, width, area.size.height)
}

pub(super) fn row(area: Rectangle, index: u32, count: u32) -> Rectangle {
    let (y, height) = share(area.size.height, index, count);
    part(area, 0, y, area.size.width, height)
}

/// The start and the length of one of `count` equal shares of `length`.
fn share(length: u32, index: u32, count: u32) -> (u32, u32) {
    let edge = |index: u32| length.saturating_mul(index).checked_div(count).unwrap_or(0);
    let start = edge(index);
    (start, edge(index.saturating_add(1)).saturating_sub(start))
}

/// `area` less a dot on each side.
pub(super) fn inset(area: Rectangle) -> Rectangle {
    let Size { width, height } = area.size.saturating_sub(Size::new_equal(2));
    part(area, 1, 1, width, height)
}

/// A rectangle placed from the corner of `area`. The operators of `Point` could overflow.
pub(super) fn part(area: Rectangle, x: u32, y: u32, width: u32, height: u32) -> Rectangle {
    let Point { x: left, y: top } = area.top_left;
    let corner = Point::new(left.saturating_add_unsigned(x), top.saturating_add_unsigned(y));
    Rectangle::new(corner, Size::new(width, height))
}
