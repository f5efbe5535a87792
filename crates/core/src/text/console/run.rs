//! Neighbouring cells that are drawn by one call.

use embedded_graphics::text::{Baseline, Text};
use embedded_graphics_core::{geometry::Point, pixelcolor::PixelColor, primitives::Rectangle};

use super::{carriage::TextPosition, fixed::FixedFont};
use crate::text::{paint::Paint, style::FontStyle};

/// The most bytes of text in a run, which are on the stack.
const RUN_BYTES: usize = 32;

/// Blanks, or other characters, that follow one another in a line and have the same colours.
pub(super) struct Run {
    first: TextPosition,
    count: u8,
    reversed: bool,
    text: [u8; RUN_BYTES],
    /// The bytes of `text`. Blanks have none: they are filled in, which is faster and needs no glyph.
    len: usize,
}

impl Run {
    pub(super) fn new(first: TextPosition, character: char, reversed: bool) -> Self {
        let mut run = Self { first, count: 0, reversed, text: [0; RUN_BYTES], len: 0 };
        run.push(character);
        run
    }

    /// Takes in a cell of its line if that can go on from it, and says whether it did.
    pub(super) fn extend(&mut self, column: u8, character: char, reversed: bool) -> bool {
        column.checked_sub(self.first.column) == Some(self.count)
            && reversed == self.reversed
            && (character == ' ') == (self.len == 0)
            && self.push(character)
    }

    fn push(&mut self, character: char) -> bool {
        if character != ' ' {
            let room = self.text.get_mut(self.len..).and_then(<[u8]>::first_chunk_mut::<4>);
            let Some(room) = room else { return false };
            self.len = self.len.saturating_add(character.encode_utf8(room).len());
        }
        self.count = self.count.saturating_add(1);
        true
    }

    fn text(&self) -> Option<&str> {
        str::from_utf8(self.text.get(..self.len)?).ok().filter(|text| !text.is_empty())
    }
}

/// Where a console's cells lie, and their font and colours.
#[derive(Clone, Copy)]
pub(super) struct Look<'a, C> {
    pub(super) font: FixedFont<'a>,
    pub(super) origin: Point,
    pub(super) ink: C,
    pub(super) paper: C,
}

impl<C: PixelColor> Look<'_, C> {
    pub(super) fn draw(&self, run: &Run, target: &mut impl Paint<Color = C>) {
        let (ink, paper) = self.colors(run.reversed);
        let (mut bare, font) = (self.font.area(self.origin, run.first, run.count), self.font.font);
        if let Some(text) = run.text() {
            let style = FontStyle::new(font, ink).background(paper);
            let end = target.text(&Text::with_baseline(text, bare.top_left, style, Baseline::Top));
            // Text ends before the spacing of its last cell.
            (bare.top_left, bare.size.width) = (end, font.spacing.into());
        }
        let Ok(()) = target.fill_solid(&bare, paper);
    }

    /// Inks the lowest row of a cell.
    pub(super) fn underline(
        &self,
        at: TextPosition,
        reversed: bool,
        target: &mut impl Paint<Color = C>,
    ) {
        let Rectangle { mut top_left, mut size } = self.font.area(self.origin, at, 1);
        top_left.y = top_left.y.saturating_add_unsigned(size.height.saturating_sub(1));
        size.height = 1;
        let Ok(()) = target.fill_solid(&Rectangle::new(top_left, size), self.colors(reversed).0);
    }

    /// Those of a glyph, and of what surrounds it.
    fn colors(&self, reversed: bool) -> (C, C) {
        if reversed { (self.paper, self.ink) } else { (self.ink, self.paper) }
    }
}
