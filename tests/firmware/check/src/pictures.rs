//! The screens, made without a driver.

use std::fmt::Write;

use dotglass_sim::{Module, Picture, replay};
use embedded_graphics::{
    mono_font::{
        MonoTextStyle,
        ascii::{FONT_6X10, FONT_8X13_BOLD},
    },
    pixelcolor::{BinaryColor, Rgb565, Rgb888},
    prelude::*,
    text::{Baseline, Text},
};
use screens::Palette;

use crate::Outcome;

pub(crate) fn greeting<C: Palette + Into<Rgb888> + 'static>(module: Module) -> Outcome<Picture> {
    let mut canvas = module.canvas::<C>();
    screens::greeting(&mut canvas)?;
    Ok(canvas.into_picture())
}

/// The greeting, on a monochrome module that is mounted upside down.
pub(crate) fn upside_down(module: Module) -> Outcome<Picture> {
    Ok(greeting::<BinaryColor>(module)?.turned(2))
}

pub(crate) fn progress<C, const PERCENT: u8>(module: Module) -> Outcome<Picture>
where
    C: Palette + Into<Rgb888> + 'static,
{
    let mut canvas = module.canvas::<C>();
    screens::progress(&mut canvas, PERCENT)?;
    Ok(canvas.into_picture())
}

/// The full bar, with green wherever the screen draws in its accent.
pub(crate) fn green_bar(module: Module) -> Outcome<Picture> {
    let Size { width, height } = module.canvas::<Rgb565>().size();
    let (drawn, accent) = (progress::<Rgb565, 100>(module)?, Rgb888::from(Rgb565::ACCENT));
    Ok(Picture::from_fn(width, height, |x, y| match drawn.pixel(x, y) {
        [r, g, b] if Rgb888::new(r, g, b) == accent => [0, 255, 0],
        other => other,
    }))
}

pub(crate) fn ball(module: Module, step: u8) -> Picture {
    let mut canvas = module.canvas::<Rgb565>();
    let Ok(()) = screens::ball(&mut canvas, step);
    canvas.into_picture()
}

pub(crate) fn last_ball(module: Module) -> Outcome<Picture> {
    Ok(ball(module, screens::BALL_STEPS - 1))
}

pub(crate) fn stripes(module: Module) -> Outcome<Picture> {
    let mut canvas = module.canvas::<Rgb565>();
    (0..=u8::MAX).try_for_each(|row| screens::stripe(&mut canvas, row))?;
    Ok(canvas.into_picture())
}

/// The last five lines of the text beneath a title, in embedded-graphics' own fonts.
pub(crate) fn titled_readings(module: Module) -> Outcome<Picture> {
    let mut text = String::new();
    screens::readings(&mut text)?;
    let last = text.lines().skip(text.lines().count() - 5).collect::<Vec<_>>().join("\n");

    let mut canvas = module.canvas();
    for (text, font, top) in [("Readings", &FONT_8X13_BOLD, 0), (&last, &FONT_6X10, 14)] {
        let style = MonoTextStyle::new(font, BinaryColor::On);
        Text::with_baseline(text, Point::new(0, top), style, Baseline::Top).draw(&mut canvas)?;
    }
    Ok(canvas.into_picture())
}

/// The last lines of the text on a T6963C. The font is the chip's, so a second chip model draws
/// them, from the datasheet's commands.
pub(crate) fn readings(module: Module) -> Outcome<Picture> {
    const COLUMNS: usize = 40;
    const ROWS: usize = 8;
    const SET_UP: &str = "R
        D 00 00
        C 40     # the text starts at address 0
        D 28 00
        C 41     # and has 40 columns
        C 80     # the font is the ROM's
        C 94     # only text is shown
        D 00 00
        C 24     # go to address 0
    ";

    let mut text = String::new();
    screens::readings(&mut text)?;
    let hidden = text.lines().count().saturating_sub(ROWS);

    let mut trace = String::from(SET_UP);
    for line in text.lines().skip(hidden) {
        for ascii in format!("{line:COLUMNS$}").bytes() {
            // The ROM starts at the space. C0 writes a byte and moves on.
            writeln!(trace, "D {:02x}\nC c0", ascii - b' ')?;
        }
    }
    Ok(replay(&trace.parse()?, &module).picture)
}
