//! The basic scenes, each of which leans on one thing that a driver does. `n` counts frames.

use embedded_graphics::{
    prelude::*,
    primitives::{Circle, PrimitiveStyle, Rectangle},
};

use crate::art::Art;
use crate::numbers::NOISE;
use crate::screen::{Drawn, Font, Screen, Shorthand};

fn blink<S: Screen>(n: i32) -> S::Color {
    if n % 2 == 1 { S::INK } else { S::PAPER }
}

pub(crate) fn fill<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    s.target().clear(blink::<S>(n))
}

pub(crate) fn image<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let size = s.bounds().size;
    s.image(Art::Noise(n as usize, size), Point::zero())
}

pub(crate) fn clock<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let mut time = *b"12:34:50";
    time[7] += (n % 10) as u8;
    let text = core::str::from_utf8(&time).unwrap_or_default();
    s.text(text, Point::new(8, 18), Font::Large, S::INK, Some(S::PAPER))
}

pub(crate) fn dashboard<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let border = s.bounds().into_styled(PrimitiveStyle::with_stroke(S::INK, 1));
    s.draw(border)?;
    s.label("Boiler room", Point::new(8, 4), S::INK)?;
    clock(s, n)?;
    s.label("21.5 C  48 %", Point::new(8, 40), S::INK)?;
    s.fill(Rectangle::new(Point::new(8, 53), Size::new(60, 5)), S::INK)
}

pub(crate) fn redraw<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    s.clear()?;
    dashboard(s, n)
}

pub(crate) fn corners<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let (w, h) = s.extent();
    let dot = Size::new(4, 4);
    s.fill(Rectangle::new(Point::new(2, 2), dot), blink::<S>(n))?;
    s.fill(Rectangle::new(Point::new(w - 6, h - 6), dot), blink::<S>(n))
}

pub(crate) fn sprite<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let ball = |n| Circle::new(Point::new(10 + 3 * n, 9 + 2 * n), 16);
    s.fill(ball(n - 1).bounding_box(), S::PAPER)?;
    s.draw(ball(n).into_styled(PrimitiveStyle::with_fill(S::INK)))
}

pub(crate) fn menu<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let width = s.bounds().size.width;
    s.clear()?;
    for (row, item) in (0..).zip(["Contrast", "Backlight", "Language", "Units", "About"]) {
        let top = Point::new(0, 12 * row);
        let chosen = row == n % 5;
        if chosen {
            s.fill(Rectangle::new(top, Size::new(width, 12)), S::INK)?;
        }
        s.label(item, top + Point::new(4, 1), if chosen { S::PAPER } else { S::INK })?;
    }
    Ok(())
}

pub(crate) fn chart<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let (w, h) = s.extent();
    let plot = Rectangle::new(Point::new(0, 12), s.bounds().size - Size::new(0, 12));
    s.fill(plot, S::PAPER)?;
    let sample = |i: i32| {
        let phase = (i + n) % 24;
        let noise = i32::from(NOISE[(i + n) as usize] % 6);
        Point::new(4 * i, 14 + phase.min(24 - phase) * (h - 22) / 12 + noise)
    };
    (0..w / 4 - 1).try_for_each(|i| s.line(sample(i), sample(i + 1)))
}
