//! A picture in which each wrong setting of a panel shows.

mod areas;
#[cfg(test)]
mod tests;

use core::marker::PhantomData;

use areas::{column, inset, part, row, spread};
use embedded_graphics_core::{
    pixelcolor::{BinaryColor, Gray2, Gray4, Rgb565, Rgb666},
    prelude::*,
    primitives::Rectangle,
};

use crate::format::Rgb444;

/// A picture that fills its target, and tells at one look whether a panel is set up right.
///
/// | Part | When all is well | It shows |
/// |---|---|---|
/// | Border | One dot wide, on the outermost dots of all four sides | Offset |
/// | `TOP` | Reads upright, at the top or, on low glass, on the left | Mirrors |
/// | Zigzag | One thin line, with no gaps or stray dots | Pixel order, COM pins, FS |
/// | Swatches | Red, green and blue under `R G B`; dark to light under `D L`; off and on under `0 1` | Colour order, gray order, inversion |
///
/// It draws in `BinaryColor`, `Gray2`, `Gray4`, [`Rgb444`], `Rgb565` and `Rgb666`, on a ground that
/// is off in `BinaryColor`, white in `Gray2` and otherwise black, like blank glass. Every part fits
/// from 64x16 or 16x64 up.
///
/// ```
/// use dotglass_core::TestCard;
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*};
///
/// let mut display = MockDisplay::new();
/// # display.set_allow_overdraw(true);
/// TestCard::new().draw(&mut display)?;
/// assert_eq!(display.get_pixel(Point::new(63, 63)), Some(BinaryColor::On));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TestCard<C>(PhantomData<C>);

impl<C> TestCard<C> {
    /// The card. Its colour type follows from the target that it is drawn on.
    pub const fn new() -> Self {
        Self(PhantomData)
    }
}

impl<C> Default for TestCard<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: Palette> Drawable for TestCard<C> {
    type Color = C;
    type Output = ();

    fn draw<D: DrawTarget<Color = C>>(&self, target: &mut D) -> Result<(), D::Error> {
        let card = target.bounding_box();
        target.fill_solid(&card, C::INK)?;
        target.fill_solid(&inset(card), C::GROUND)?;

        let stacked = card.size.height >= STACKED_FROM;
        let slice = if stacked { row } else { column };
        let third = |index| inset(slice(inset(card), index, 3));
        write(target, third(0), &[T, O, P])?;
        zigzag(target, third(1))?;
        swatches(target, third(2))
    }
}

/// The height from which there is room for the three parts one above the other.
const STACKED_FROM: u32 = 48;

/// The colours of the card in one colour type.
#[diagnostic::on_unimplemented(
    message = "the test card cannot be drawn in `{Self}`",
    note = "it has `BinaryColor`, `Gray2`, `Gray4`, `Rgb444`, `Rgb565` and `Rgb666`"
)]
pub trait Palette: PixelColor + 'static {
    const GROUND: Self;
    const INK: Self;
    const SWATCHES: &[Self];
    /// Spread evenly above the swatches.
    const LEGEND: &[Glyph];
}

macro_rules! palette {
    ($($color:ty),+: $ink:ident on $ground:ident, $legend:expr, $swatches:expr) => {$(
        impl Palette for $color {
            const GROUND: Self = Self::$ground;
            const INK: Self = Self::$ink;
            const SWATCHES: &[Self] = &$swatches;
            const LEGEND: &[Glyph] = &$legend;
        }
    )+};
}

macro_rules! grays {
    ($($luma:literal)+) => { [$(Self::new($luma)),+] };
}

palette!(BinaryColor: On on Off, [O, ONE], [Self::Off, Self::On]);
palette!(Gray2: BLACK on WHITE, [D, L], grays![0 1 2 3]);
palette!(Gray4: WHITE on BLACK, [D, L], grays![0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15]);
palette!(Rgb444, Rgb565, Rgb666: WHITE on BLACK, [R, G, B], [Self::RED, Self::GREEN, Self::BLUE]);

/// Five rows of three dots, from the highest bit down.
type Glyph = u16;

const GLYPH: Size = Size::new(3, 5);
const TOP_LEFT: Glyph = 1 << 14;
const B: Glyph = 0b110_101_110_101_110;
const D: Glyph = 0b110_101_101_101_110;
const G: Glyph = 0b111_100_101_101_111;
const L: Glyph = 0b100_100_100_100_111;
const O: Glyph = 0b111_101_101_101_111;
const P: Glyph = 0b111_101_111_100_100;
const R: Glyph = 0b110_101_110_101_101;
const T: Glyph = 0b111_010_010_010_010;
const ONE: Glyph = 0b010_110_010_010_111;

/// Writes `word` in the middle of `area`, as large as fits.
fn write<D: DrawTarget<Color: Palette>>(
    target: &mut D,
    area: Rectangle,
    word: &[Glyph],
) -> Result<(), D::Error> {
    const PITCH: u32 = GLYPH.width + 1;
    let count = word.len() as u32;
    // With the gap after the last glyph, which keeps two words apart.
    let dots = count.saturating_mul(PITCH);
    let Size { width, height } = area.size;
    let scale = width.checked_div(dots).unwrap_or(0).min(height / GLYPH.height);
    let scaled = |dots: u32| dots.saturating_mul(scale);
    let left = width.saturating_sub(scaled(dots.saturating_sub(1))) / 2;
    let top = height.saturating_sub(scaled(GLYPH.height)) / 2;

    for (place, glyph) in (0..count).zip(word) {
        let start = place.saturating_mul(PITCH);
        for index in 0..GLYPH.width * GLYPH.height {
            if glyph.wrapping_shl(index) & TOP_LEFT != 0 {
                let (x, y) = (index % GLYPH.width, index / GLYPH.width);
                let x = left.saturating_add(scaled(start.saturating_add(x)));
                let y = top.saturating_add(scaled(y));
                target.fill_solid(&part(area, x, y, scale, scale), Palette::INK)?;
            }
        }
    }
    Ok(())
}

/// Draws a line at 45° that bounces between the top and the bottom of `area`.
fn zigzag<D: DrawTarget<Color: Palette>>(target: &mut D, area: Rectangle) -> Result<(), D::Error> {
    let bottom = area.size.height.saturating_sub(1);
    let down_and_up = (0..bottom).chain((0..bottom).map(|up| bottom.saturating_sub(up)));
    let dots = (0..area.size.width).zip(down_and_up.cycle());
    target.draw_iter(dots.map(|(x, y)| Pixel(part(area, x, y, 1, 1).top_left, Palette::INK)))
}

/// Draws the legend, and the swatches below it in a frame, since one may look like the ground.
fn swatches<D: DrawTarget<Color: Palette>>(
    target: &mut D,
    area: Rectangle,
) -> Result<(), D::Error> {
    let (mut above, below) = (row(area, 0, 2), row(area, 1, 2));
    above.size.height = above.size.height.saturating_sub(1);
    for (place, glyph) in spread(above, D::Color::LEGEND) {
        write(target, place, &[glyph])?;
    }
    target.fill_solid(&below, Palette::INK)?;
    spread(inset(below), D::Color::SWATCHES)
        .try_for_each(|(place, color)| target.fill_solid(&place, color))
}
