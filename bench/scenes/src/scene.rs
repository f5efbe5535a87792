//! Nine scenes of what firmware really draws.

use embedded_graphics::{
    image::{Image, ImageRaw},
    mono_font::{MonoTextStyle, MonoTextStyleBuilder, ascii},
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle, Rectangle},
    text::{Baseline, Text},
};

use crate::theme::{Theme, Themed};

/// A backdrop, and the frames that are drawn over it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scene {
    /// Nothing is drawn.
    Idle,
    /// The whole screen flips between paper and ink.
    Fill,
    /// A full-screen bitmap of noise, new in every frame.
    Image,
    /// A dashboard whose clock is overdrawn in place.
    Clock,
    /// The same dashboard, cleared and drawn whole in every frame.
    Redraw,
    /// Two indicators blink in opposite corners.
    Corners,
    /// A ball is erased and drawn a little further on.
    Sprite,
    /// A menu is cleared and drawn whole, with its highlight one row further.
    Menu,
    /// A scrolling line chart under a fixed title.
    Chart,
}

/// Enough one-bit noise for a 240x128 screen at any of the frame offsets.
static NOISE: [u8; 4096] = {
    let (mut bytes, mut state, mut i) = ([0; 4096], 0x2545_F491_u32, 0);
    while i < bytes.len() {
        state ^= state << 13;
        state ^= state >> 17;
        state ^= state << 5;
        bytes[i] = (state >> 11) as u8;
        i += 1;
    }
    bytes
};

impl Scene {
    /// Every scene, in the order of a run.
    pub const ALL: [Self; 9] = [
        Self::Idle,
        Self::Fill,
        Self::Image,
        Self::Clock,
        Self::Redraw,
        Self::Corners,
        Self::Sprite,
        Self::Menu,
        Self::Chart,
    ];

    pub(crate) fn backdrop<D: DrawTarget>(
        self,
        d: &mut D,
        t: Theme<D::Color>,
    ) -> Result<(), D::Error> {
        d.clear(t.paper)?;
        match self {
            Scene::Idle | Scene::Clock | Scene::Corners => dashboard(d, t, 0),
            Scene::Chart => label(d, t.ink, "Pressure, hPa", Point::zero()),
            _ => self.frame(d, t, 0),
        }
    }

    pub(crate) fn frame<D>(self, d: &mut D, t: Theme<D::Color>, n: i32) -> Result<(), D::Error>
    where
        D: DrawTarget,
    {
        let size = d.bounding_box().size;
        let (w, h) = (size.width as i32, size.height as i32);
        let blink = if n % 2 == 1 { t.ink } else { t.paper };
        match self {
            Scene::Idle => Ok(()),
            Scene::Fill => d.clear(blink),
            Scene::Image => {
                let len = (size.width.div_ceil(8) * size.height) as usize;
                let raw =
                    ImageRaw::<BinaryColor>::new(&NOISE[n as usize * 29..][..len], size.width);
                Image::new(&raw, Point::zero()).draw(&mut Themed(d, t))
            }
            Scene::Clock => clock(d, t, n),
            Scene::Redraw => {
                d.clear(t.paper)?;
                dashboard(d, t, n)
            }
            Scene::Corners => {
                let dot = Size::new(4, 4);
                d.fill_solid(&Rectangle::new(Point::new(2, 2), dot), blink)?;
                d.fill_solid(&Rectangle::new(Point::new(w - 6, h - 6), dot), blink)
            }
            Scene::Sprite => {
                let ball = |n| Circle::new(Point::new(10 + 3 * n, 9 + 2 * n), 16);
                d.fill_solid(&ball(n - 1).bounding_box(), t.paper)?;
                ball(n).into_styled(PrimitiveStyle::with_fill(t.ink)).draw(d)
            }
            Scene::Menu => {
                d.clear(t.paper)?;
                for (row, item) in
                    (0..).zip(["Contrast", "Backlight", "Language", "Units", "About"])
                {
                    let top = Point::new(0, 12 * row);
                    let chosen = row == n % 5;
                    if chosen {
                        d.fill_solid(&Rectangle::new(top, Size::new(size.width, 12)), t.ink)?;
                    }
                    label(d, if chosen { t.paper } else { t.ink }, item, top + Point::new(4, 1))?;
                }
                Ok(())
            }
            Scene::Chart => {
                let plot = Rectangle::new(Point::new(0, 12), size - Size::new(0, 12));
                d.fill_solid(&plot, t.paper)?;
                let sample = |i: i32| {
                    let phase = (i + n) % 24;
                    let noise = i32::from(NOISE[(i + n) as usize] % 6);
                    Point::new(4 * i, 14 + phase.min(24 - phase) * (h - 22) / 12 + noise)
                };
                (0..w / 4 - 1).try_for_each(|i| {
                    let pen = PrimitiveStyle::with_stroke(t.ink, 1);
                    Line::new(sample(i), sample(i + 1)).into_styled(pen).draw(d)
                })
            }
        }
    }
}

pub(crate) fn label<D: DrawTarget>(
    d: &mut D,
    color: D::Color,
    text: &str,
    at: Point,
) -> Result<(), D::Error> {
    let style = MonoTextStyle::new(&ascii::FONT_6X10, color);
    Text::with_baseline(text, at, style, Baseline::Top).draw(d).map(drop)
}

fn clock<D: DrawTarget>(d: &mut D, t: Theme<D::Color>, n: i32) -> Result<(), D::Error> {
    let mut time = *b"12:34:50";
    time[7] += (n % 10) as u8;
    let style = MonoTextStyleBuilder::new()
        .font(&ascii::FONT_10X20)
        .text_color(t.ink)
        .background_color(t.paper)
        .build();
    let text = core::str::from_utf8(&time).unwrap_or_default();
    Text::with_baseline(text, Point::new(8, 18), style, Baseline::Top).draw(d).map(drop)
}

fn dashboard<D: DrawTarget>(d: &mut D, t: Theme<D::Color>, n: i32) -> Result<(), D::Error> {
    let screen = d.bounding_box();
    screen.into_styled(PrimitiveStyle::with_stroke(t.ink, 1)).draw(d)?;
    label(d, t.ink, "Boiler room", Point::new(8, 4))?;
    clock(d, t, n)?;
    label(d, t.ink, "21.5 C  48 %", Point::new(8, 40))?;
    d.fill_solid(&Rectangle::new(Point::new(8, 53), Size::new(60, 5)), t.ink)
}
