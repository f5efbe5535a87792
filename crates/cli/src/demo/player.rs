//! A music player with a spectrum analyser, on a monochrome OLED.

use embedded_graphics::mono_font::iso_8859_1::{FONT_5X8, FONT_7X13_BOLD};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, RoundedRectangle, Triangle};

use super::Scene;
use super::pen::{Surface, area};

/// The lit segments of each band, from bass to treble.
const SPECTRUM: [i32; 21] = [5, 8, 10, 11, 9, 6, 7, 10, 8, 5, 4, 6, 9, 7, 5, 3, 4, 6, 3, 2, 1];
const FLOOR: i32 = 51;

pub(super) struct Player;

impl Scene<BinaryColor> for Player {
    fn backdrop(&self, glass: &mut impl Surface<BinaryColor>) {
        let button = RoundedRectangle::with_equal_corners(area(1, 1, 19, 19), Size::new(4, 4));
        glass.solid(button, On);
        let play = Triangle::new(Point::new(7, 5), Point::new(7, 15), Point::new(15, 10));
        glass.solid(play, Off);
        glass.write("Night Signal", (24, 0), &FONT_7X13_BOLD, On, None);
        glass.write("Open Drain", (24, 13), &FONT_5X8, On, None);
        glass.write("3/12", (107, 13), &FONT_5X8, On, None);

        for (band, level) in (0..).zip(SPECTRUM) {
            let held_peak = level + 1 + band % 3 % 2;
            for segment in (0..level).chain([held_peak]) {
                glass.solid(area(1 + 6 * band, FLOOR - 2 * segment, 5, 1), On);
            }
        }
        glass.paint(area(25, 59, 78, 1), |p| (p.x % 2 == 0).then_some(On));
        glass.write("4:12", (107, 56), &FONT_5X8, On, None);
    }

    fn readout(&self, glass: &mut impl Surface<BinaryColor>, tick: u8) {
        let elapsed = format!("2:{}", 36 + tick);
        glass.write(&elapsed, (1, 56), &FONT_5X8, On, Some(Off));
        let played = 47 + tick;
        glass.solid(area(25, 58, played.into(), 3), On);
        let knob = Point::new(25 + i32::from(played), 59);
        glass.solid(Circle::with_center(knob, 9), Off);
        glass.solid(Circle::with_center(knob, 7), On);
    }
}
