//! The screens, made without a driver.

use std::fmt::Write;

use dotglass_sim::{Module, Picture, replay};
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565, Rgb888};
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

pub(crate) fn stripes(module: Module) -> Outcome<Picture> {
    let mut canvas = module.canvas::<Rgb565>();
    (0..=u8::MAX).try_for_each(|row| screens::stripe(&mut canvas, row))?;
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
