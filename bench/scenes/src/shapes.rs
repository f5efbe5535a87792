//! The scenes of shapes and icons. `n` counts frames.

use embedded_graphics::{
    prelude::*,
    primitives::{Circle, PrimitiveStyle, Rectangle},
};

use crate::art::Art;
use crate::numbers::{TURN, digits, noise, sin, turned};
use crate::screen::{Drawn, Screen, Shorthand};

pub(crate) fn dial<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let (w, h) = s.extent();
    let (centre, radius) = (Point::new(w / 2, h / 2), w.min(h) / 2 - 1);
    let (outline, solid) =
        (PrimitiveStyle::with_stroke(S::INK, 1), PrimitiveStyle::with_fill(S::INK));
    let at = |angle, length: i32| centre + turned(Point::new(0, -length), angle);
    s.clear()?;
    s.draw(Circle::with_center(centre, 2 * radius as u32).into_styled(outline))?;
    for tick in (-5..=5).map(|tick| tick * TURN / 16) {
        s.line(at(tick, radius - 6), at(tick, radius - 2))?;
    }
    let (tip, across) = (4 * n - 17, 4 * n - 17 + TURN / 4);
    for side in [-2, 0, 2] {
        s.line(at(across, side), at(tip, radius - 8))?;
    }
    s.draw(Circle::with_center(centre, 7).into_styled(solid))?;
    s.label(digits(&mut { *b"###" }, 12 + 16 * n), centre + Point::new(-9, radius / 2), S::INK)
}

pub(crate) fn points<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let (w, h) = s.extent();
    s.clear()?;
    (0..w * h / 200).try_for_each(|star| {
        let speed = 1 + star % 3;
        let x = (noise(2 * star, w) + speed * n) % w;
        s.draw(Pixel(Point::new(x, noise(2 * star + 1, h)), S::INK))
    })
}

pub(crate) fn bars<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let (w, h) = s.extent();
    s.clear()?;
    (0..w / 8).try_for_each(|bar| {
        let height = h / 3 + sin(5 * bar + 3 * n, h / 4) + noise(32 * n + bar, h / 3);
        let top = Point::new(8 * bar + 1, h - height);
        s.fill(Rectangle::new(top, Size::new(6, height as u32)), S::INK)
    })
}

pub(crate) fn wireframe<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    let (w, h) = s.extent();
    let half = w.min(h) * 9 / 32;
    // Each bit of a corner's number says on which side of one axis it lies.
    let axes = [1, 2, 4];
    let corners: [Point; 8] = core::array::from_fn(|corner| {
        let [x, y, z] = axes.map(|axis| if corner & axis == 0 { -half } else { half });
        let from_above = turned(Point::new(x, z), 3 + 2 * n);
        let from_aside = turned(Point::new(from_above.y, y), 4 + n);
        Point::new(w / 2 + from_above.x, h / 2 + from_aside.y)
    });
    s.clear()?;
    for (corner, &start) in corners.iter().enumerate() {
        for axis in axes.into_iter().filter(|axis| corner & axis == 0) {
            s.line(start, corners[corner | axis])?;
        }
    }
    Ok(())
}

pub(crate) fn icons<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    const PITCH: i32 = 21;
    let (w, h) = s.extent();
    for row in 0..h / PITCH {
        for column in 0..w / PITCH {
            // Each place keeps its icon for three frames, and they take turns.
            let turn = (n + noise(16 * row + column, 12)) / 3;
            let at = Point::new(column, row) * PITCH + Point::new(3, 3);
            s.image(Art::Icon(turn as usize % Art::ICONS), at)?;
        }
    }
    Ok(())
}

/// Its corner is on no multiple of eight, across or down.
pub(crate) fn tile<S: Screen>(s: &mut S, n: i32) -> Drawn<S> {
    s.image(Art::Tile, Point::new(1 + 3 * n % 7, 1 + n % 7))
}
