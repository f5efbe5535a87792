//! Pictures as they look on the real glass.

use super::Module;
use crate::picture::{DARK, LIGHT, Picture};

type Rgb = [u8; 3];

/// The colours of one kind of glass.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Look {
    /// The plain picture of glass that shows nothing.
    pub(super) background: Rgb,
    /// A dot at the plain level 0, and at 255.
    dark: Rgb,
    light: Rgb,
    /// The glass between and around the dots.
    ground: Rgb,
    /// The share of a dot's colour that spills into the gap beside it.
    spill: f32,
    /// How dark a shadow the dots cast on the reflector behind them.
    shadow: f32,
    /// How much the backlight falls off towards the corners.
    falloff: f32,
}

impl Look {
    pub(crate) const fn lcd(dark: Rgb, light: Rgb, ground: Rgb) -> Self {
        Self { background: LIGHT, dark, light, ground, spill: 0.45, shadow: 0.10, falloff: 0.13 }
    }

    pub(crate) const fn emissive(dark: Rgb, light: Rgb, spill: f32) -> Self {
        Self { background: DARK, dark, light, ground: [4, 5, 8], spill, shadow: 0.0, falloff: 0.0 }
    }

    fn dot(&self, plain: Rgb) -> Rgb {
        [0, 1, 2]
            .map(|channel| mix(self.dark, self.light, f32::from(plain[channel]) / 255.0)[channel])
    }
}

/// In dots: the bare glass around the picture, and the bezel around that.
const MARGIN: u32 = 4;
const BEZEL: u32 = 4;
const BEZEL_TOP: Rgb = [62, 65, 72];
const BEZEL_BOTTOM: Rgb = [30, 32, 37];
const MAX_SCALE: u32 = 32;

fn mix(from: Rgb, to: Rgb, share: f32) -> Rgb {
    [0, 1, 2].map(|channel| {
        let (from, to) = (f32::from(from[channel]), f32::from(to[channel]));
        (from + (to - from) * share).round() as u8
    })
}

fn dim(color: Rgb, share: f32) -> Rgb {
    mix(color, [0; 3], share)
}

impl Module {
    /// `picture` as it would look on this module: tinted, with gaps between the dots, in a bezel.
    ///
    /// Each dot becomes `scale` pixels square, which is held to between 1 and 32. The frame adds
    /// 8 dots on each side.
    pub fn render(&self, picture: &Picture, scale: u32) -> Picture {
        let (look, scale) = (self.chip.spec().look, scale.clamp(1, MAX_SCALE));
        let (bezel, inset) = (BEZEL * scale, (BEZEL + MARGIN) * scale);
        let (width, height) =
            (picture.width() * scale + 2 * inset, picture.height() * scale + 2 * inset);
        let gap = if scale < 3 { 0 } else { scale.div_ceil(8) };
        let plain = |x: u32, y: u32| {
            let (x, y) = (x.checked_sub(inset)? / scale, y.checked_sub(inset)? / scale);
            (x < picture.width() && y < picture.height()).then(|| picture.pixel(x, y))
        };
        Picture::from_fn(width, height, |x, y| {
            let (across, down) = (x as f32 / width as f32, y as f32 / height as f32);
            let from_edge = x.min(y).min(width - 1 - x).min(height - 1 - y);
            let Some(depth) = from_edge.checked_sub(bezel) else {
                let metal = mix(BEZEL_TOP, BEZEL_BOTTOM, down);
                let is_rim = from_edge < scale.div_ceil(3);
                return if is_rim { mix(metal, [u8::MAX; 3], 0.12) } else { metal };
            };
            let in_gap = (x % scale).max(y % scale) >= scale - gap;
            let color = match plain(x, y).map(|plain| look.dot(plain)) {
                Some(dot) if in_gap => mix(look.ground, dot, look.spill),
                Some(dot) => dot,
                None => look.ground,
            };
            let cast = plain(x - scale / 2, y - scale / 2)
                .map_or(0.0, |[level, ..]| f32::from(!level) / 255.0);
            let from_centre = 2.0 * ((across - 0.5).powi(2) + (down - 0.5).powi(2));
            let under_bezel = 1.0 - (depth as f32 / (2 * scale) as f32).min(1.0);
            dim(color, look.shadow * cast + look.falloff * from_centre + 0.3 * under_bezel.powi(2))
        })
    }
}
