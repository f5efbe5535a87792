//! Fonts stored as `Font`'s documentation lays them out, and text set in them pixel by pixel.

use dotglass_core::text::{Font, FontStyle};
use embedded_graphics::{
    prelude::*,
    text::{Alignment, Baseline, DecorationColor, LineHeight, Text, TextStyleBuilder},
};

use crate::dice::Dice;

/// The first character and the length of each range.
const RANGES: [(char, u16); 4] = [(' ', 1), ('a', 4), ('α', 2), ('😀', 1)];
/// Their characters, in the order of the glyphs.
pub(crate) const KNOWN: [char; 8] = [' ', 'a', 'b', 'c', 'd', 'α', 'β', '😀'];
/// The neighbours of the ranges, and one that 16 bits would take for `a`.
pub(crate) const UNKNOWN: [char; 7] = ['\0', '`', 'e', 'ΰ', 'γ', '😁', '\u{10061}'];
const REPLACEMENT: usize = 3;
const UNDERLINE: [u8; 2] = [6, 2];
const STRIKETHROUGH: [u8; 2] = [2, 1];

#[derive(Clone)]
struct Glyph {
    columns: Vec<Vec<bool>>,
    bearing: i8,
    advance: u8,
}

#[derive(Clone)]
pub(crate) struct Face {
    height: u8,
    baseline: u8,
    /// Of every glyph, or 0.
    width: u8,
    spacing: u8,
    glyphs: Vec<Glyph>,
    overhangs: bool,
    pub(crate) bytes: Vec<u8>,
}

impl Face {
    /// Fixed, proportional or overhanging, and up to three strips high.
    pub(crate) fn roll(dice: &mut Dice) -> Self {
        let (height, width) =
            (dice.pick(&[1, 5, 8, 8, 13, 24, 25, 51]), dice.pick(&[0, 0, 0, 1, 5, 9]));
        let overhangs = width == 0 && dice.one_in(2);
        let spacing = dice.pick(&[0, 0, 2]);
        Self::new(dice, (width, height), spacing, overhangs)
    }

    pub(crate) fn new(
        dice: &mut Dice,
        (width, height): (u8, u8),
        spacing: u8,
        overhangs: bool,
    ) -> Self {
        let mut glyph = |character| {
            let (count, bearing, advance) = match (width, dice.below(7) as u8) {
                (0, count) if overhangs => (count, dice.below(7) as i8 - 3, dice.below(6) as u8),
                (0, count) => (count, dice.below(2) as i8, count + 1),
                _ => (width, 0, width),
            };
            let mut column = |_| (0..height).map(|_| dice.one_in(2) && character != ' ').collect();
            Glyph { columns: (0..count).map(&mut column).collect(), bearing, advance }
        };
        let glyphs = KNOWN.map(&mut glyph).to_vec();
        let baseline = dice.below(height.into()) as u8;
        let face = Self { height, baseline, width, spacing, glyphs, overhangs, bytes: vec![] };
        Self { bytes: face.store(), ..face }
    }

    fn store(&self) -> Vec<u8> {
        let mut bytes = b"DGF\x01".to_vec();
        bytes.extend([self.height, self.baseline, self.width, self.spacing]);
        bytes.extend([UNDERLINE, STRIKETHROUGH, [self.overhangs.into(), 0]].concat());
        bytes.extend([REPLACEMENT, RANGES.len(), KNOWN.len()].map(|n| [n as u8, 0]).concat());
        let mut glyph = 0u16;
        for (first, len) in RANGES {
            bytes.extend(u32::from(first).to_le_bytes());
            bytes.extend([len.to_le_bytes(), glyph.to_le_bytes()].concat());
            glyph += len;
        }
        if self.width == 0 {
            let mut column = 0;
            for glyph in &self.glyphs {
                bytes.extend([column, 0, glyph.bearing as u8, glyph.advance]);
                column += glyph.columns.len() as u8;
            }
            bytes.extend([column, 0, 0, 0]);
        }
        let bits: Vec<bool> = self.glyphs.iter().flat_map(|glyph| glyph.columns.concat()).collect();
        let byte = |bits: &[bool]| bits.iter().rfold(0, |byte, &on| byte << 1 | u8::from(on));
        bytes.extend(bits.chunks(8).map(byte));
        bytes.extend([0; 3]);
        bytes
    }

    fn glyph(&self, character: char) -> &Glyph {
        &self.glyphs[KNOWN.iter().position(|&it| it == character).unwrap_or(REPLACEMENT)]
    }

    /// Whether a character has ink so far right of the pen and below the top of the line.
    pub(crate) fn inks(&self, character: char, x: i64, y: i64) -> bool {
        let glyph = self.glyph(character);
        let column = glyph.columns.get((x - i64::from(glyph.bearing)) as usize);
        column.is_some_and(|column| column[y as usize])
    }
}

