//! An oscilloscope beside a moving-coil meter, on a wide monochrome LCD.

use embedded_graphics::mono_font::iso_8859_1::{FONT_4X6, FONT_5X7, FONT_7X13_BOLD};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Arc, Polyline, PrimitiveStyle, RoundedRectangle, Triangle};

use super::Scene;
use super::pen::{Surface, area, polar};

/// The row of zero volts.
const AXIS: i32 = 26;
/// The column at which the input steps up.
const TRIGGER: i32 = 13;
/// The meter's pivot, which is hidden behind its readout.
const PIVOT: Point = Point::new(200, 62);

pub(super) struct Scope;

impl Scene<BinaryColor> for Scope {
    fn backdrop(&self, glass: &mut impl Surface<BinaryColor>) {
        oscilloscope(glass);
        meter(glass);
    }

    fn readout(&self, glass: &mut impl Surface<BinaryColor>, tick: u8) {
        let volts = format!("3.2{} V", 7 + tick);
        glass.write(&volts, (170, 49), &FONT_7X13_BOLD, Off, Some(On));
    }
}

fn oscilloscope(glass: &mut impl Surface<BinaryColor>) {
    let screen = area(0, 0, 157, 53);
    glass.paint(screen, |Point { x, y }| {
        let on_grid = x % 13 == 0 && y % 13 == 0;
        let on_axes = y == AXIS && x % 2 == 0 || x == 78 && y % 2 == 0;
        (on_grid || on_axes).then_some(On)
    });
    glass.outline(screen, On);
    let [left, right, tip] = [(-3, 1), (3, 1), (0, 4)].map(|(x, y)| Point::new(TRIGGER + x, y));
    glass.solid(Triangle::new(left, right, tip), On);

    let ringing = Vec::from_iter((1..156).map(|x| {
        let time = (x - TRIGGER).max(0) as f32;
        let swing = 22.0 * (-time / 52.0).exp() * (time / 4.2).cos();
        Point::new(x, AXIS + swing.round() as i32)
    }));
    glass.shape(Polyline::new(&ringing), PrimitiveStyle::with_stroke(On, 1));
    let thickened = Polyline::new(&ringing).translate(Point::new(0, -1));
    glass.shape(thickened, PrimitiveStyle::with_stroke(On, 1));
    glass.write("f=24.6kHz", (109, 4), &FONT_5X7, On, Some(Off));

    for (x, name, value) in [(0, "CH1", "500mV"), (55, "TIME", "20µs"), (111, "TRIG", "1.2V")] {
        let width = 5 * name.len() as u32 + 3;
        glass.solid(area(x, 55, width, 9), On);
        glass.write(name, (x + 2, 56), &FONT_5X7, Off, None);
        glass.write(value, (x + width as i32 + 3, 56), &FONT_5X7, On, None);
    }
}

fn meter(glass: &mut impl Surface<BinaryColor>) {
    let degrees = |volts: f32| 16.0 * (volts - 2.5);
    let case = RoundedRectangle::with_equal_corners(area(161, 0, 79, 64), Size::new(5, 5));
    glass.solid(case, On);
    let face = RoundedRectangle::with_equal_corners(area(162, 1, 77, 46), Size::new(4, 4));
    glass.solid(face, Off);

    let arc = |diameter, from: f32, to: f32| {
        let (start, end) = (degrees(from) - 90.0, degrees(to) - 90.0);
        Arc::with_center(PIVOT, diameter, start.deg(), (end - start).deg())
    };
    glass.outline(arc(87, 0.0, 5.0), On);
    glass.shape(arc(83, 4.0, 5.0), PrimitiveStyle::with_stroke(On, 3));
    for tick in 0..=20u8 {
        let angle = degrees(f32::from(tick) / 4.0);
        let reach = if tick % 4 == 0 { 48.0 } else { 45.0 };
        glass.line(polar(PIVOT, 43.0, angle), polar(PIVOT, reach, angle), On);
    }
    for volts in 0..=5u8 {
        let at = polar(PIVOT, 53.0, degrees(volts.into()));
        glass.write(&volts.to_string(), (at.x - 1, at.y - 3), &FONT_4X6, On, None);
    }
    let [tip, left, right] = [(44.0, 0.0), (15.0, -4.0), (15.0, 4.0)]
        .map(|(radius, aside)| polar(PIVOT, radius, degrees(3.28) + aside));
    glass.solid(Triangle::new(tip, left, right), On);
    glass.write("DC", (188, 31), &FONT_5X7, On, None);
    glass.write("OUT", (219, 53), &FONT_5X7, Off, None);
}
