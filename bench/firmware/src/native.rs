//! The scenes with our own text and bitmaps in place of embedded-graphics'.

use dotglass_bench_scenes::{Art, Drawing, Drawn, FRAMES, Font, Palette, Screen};
use dotglass_core::format::{Format, MonoPages, MonoRows8};
use dotglass_core::{Bitmap, Ink, Paint};
use dotglass_fonts::{FontStyle, ascii};
use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb565},
    prelude::*,
    text::{Baseline, Text},
};

use crate::program::Picture;

/// Draws `picture` through [`Paint`]. Its shapes and fills are still embedded-graphics'.
pub fn draw(picture: Picture, display: &mut impl Paint<Color: Masks>) {
    let Ok(()) = picture.draw_over(&mut Native(display));
}

struct Native<'a, D>(&'a mut D);

impl<D: Paint<Color: Masks>> Screen for Native<'_, D> {
    type Color = D::Color;
    type Target = D;

    fn target(&mut self) -> &mut D {
        self.0
    }

    #[inline(always)]
    fn text(
        &mut self,
        text: &str,
        at: Point,
        font: Font,
        ink: D::Color,
        paper: Option<D::Color>,
    ) -> Drawn<Self> {
        let font = match font {
            Font::Tiny => &ascii::FONT_5X8,
            Font::Small => &ascii::FONT_6X10,
            Font::Medium => &ascii::FONT_7X13,
            Font::Large => &ascii::FONT_10X20,
        };
        let mut style = FontStyle::new(font, ink);
        style.background_color = paper;
        self.0.text(&Text::with_baseline(text, at, style, Baseline::Top));
        Ok(())
    }

    fn image(&mut self, art: Art, at: Point) -> Drawn<Self> {
        let (bytes, Size { width, height }) = (D::Color::bytes(art), art.size());
        let mask = Bitmap::<<D::Color as Masks>::Layout>::new(bytes, width as u16, height as u16);
        self.0.stencil(&mask.unwrap(), at, Ink::opaque(Self::INK, Self::PAPER));
        Ok(())
    }
}

/// How the one-bit images for a display of this colour type lie in flash.
pub trait Masks: Palette {
    type Layout: Format<Color = BinaryColor>;

    fn bytes(art: Art) -> &'static [u8];
}

impl Masks for Rgb565 {
    type Layout = MonoRows8;

    #[inline]
    fn bytes(art: Art) -> &'static [u8] {
        art.rows()
    }
}

const WIDE: Size = Size::new(128, 64);
const TALL: Size = Size::new(64, 128);
/// A scene's backdrop and its frames.
const PICTURES: usize = 1 + FRAMES as usize;

static WIDE_NOISE: [[u8; 1024]; PICTURES] = converted(Art::Noise(0, WIDE));
static TALL_NOISE: [[u8; 1024]; PICTURES] = converted(Art::Noise(0, TALL));
static ICONS: [[u8; 32]; Art::ICONS] = converted(Art::Icon(0));
static TILE: [u8; 392] = pages(Art::Tile);

impl Masks for BinaryColor {
    type Layout = MonoPages;

    #[inline]
    fn bytes(art: Art) -> &'static [u8] {
        match art {
            Art::Noise(frame, WIDE) => &WIDE_NOISE[frame],
            Art::Noise(frame, _) => &TALL_NOISE[frame],
            Art::Icon(number) => &ICONS[number],
            Art::Tile => &TILE,
        }
    }
}

/// The pages of each image of the series that `first` begins.
const fn converted<const BYTES: usize, const COUNT: usize>(first: Art) -> [[u8; BYTES]; COUNT] {
    let (mut all, mut index) = ([[0; BYTES]; COUNT], 0);
    while index < COUNT {
        all[index] = pages(match first {
            Art::Noise(_, size) => Art::Noise(index, size),
            Art::Icon(_) => Art::Icon(index),
            Art::Tile => Art::Tile,
        });
        index += 1;
    }
    all
}

/// `art` in pages. Its sides must be multiples of eight.
const fn pages<const BYTES: usize>(art: Art) -> [u8; BYTES] {
    let (rows, width) = (art.rows(), art.size().width as usize);
    assert!(rows.len() == BYTES);
    let (mut pages, mut index) = ([0; BYTES], 0);
    while index < BYTES {
        let (x, y) = (8 * index % width, 8 * index / width);
        let mut bits = rows[index];
        while bits != 0 {
            pages[y / 8 * width + x + 7 - bits.trailing_zeros() as usize] |= 1 << (y % 8);
            bits &= bits - 1;
        }
        index += 1;
    }
    pages
}
