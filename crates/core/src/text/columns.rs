//! Text on a canvas: each line is one image, whose columns come from the font as they are needed.

use core::str::Chars;

use embedded_graphics::text::Text;
use embedded_graphics_core::{geometry::Point, primitives::Rectangle};

use super::{font::Font, glyph::Glyph, line::Line, style::FontStyle};
use crate::{
    format::MonoPages,
    frame::{Canvas, Dye, Ink, Surface, strips},
    geometry::offset,
    panel::{Color, Panel},
};

impl<S: Surface> Canvas<'_, S> {
    pub(crate) fn write(&mut self, text: &Text<'_, FontStyle<'_, Color<S::Panel>>>) -> Point {
        Line::all(text).fold(text.position, |_, line| {
            self.write_line(&line);
            line.next
        })
    }

    fn write_line(&mut self, line: &Line<'_, Color<S::Panel>>) {
        let FontStyle { font, text_color: on, background_color: off, .. } = line.style;
        self.write_columns(
            &line.area,
            Columns::of_text(font, line.characters.clone()),
            Ink { on, off },
        );
        if font.overhangs {
            // What reaches into a neighbour's cell was cut off.
            for (glyph, area) in line.glyphs().filter(|(glyph, _)| glyph.overhangs(font)) {
                self.write_columns(&area, Columns::of_glyph(font, glyph), Ink { on, off: None });
            }
        }
        line.decorations().for_each(|(area, color)| self.fill(&area, color));
    }

    #[inline(never)]
    fn write_columns(&mut self, area: &Rectangle, mut all: Columns<'_>, ink: Ink<Color<S::Panel>>) {
        let dye = Dye::ink::<<S::Panel as Panel>::Format>(ink);
        let Some((visible, dye)) = self.clip(area).zip(dye) else { return };
        all.skip(offset(visible.columns.start, area.top_left.x));
        for strip in strips::<MonoPages>(visible) {
            let (mut columns, row) = (all.clone(), offset(strip.rows.start, area.top_left.y));
            self.strip::<MonoPages>(strip, dye, |lanes| columns.take(row as u16, lanes));
        }
    }
}

/// The columns of some characters' cells, from the left.
#[derive(Clone)]
struct Columns<'a> {
    font: &'a Font<'a>,
    characters: Chars<'a>,
    glyph: Glyph,
    /// The glyph's next column. Left of its first, this has wrapped round to one that it lacks.
    column: u16,
    /// The columns left in its cell.
    left: u16,
}

impl<'a> Columns<'a> {
    fn of_text(font: &'a Font<'a>, characters: Chars<'a>) -> Self {
        Self { font, characters, glyph: Glyph::default(), column: 0, left: 0 }
    }

    fn of_glyph(font: &'a Font<'a>, glyph: Glyph) -> Self {
        Self { font, characters: "".chars(), glyph, column: 0, left: glyph.columns }
    }

    /// Writes the next columns, from `row` down.
    #[inline(never)]
    fn take(&mut self, row: u16, mut lanes: &mut [u32]) {
        while !lanes.is_empty() {
            if self.left == 0 {
                lanes = self.take_whole_cells(row, lanes);
                if lanes.is_empty() {
                    break;
                }
                self.next_glyph();
            }
            // The rest of the glyph, or one blank column beside it.
            let inked = self.column < self.glyph.columns;
            let count = if inked { self.glyph.columns - self.column } else { 1 };
            let count = count.min(self.left);
            let part = lanes.split_off_mut(..lanes.len().min(count.into())).unwrap_or_default();
            if inked {
                self.font.columns(&self.glyph, self.column, row, part);
            } else if let [blank] = part {
                *blank = 0;
            }
            self.pass(part.len() as u16);
        }
    }

    /// The usual case: writes as many cells as fit, of a font whose glyphs fill theirs. Gives the
    /// lanes that are left.
    #[inline(never)]
    fn take_whole_cells<'b>(&mut self, row: u16, mut lanes: &'b mut [u32]) -> &'b mut [u32] {
        let (font, mut characters) = (self.font, self.characters.clone());
        let Some(width) = font.filled_width() else { return lanes };
        while lanes.len() >= width.into()
            && let Some(character) = characters.next()
            && let Some(cell) = lanes.split_off_mut(..width.into())
        {
            font.columns(&font.fixed_glyph(character), 0, row, cell);
        }
        self.characters = characters;
        lanes
    }

    fn skip(&mut self, mut count: u32) {
        while count > self.left.into() {
            count -= u32::from(self.left);
            self.next_glyph();
        }
        self.pass(count as u16);
    }

    #[inline]
    fn pass(&mut self, count: u16) {
        (self.column, self.left) = (self.column.wrapping_add(count), self.left.wrapping_sub(count));
    }

    /// After the last character come blank columns without end.
    #[inline]
    fn next_glyph(&mut self) {
        self.glyph = self.characters.next().map_or(Glyph::ENDLESS, |it| self.font.glyph(it));
        (self.column, self.left) =
            ((-i16::from(self.glyph.bearing)).cast_unsigned(), self.glyph.advance);
    }
}
