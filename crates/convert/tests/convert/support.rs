//! Text as rows of `#` and `.`, and seeded property tests.

use dotglass_convert::Typeface;
use dotglass_core::text::{Font, FontStyle};
use embedded_graphics::{
    mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*, text::Text,
};
use proptest::test_runner::{Config, RngSeed};

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(14), failure_persistence: None, ..Config::default() }
}

/// `text` on a background, with a space for each pixel left alone. The baseline's row ends in `<`.
pub(crate) fn written(font: &[u8], text: &str) -> Vec<String> {
    const PEN: Point = Point::new(8, 20);
    let font = Font::new(font).unwrap();
    let style = FontStyle::new(&font, BinaryColor::On).background(BinaryColor::Off);
    let mut display = MockDisplay::new();
    display.set_allow_overdraw(true);
    Text::new(text, PEN, style).draw(&mut display).unwrap();
    let area = display.affected_area();
    let dot = |x, y| {
        display.get_pixel(Point::new(x, y)).map_or(' ', |it| if it.is_on() { '#' } else { '.' })
    };
    let row =
        |y| String::from_iter(area.columns().map(|x| dot(x, y)).chain((y == PEN.y).then_some('<')));
    area.rows().map(row).collect()
}

pub(crate) fn shown(typeface: &Typeface, text: &str) -> Vec<String> {
    written(&typeface.to_bytes().unwrap(), text)
}
