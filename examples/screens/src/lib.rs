//! What the examples show. A screen draws on any `DrawTarget` and knows no driver, so the host can
//! test the code that the firmware runs.
#![no_std]

use core::fmt;

use dotglass_core::format::ColorIndex;
use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_6X10},
    pixelcolor::{BinaryColor, Gray2, Gray4, Rgb565, raw::RawU16},
    prelude::*,
    primitives::{Circle, PrimitiveStyle, Rectangle},
    text::{Alignment, Text},
};

/// The colours of the screens on one kind of glass.
pub trait Palette: PixelColor {
    /// The background.
    const GROUND: Self;
    /// Text and outlines.
    const INK: Self;
    /// Filled shapes.
    const ACCENT: Self;
}

impl Palette for BinaryColor {
    const GROUND: Self = Self::Off;
    const INK: Self = Self::On;
    const ACCENT: Self = Self::On;
}

impl Palette for Gray2 {
    const GROUND: Self = Self::WHITE;
    const INK: Self = Self::BLACK;
    const ACCENT: Self = Self::new(2);
}

impl Palette for Gray4 {
    const GROUND: Self = Self::BLACK;
    const INK: Self = Self::WHITE;
    const ACCENT: Self = Self::new(6);
}

impl Palette for Rgb565 {
    const GROUND: Self = Self::CSS_NAVY;
    const INK: Self = Self::WHITE;
    const ACCENT: Self = Self::CSS_ORANGE;
}

impl Palette for ColorIndex {
    const GROUND: Self = Self(0);
    const INK: Self = Self(1);
    const ACCENT: Self = Self(2);
}

/// The colours for those places of a palette frame.
pub const COLORS: [Rgb565; 3] = [Rgb565::GROUND, Rgb565::INK, Rgb565::ACCENT];

/// The steps that [`ball`] takes across the glass.
pub const BALL_STEPS: u8 = 8;

/// A disc above a line of text.
pub fn greeting<D: DrawTarget<Color: Palette>>(target: &mut D) -> Result<(), D::Error> {
    page(target, "Hello, glass")?;
    Circle::with_center(target.bounding_box().center() - Point::new(0, 10), 28)
        .into_styled(PrimitiveStyle::with_fill(D::Color::ACCENT))
        .draw(target)
}

/// A bar that is `percent` full, above a line of text.
pub fn progress<D: DrawTarget<Color: Palette>>(
    target: &mut D,
    percent: u8,
) -> Result<(), D::Error> {
    page(target, if percent < 100 { "Working" } else { "Done" })?;
    bar(target, percent)
}

/// The bar of [`progress`] alone. It erases nothing, so it can only grow.
pub fn bar<D: DrawTarget<Color: Palette>>(target: &mut D, percent: u8) -> Result<(), D::Error> {
    let glass = target.bounding_box();
    let size = Size::new(glass.size.width * 3 / 4, 12);
    let track = Rectangle::with_center(glass.center() - Point::new(0, 6), size);
    outline(target, track)?;

    let mut bar = track.offset(-2);
    bar.size.width = bar.size.width * u32::from(percent.min(100)) / 100;
    target.fill_solid(&bar, D::Color::ACCENT)
}

/// One step of a disc that crosses the glass from corner to corner.
pub fn ball<D: DrawTarget<Color: Palette>>(target: &mut D, step: u8) -> Result<(), D::Error> {
    page(target, "Rolling")?;
    let way = target.bounding_box().size * (u32::from(step) + 1) / (u32::from(BALL_STEPS) + 1);
    Circle::with_center(Point::zero() + way, 24)
        .into_styled(PrimitiveStyle::with_fill(D::Color::ACCENT))
        .draw(target)
}

/// One row of a striped screen. Most of its bytes are `10`, a TFT's command to sleep.
pub fn stripe<D: DrawTarget<Color = Rgb565>>(target: &mut D, row: u8) -> Result<(), D::Error> {
    let color = RawU16::new(if row.is_multiple_of(2) { 0x1010 } else { 0xf010 });
    let size = Size::new(target.bounding_box().size.width, 1);
    target.fill_solid(&Rectangle::new(Point::new(0, row.into()), size), color.into())
}

/// Ten lines of text, which scroll on a console of fewer.
pub fn readings(console: &mut impl fmt::Write) -> fmt::Result {
    for channel in 0..10 {
        write!(console, "\nChannel {channel}: {:>4} mV", 330 * channel)?;
    }
    Ok(())
}

/// Clears the glass, and draws a border on its outermost dots and a caption below its centre.
fn page<D: DrawTarget<Color: Palette>>(target: &mut D, caption: &str) -> Result<(), D::Error> {
    let glass = target.bounding_box();
    target.clear(D::Color::GROUND)?;
    outline(target, glass)?;

    let style = MonoTextStyle::new(&FONT_6X10, D::Color::INK);
    let baseline = glass.center() + Point::new(0, 20);
    Text::with_alignment(caption, baseline, style, Alignment::Center).draw(target)?;
    Ok(())
}

fn outline<D: DrawTarget<Color: Palette>>(target: &mut D, area: Rectangle) -> Result<(), D::Error> {
    area.into_styled(PrimitiveStyle::with_stroke(D::Color::INK, 1)).draw(target)
}