/// Some text, in colours that are given as seeds.
#[derive(Clone)]
pub(crate) struct Passage {
    pub(crate) face: Face,
    string: String,
    pub(crate) at: Point,
    alignment: Alignment,
    baseline: Baseline,
    line_gap: u32,
    ink: Option<u32>,
    paper: Option<u32>,
    underline: bool,
    strikethrough: Option<u32>,
}

impl Passage {
    pub(crate) fn roll(dice: &mut Dice) -> Self {
        let len = dice.below(10);
        let mut character = |_| match dice.below(8) {
            0 => '\n',
            1 => dice.pick(&UNKNOWN),
            _ => dice.pick(&KNOWN),
        };
        Self {
            string: (0..len).map(&mut character).collect(),
            face: Face::roll(dice),
            at: dice.point(),
            alignment: dice.pick(&[
                Alignment::Left,
                Alignment::Left,
                Alignment::Center,
                Alignment::Right,
            ]),
            baseline: dice.pick(&[
                Baseline::Top,
                Baseline::Middle,
                Baseline::Alphabetic,
                Baseline::Bottom,
            ]),
            line_gap: dice.pick(&[0, 3]),
            ink: dice.ink(),
            paper: dice.ink(),
            underline: dice.one_in(6),
            strikethrough: dice.one_in(6).then(|| dice.any()),
        }
    }

    /// Whether it gives some pixel one colour and then another.
    pub(crate) fn overdraws(&self) -> bool {
        self.underline
            || self.strikethrough.is_some()
            || self.face.overhangs && self.paper.is_some()
    }

    pub(crate) fn text<'a, C: PixelColor>(
        &'a self,
        font: &'a Font<'a>,
        color: fn(u32) -> C,
    ) -> Text<'a, FontStyle<'a, C>> {
        let mut style = FontStyle::new(font, color(0));
        (style.text_color, style.background_color) = (self.ink.map(color), self.paper.map(color));
        if let Some(seed) = self.strikethrough {
            style.strikethrough_color = DecorationColor::Custom(color(seed));
        }
        let layout = TextStyleBuilder::new().alignment(self.alignment).baseline(self.baseline);
        let layout = match self.line_gap {
            0 => layout,
            gap => layout.line_height(LineHeight::Pixels(u32::from(self.face.height) + gap)),
        };
        let style = if self.underline { style.underline() } else { style };
        Text::with_text_style(&self.string, self.at, style, layout.build())
    }

    /// Gives `plot` each pixel and its seed, later ones on top, and then the position after the text.
    pub(crate) fn set(&self, plot: &mut dyn FnMut(i64, i64, u32)) -> (i64, i64) {
        let (face, height) = (&self.face, i64::from(self.face.height));
        let advance = |character| i64::from(face.glyph(character).advance + face.spacing);
        let above = match self.baseline {
            Baseline::Top => 0,
            Baseline::Middle => (height - 1) / 2,
            Baseline::Alphabetic => face.baseline.into(),
            Baseline::Bottom => height - 1,
        };
        let mut after = (0, 0);
        for (nth, line) in (0..).zip(self.string.split('\n')) {
            let width = (line.chars().map(advance).sum::<i64>() - i64::from(face.spacing)).max(0);
            let left = i64::from(self.at.x)
                - match self.alignment {
                    Alignment::Left => 0,
                    Alignment::Center => (width - 1) / 2,
                    Alignment::Right => width - 1,
                };
            let top = i64::from(self.at.y) + nth * (height + i64::from(self.line_gap)) - above;
            after = (left + width, top + above);

            // The paper of each cell, and then all ink, which may reach into other cells.
            for (inked, seed) in [(false, self.paper), (true, self.ink)] {
                let (Some(seed), mut pen) = (seed, 0) else { continue };
                for character in line.chars() {
                    let columns =
                        if inked { -3..10 } else { 0..advance(character).min(width - pen) };
                    for (x, y) in columns.flat_map(|x| (0..height).map(move |y| (x, y))) {
                        if face.inks(character, x, y) == inked {
                            plot(left + pen + x, top + y, seed);
                        }
                    }
                    pen += advance(character);
                }
            }
            let underline = self.ink.filter(|_| self.underline);
            for ([first, rows], seed) in
                [(STRIKETHROUGH, self.strikethrough), (UNDERLINE, underline)]
            {
                let Some(seed) = seed else { continue };
                for y in first..first + rows {
                    (0..width).for_each(|x| plot(left + x, top + i64::from(y), seed));
                }
            }
        }
        after
    }
}

impl std::fmt::Debug for Passage {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self { string, at, alignment, baseline, face, .. } = self;
        write!(
            f,
            "{string:?} at {at}, {alignment:?}, {baseline:?}, header {:?}",
            &face.bytes[4..14]
        )
    }
}
