//! A power gauge, on a colour TFT.

use embedded_graphics::mono_font::iso_8859_1::{FONT_5X8, FONT_6X10, FONT_7X13};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::RoundedRectangle;

use super::Scene;
use super::pen::{Surface, area};

/// Red, green and blue from 0 to 255, unrounded so that they can be blended.
type Light = [f32; 3];

const NIGHT: Light = [8.0, 12.0, 25.0];
const TRACK: Light = [33.0, 45.0, 74.0];
const LABEL: Light = [140.0, 162.0, 200.0];
const WHITE: Light = [255.0; 3];
const BLUE: Light = [30.0, 130.0, 255.0];
const CYAN: Light = [0.0, 225.0, 240.0];
const GREEN: Light = [70.0, 240.0, 110.0];
const AMBER: Light = [255.0, 205.0, 40.0];
const RED: Light = [255.0, 60.0, 70.0];
/// The colours along the dial, evenly spaced.
const SCALE: [Light; 6] = [BLUE, CYAN, GREEN, AMBER, RED, RED];

const CENTRE: (f32, f32) = (63.5, 61.0);
const RADIUS: f32 = 51.0;
/// The dial runs this many degrees to either side of straight up.
const SWEEP: f32 = 120.0;
/// The share of the dial that is lit.
const LEVEL: f32 = 0.8;

pub(super) struct Gauge;

impl Scene<Rgb565> for Gauge {
    fn backdrop(&self, glass: &mut impl Surface<Rgb565>) {
        glass.paint(area(0, 0, 128, 128), |point| Some(color(dial(point))));
        glass.write("SOLAR", (52, 35), &FONT_5X8, color(LABEL), None);
        glass.write("kW", (57, 77), &FONT_7X13, color(AMBER), None);
        glass.solid(area(53, 71, 3, 3), color(WHITE));
        glass.digit(4, area(36, 47, 15, 27), color(WHITE), color(NIGHT));
        glass.digit(8, area(58, 47, 15, 27), color(WHITE), color(NIGHT));

        for (x, name, percent, light) in [(5, "BATT", 86, GREEN), (67, "LOAD", 42, CYAN)] {
            let card = RoundedRectangle::with_equal_corners(area(x, 99, 56, 24), Size::new(4, 4));
            glass.solid(card, color(blend(NIGHT, TRACK, 0.7)));
            glass.write(name, (x + 5, 104), &FONT_5X8, color(LABEL), None);
            let figure = format!("{percent}%");
            glass.write(&figure, (x + 34, 103), &FONT_6X10, color(WHITE), None);
            glass.solid(area(x + 5, 115, 46, 4), color(NIGHT));
            glass.solid(area(x + 5, 115, 46 * percent / 100, 4), color(light));
        }
    }

    fn readout(&self, glass: &mut impl Surface<Rgb565>, tick: u8) {
        glass.digit(1 + tick, area(76, 47, 15, 27), color(WHITE), color(NIGHT));
    }
}

/// The ring with its glow, ticks and knob. Edges are smoothed by their distance from the point.
fn dial(point: Point) -> Light {
    let (x, y) = (point.x as f32 - CENTRE.0, point.y as f32 - CENTRE.1);
    let along = (x.atan2(-y).to_degrees() / SWEEP + 1.0) / 2.0;
    let distance = |share: f32, radius: f32| {
        let (sin, cos) = ((2.0 * share - 1.0) * SWEEP).to_radians().sin_cos();
        (x - radius * sin).hypot(y + radius * cos)
    };
    let lit = along.clamp(0.0, LEVEL);
    let from_lit = distance(lit, RADIUS);
    let from_track = distance(along.clamp(0.0, 1.0), RADIUS);
    let from_knob = distance(LEVEL, RADIUS);

    let tick = (along.clamp(0.0, 1.0) * 30.0).round();
    let (inner, ink) = match tick as u8 % 5 {
        0 => (37.0, WHITE),
        _ => (40.5, blend(TRACK, LABEL, 0.6)),
    };
    let from_tick = distance(tick / 30.0, x.hypot(y).clamp(inner, 42.0));

    let glow = (1.0 - from_lit / 13.0).max(0.0).powi(2);
    let layers = [
        (hue(lit), 0.75 * glow),
        (ink, 1.1 - from_tick),
        (TRACK, 4.5 - from_track),
        (hue(lit), 4.5 - from_lit),
        (WHITE, 6.5 - from_knob),
        (hue(LEVEL), 3.5 - from_knob),
    ];
    let over = |below, (light, cover)| blend(below, light, cover);
    layers.into_iter().fold(NIGHT, over)
}

fn hue(share: f32) -> Light {
    let position = share * (SCALE.len() - 1) as f32;
    let stop = position as usize;
    blend(SCALE[stop], SCALE[stop + 1], position.fract())
}

fn blend(from: Light, to: Light, share: f32) -> Light {
    [0, 1, 2].map(|channel| from[channel] + (to[channel] - from[channel]) * share.clamp(0.0, 1.0))
}

fn color([red, green, blue]: Light) -> Rgb565 {
    Rgb888::new(red as u8, green as u8, blue as u8).into()
}
