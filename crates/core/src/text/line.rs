//! Where a line of text and its parts lie.
//!
//! A position may be any point, so sums saturate: text that far out is not seen anyway.

use core::str::Chars;

use embedded_graphics::text::{Alignment, Baseline, DecorationColor, LineHeight, Text};
use embedded_graphics_core::{
    geometry::{Point, Size},
    pixelcolor::PixelColor,
    primitives::Rectangle,
};

use super::{glyph::Glyph, style::FontStyle};

/// Characters in a row, in a style and at a place.
pub(super) struct Line<'a, C> {
    pub(super) style: FontStyle<'a, C>,
    pub(super) characters: Chars<'a>,
    /// The box of the glyphs' cells.
    pub(super) area: Rectangle,
    /// Where more text would go.
    pub(super) next: Point,
}

impl<'a, C: PixelColor> Line<'a, C> {
    pub(super) fn new(
        style: FontStyle<'a, C>,
        text: &'a str,
        at: Point,
        baseline: Baseline,
    ) -> Self {
        Self {
            characters: text.chars(),
            ..Self::blank(style, style.font.measure(text), at, baseline)
        }
    }

    /// So many columns without characters.
    pub(super) fn blank(
        style: FontStyle<'a, C>,
        width: u32,
        at: Point,
        baseline: Baseline,
    ) -> Self {
        let last_row = style.font.height.saturating_sub(1);
        let above = match baseline {
            Baseline::Top => 0,
            Baseline::Middle => last_row / 2,
            Baseline::Alphabetic => style.font.baseline,
            Baseline::Bottom => last_row,
        };
        let corner = Point::new(at.x, at.y.saturating_sub(above.into()));
        Self {
            style,
            characters: "".chars(),
            area: Rectangle::new(corner, Size::new(width, style.font.height())),
            next: Point::new(at.x.saturating_add_unsigned(width), at.y),
        }
    }

    /// The lines of `text`, placed as embedded-graphics places them.
    pub(super) fn all(
        text: &Text<'a, FontStyle<'a, C>>,
    ) -> impl Iterator<Item = Self> + use<'a, C> {
        let Text { character_style: style, text_style, position: Point { x, mut y }, .. } = *text;
        let line_height = match text_style.line_height {
            LineHeight::Pixels(pixels) => pixels,
            LineHeight::Percent(percent) => style.font.height().saturating_mul(percent) / 100,
        };
        let mut rest = Some(text.text);
        core::iter::from_fn(move || {
            let whole = rest?;
            let end = whole.bytes().position(|byte| byte == b'\n').unwrap_or(whole.len());
            let (line, after) = whole.split_at_checked(end)?;
            rest = after.get(1..);

            let width = || style.font.measure(line);
            let left = match text_style.alignment {
                Alignment::Left => x,
                Alignment::Center => x.saturating_sub_unsigned(width().saturating_sub(1) / 2),
                Alignment::Right => x.saturating_add(1).saturating_sub_unsigned(width()),
            };
            let at = Point::new(left, y);
            y = y.saturating_add_unsigned(line_height);
            Some(Self::new(style, line.strip_suffix('\r').unwrap_or(line), at, text_style.baseline))
        })
    }

    /// Each glyph, and the box of its own columns.
    pub(super) fn glyphs(&self) -> impl Iterator<Item = (Glyph, Rectangle)> {
        let Rectangle { top_left: Point { mut x, y }, size } = self.area;
        self.characters.clone().map(move |character| {
            let glyph = self.style.font.glyph(character);
            let corner = Point::new(x.saturating_add(glyph.bearing.into()), y);
            x = x.saturating_add(glyph.advance.into());
            (glyph, Rectangle::new(corner, Size::new(glyph.columns.into(), size.height)))
        })
    }

    /// The strikethrough and the underline, where the style has them.
    pub(super) fn decorations(&self) -> impl Iterator<Item = (Rectangle, C)> {
        let FontStyle { font, text_color, strikethrough_color, underline_color, .. } = self.style;
        let Rectangle { top_left: Point { x, y }, size } = self.area;
        let both = [(font.strikethrough, strikethrough_color), (font.underline, underline_color)];
        both.into_iter().filter_map(move |((row, rows), color)| {
            let color = match color {
                DecorationColor::None => None,
                DecorationColor::TextColor => text_color,
                DecorationColor::Custom(color) => Some(color),
            }?;
            let corner = Point::new(x, y.saturating_add(row.into()));
            Some((Rectangle::new(corner, Size::new(size.width, rows.into())), color))
        })
    }
}
