//! A hiker's altimeter over a mountain lake, in four grays.

use embedded_graphics::mono_font::iso_8859_1::{FONT_5X8, FONT_7X13_BOLD};
use embedded_graphics::pixelcolor::Gray2;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Triangle;

use super::Scene;
use super::pen::{Surface, area};

const BLACK: Gray2 = Gray2::BLACK;
const DARK: Gray2 = Gray2::new(1);
const PALE: Gray2 = Gray2::new(2);
const WHITE: Gray2 = Gray2::WHITE;

const SHORE: i32 = 56;
const FOOTER: i32 = 80;
const SUN: Point = Point::new(74, 15);
/// The summits, the nearest first.
const PEAKS: [Point; 3] = [Point::new(38, 12), Point::new(80, 31), Point::new(4, 31)];
/// The column and height of each fir in the foreground.
const FIRS: [(i32, i32); 5] = [(6, 34), (17, 23), (26, 12), (81, 15), (90, 26)];
/// The order in which the dots of a 4x4 tile turn to the next gray.
const BAYER: [[u8; 4]; 4] = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];

pub(super) struct Landscape;

impl Scene<Gray2> for Landscape {
    fn backdrop(&self, glass: &mut impl Surface<Gray2>) {
        glass.paint(area(0, 0, 96, FOOTER as u32), |point| {
            Some(if point.y < SHORE { view(point) } else { lake(point) })
        });
        for (x, height) in FIRS {
            let top = FOOTER - 2 - height;
            for y in (top..FOOTER - 8).step_by(4) {
                let spread = 2 + (y - top) / 5;
                let [left, right] = [-spread, spread].map(|side| Point::new(x + side, y + 6));
                glass.solid(Triangle::new(Point::new(x, y), left, right), BLACK);
            }
            glass.line((x, top), (x, FOOTER), BLACK);
        }
        glass.solid(area(0, FOOTER, 96, 16), BLACK);
        glass.write("m", (45, 85), &FONT_5X8, PALE, None);
        glass.write("06:42", (68, 85), &FONT_5X8, PALE, None);
        let summit = Triangle::new(Point::new(8, 84), Point::new(4, 91), Point::new(12, 91));
        glass.solid(summit, PALE);
    }

    fn readout(&self, glass: &mut impl Surface<Gray2>, tick: u8) {
        let metres = (2146 + u16::from(tick)).to_string();
        glass.write(&metres, (16, 81), &FONT_7X13_BOLD, WHITE, Some(BLACK));
    }
}

/// What lies above the shore.
fn view(point: Point) -> Gray2 {
    let (x, y) = (point.x as f32, point.y as f32);
    if y > SHORE as f32 - 3.5 - 1.5 * (x / 11.0).sin() - (x * 2.1).sin() {
        return BLACK;
    }
    for peak in PEAKS {
        let (aside, below) = (x - peak.x as f32, y - peak.y as f32);
        if below >= 1.1 * aside.abs() + 1.3 * (aside / 2.6).sin().abs() {
            let sunlit = aside > 2.5 * (below / 3.0).sin() - 0.2 * below;
            let snowy = y < 30.0 + 0.4 * (peak.y - 12) as f32 + 2.5 * (x / 1.7).sin();
            return match (snowy, sunlit) {
                (true, true) => WHITE,
                (true, false) => DARK,
                (false, true) => tone(point, (62.0 - y) / 20.0).max(DARK),
                (false, false) => tone(point, (y - 42.0) / 14.0),
            };
        }
    }
    let from_sun = (x - SUN.x as f32).hypot(y - SUN.y as f32);
    if from_sun < 7.5 {
        return WHITE;
    }
    let glow = (1.0 - from_sun / 26.0).max(0.0);
    let dawn = ((y - 24.0) / 16.0).max(0.0);
    tone(point, (0.7 + y / 15.0 + 2.0 * glow).min(2.0) + dawn)
}

/// The view upside down, foreshortened, and broken by ripples.
fn lake(point: Point) -> Gray2 {
    let (x, depth) = (point.x as f32, point.y - SHORE);
    let wave = (depth as f32 * 1.9).sin();
    if depth % 3 == 0 && (x / 5.0 + 4.0 * wave).sin() > 0.75 || depth == 0 {
        return WHITE;
    }
    let mirrored = Point::new(point.x + (1.8 * wave) as i32, SHORE - 4 - 2 * depth);
    view(mirrored).clamp(DARK, PALE)
}

/// A `level` from 0 to 3, as a pattern of the two grays around it.
fn tone(point: Point, level: f32) -> Gray2 {
    let threshold = f32::from(BAYER[point.y as usize % 4][point.x as usize % 4]) / 16.0;
    Gray2::new((level + threshold).clamp(0.0, 3.0) as u8)
}
