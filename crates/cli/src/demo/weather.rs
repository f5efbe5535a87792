//! A weather station, on a monochrome LCD.

use embedded_graphics::mono_font::iso_8859_1::{FONT_4X6, FONT_5X8, FONT_6X10};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, Rectangle};

use super::Scene;
use super::pen::{Surface, area, polar};

pub(super) struct Weather;

impl Scene<BinaryColor> for Weather {
    fn backdrop(&self, glass: &mut impl Surface<BinaryColor>) {
        glass.solid(area(0, 0, 128, 10), On);
        glass.write("GARDEN", (3, 1), &FONT_5X8, Off, None);
        glass.write("14:05", (74, 1), &FONT_5X8, Off, None);
        for bar in 0..3 {
            glass.solid(area(104 + 3 * bar, 6 - 2 * bar, 2, 2 + 2 * bar as u32), Off);
        }
        glass.outline(area(115, 2, 10, 6), Off);
        glass.solid(area(117, 4, 5, 2), Off);
        glass.solid(area(125, 4, 1, 2), Off);

        sun_and_cloud(glass);
        glass.digit(2, area(42, 14, 15, 27), On, Off);
        glass.digit(3, area(59, 14, 15, 27), On, Off);
        glass.solid(area(76, 38, 3, 3), On);
        glass.write("°C", (80, 13), &FONT_6X10, On, None);

        glass.paint(area(98, 13, 1, 29), |p| (p.y % 2 == 1).then_some(On));
        glass.write("HUMID", (103, 13), &FONT_4X6, On, None);
        glass.write("48%", (103, 19), &FONT_6X10, On, None);
        glass.write("hPa", (103, 30), &FONT_4X6, On, None);
        glass.write("1018", (103, 36), &FONT_5X8, On, None);
        forecast(glass, area(0, 45, 128, 12));
    }

    fn readout(&self, glass: &mut impl Surface<BinaryColor>, tick: u8) {
        glass.digit(7 + tick, area(81, 24, 12, 17), On, Off);
    }
}

fn sun_and_cloud(glass: &mut impl Surface<BinaryColor>) {
    let sun = Point::new(14, 24);
    glass.solid(Circle::with_center(sun, 11), On);
    for ray in 0..8u8 {
        let degrees = 45.0 * f32::from(ray);
        glass.line(polar(sun, 8.0, degrees), polar(sun, 11.0, degrees), On);
    }
    // A clear rim, the outline and the inside: each a smaller cloud over the last.
    for (grown, color) in [(2, Off), (1, On), (0, Off)] {
        for (x, y, diameter) in [(15, 35, 9), (24, 31, 13), (32, 35, 9)] {
            let puff = Circle::with_center(Point::new(x, y), diameter);
            glass.solid(puff.offset(grown), color);
        }
        glass.solid(area(15, 34, 18, 6).offset(grown), color);
    }
}

/// The day's temperature as a shaded curve, with the hours below it.
fn forecast(glass: &mut impl Surface<BinaryColor>, chart: Rectangle) {
    let floor = chart.top_left.y + chart.size.height as i32 - 1;
    glass.paint(chart, |Point { x, y }| {
        let phase = x as f32 / 128.0 * std::f32::consts::TAU;
        let warmth = 5.8 - 3.8 * (phase - 0.75).cos() + 0.9 * (2.0 * phase).sin();
        let curve = floor - warmth.round() as i32;
        (y == curve || y == floor || y > curve && (x + y) % 2 == 0 && x < 76).then_some(On)
    });
    for hour in [3, 9, 15, 21] {
        let x = hour * 128 / 24;
        glass.write(&format!("{hour}h"), (x - 5, floor + 2), &FONT_4X6, On, None);
    }
}
