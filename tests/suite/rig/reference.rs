//! The picture to expect, worked out a pixel at a time with no code of the drivers.

use dotglass_core::{Orientation, Rotation};
use dotglass_sim::{Chip, Module, Picture, Sim};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

use super::stroke::{Dice, Ink, Shape, Stroke};

/// How inks look on the glass.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Palette {
    /// On is a lit dot.
    Lit,
    /// On is a dark dot.
    Dark,
    /// So many bits of gray.
    Gray(u32),
    /// The SSD1327's own 16 grays, of which level 1 has no pulse (its datasheet, page 30).
    LinearSsd1327,
    /// So many bits of red, green and blue.
    Rgb(u32, u32, u32),
    /// So many bits of a place among 16-bit colours, which follow from a seed. The first is black.
    Indexed(u32, u32),
}

impl Palette {
    /// The palette of the presets for `chip`.
    pub(crate) fn of(chip: Chip) -> Self {
        match chip.family() {
            Chip::Ssd1315 | Chip::Sh1106 => Self::Lit,
            Chip::Ssd1848 => Self::Gray(2),
            Chip::Ssd1325 => Self::Gray(4),
            Chip::St7735 | Chip::St7789 => Self::Rgb(5, 6, 5),
            _ => Self::Dark,
        }
    }

    /// The colours of its places, if it has any.
    pub(crate) fn colors(self) -> Vec<Rgb565> {
        let Self::Indexed(bits, seed) = self else { return Vec::new() };
        (0..1 << bits).map(|place| Ink::of(Self::color(place, seed))).collect()
    }

    fn color(place: u32, seed: u32) -> u32 {
        place * seed * 0x5A97
    }

    fn look(self, ink: u32) -> [u8; 3] {
        let level = |ink: u32, bits: u32| {
            let full = (1 << bits) - 1;
            (((ink & full) * 255 + full / 2) / full) as u8
        };
        match self {
            Self::Lit => [level(ink, 1); 3],
            Self::Dark => [level(!ink, 1); 3],
            Self::Gray(bits) => [level(ink, bits); 3],
            Self::LinearSsd1327 => [level(ink, 4); 3],
            Self::Indexed(bits, seed) => {
                Self::Rgb(5, 6, 5).look(Self::color(ink % (1 << bits), seed))
            }
            Self::Rgb(red, green, blue) => {
                [level(ink >> (green + blue), red), level(ink >> blue, green), level(ink, blue)]
            }
        }
    }
}

/// The dots of an upright module, and the settings that change how they show.
pub(crate) struct Reference {
    pub(crate) orientation: Orientation,
    pub(crate) inverted: bool,
    pub(crate) asleep: bool,
    /// The rows by which the picture has moved up.
    pub(crate) scroll: u32,
    /// The rows after which it comes round again.
    pub(crate) period: u32,
    pub(crate) palette: Palette,
    width: u32,
    height: u32,
    blank: [u8; 3],
    dots: Vec<[u8; 3]>,
}

impl Reference {
    /// The blank glass of a preset.
    pub(crate) fn of(sim: &Sim) -> Self {
        Self::new(&sim.module(), Palette::of(sim.module().chip()))
    }

    pub(crate) fn new(module: &Module, palette: Palette) -> Self {
        let blank = module.blank();
        Self {
            orientation: Orientation::default(),
            inverted: false,
            asleep: false,
            scroll: 0,
            period: module.height(),
            palette,
            width: module.width(),
            height: module.height(),
            blank: blank.pixel(0, 0),
            dots: blank.pixels().to_vec(),
        }
    }

    /// The size of the picture, as it is turned.
    pub(crate) fn size(&self) -> Size {
        match self.orientation.rotation {
            Rotation::Deg0 | Rotation::Deg180 => Size::new(self.width, self.height),
            Rotation::Deg90 | Rotation::Deg270 => Size::new(self.height, self.width),
        }
    }

    /// Draws at random, here and on `target` alike.
    pub(crate) fn scribble_with(&mut self, target: &mut impl DrawTarget<Color: Ink>, seed: u64) {
        let mut dice = Dice::new(seed);
        for _ in 0..20 {
            self.draw_with(target, &dice.stroke(self.size()));
        }
    }

    /// Draws here and on `target` alike.
    pub(crate) fn draw_with(&mut self, target: &mut impl DrawTarget<Color: Ink>, stroke: &Stroke) {
        assert!(stroke.draw(target).is_ok());
        self.draw(stroke);
    }

    pub(crate) fn erase(&mut self) {
        self.dots.fill(self.blank);
    }

    pub(crate) fn draw(&mut self, stroke: &Stroke) {
        let screen = Rectangle::new(Point::zero(), self.size());
        match &stroke.shape {
            Shape::Dots(points) => {
                for (index, point) in (0..).zip(points) {
                    self.set(point.x.into(), point.y.into(), stroke.ink_at(index));
                }
            }
            Shape::Solid(area) => self.cover(area, &|_| Some(stroke.ink)),
            Shape::Stream(area, len) => {
                self.cover(area, &|index| (index < *len).then(|| stroke.ink_at(index)));
            }
            Shape::Clear => self.cover(&screen, &|_| Some(stroke.ink)),
        }
    }

    /// Gives each visible pixel of `area` the ink for its index, counted row by row.
    fn cover(&mut self, area: &Rectangle, ink: &dyn Fn(u64) -> Option<u32>) {
        let visible = |start: i64, len: u32, limit: u32| {
            start.max(0)..(start + i64::from(len)).min(limit.into())
        };
        let (left, top) = (area.top_left.x.into(), area.top_left.y.into());
        for y in visible(top, area.size.height, self.size().height) {
            for x in visible(left, area.size.width, self.size().width) {
                let index = y.abs_diff(top) * u64::from(area.size.width) + x.abs_diff(left);
                if let Some(ink) = ink(index) {
                    self.set(x, y, ink);
                }
            }
        }
    }

    fn set(&mut self, x: i64, y: i64, ink: u32) {
        let Size { width, height } = self.size();
        let (right, bottom) = (i64::from(width) - 1, i64::from(height) - 1);
        if x < 0 || x > right || y < 0 || y > bottom {
            return;
        }
        let x = if self.orientation.mirrored { right - x } else { x };
        let (column, row) = match self.orientation.rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (bottom - y, x),
            Rotation::Deg180 => (right - x, bottom - y),
            Rotation::Deg270 => (y, right - x),
        };
        self.dots[(row * i64::from(self.width) + column) as usize] = self.palette.look(ink);
    }

    pub(crate) fn picture(&self) -> Picture {
        Picture::from_fn(self.width, self.height, |x, y| {
            let row = (y + self.scroll) % self.period;
            let [red, green, blue] = if row < self.height {
                self.dots[(row * self.width + x) as usize]
            } else {
                self.blank
            };
            let dot = if self.inverted { [!red, !green, !blue] } else { [red, green, blue] };
            let undriven = self.palette == Palette::LinearSsd1327 && dot == self.palette.look(1);
            if self.asleep || undriven { self.blank } else { dot }
        })
    }
}
