//! A display on the simulator, and a scene whose picture is known without it.

use dotglass_rig::wiring::{self, Parallel, Serial};
use dotglass_sim::{Interface, Module, Picture, Sim};
use dotglass_ssd1848::{Color, Panel, Ssd1848, panels::Htg9696a};
use embedded_graphics::{pixelcolor::Gray2, prelude::*};

pub(crate) type Lcd<B = Serial> = Ssd1848<Htg9696a, B>;

pub(crate) const WHITE: u8 = 255;

pub(crate) fn module() -> Module {
    Module::named("htg9696a").unwrap()
}

/// The HTG9696A on 4-wire SPI, showing the scene.
pub(crate) fn serial() -> (Sim, Lcd) {
    let (sim, builder) = wiring::builder(module(), Htg9696a);
    let mut lcd = builder.init(&mut sim.delay()).unwrap();
    draw_scene(&mut lcd);
    lcd.flush().unwrap();
    (sim, lcd)
}

/// The HTG9696A on an 8080 bus that reads, showing the scene.
pub(crate) fn parallel() -> (Sim, Lcd<Parallel>) {
    let sim = Sim::new(module(), Interface::I8080).unwrap();
    let mut lcd =
        Ssd1848::builder(wiring::parallel(&sim), Htg9696a).init(&mut sim.delay()).unwrap();
    draw_scene(&mut lcd);
    lcd.flush().unwrap();
    (sim, lcd)
}

/// The luma of a black border around slanted bands of all four grays, which no shift or mirror keeps.
fn scene(x: u32, y: u32) -> u8 {
    let on_border = [x, y].iter().any(|at| matches!(at, 0 | 95));
    if on_border { 0 } else { ((x + y * y / 7) % 7 % 4) as u8 }
}

/// Draws the scene, each luma in the colour that `color` gives it.
pub(crate) fn draw_scene_in<P: Panel, B>(lcd: &mut Ssd1848<P, B>, color: fn(u8) -> Color<P>) {
    let area = lcd.bounding_box();
    let lumas = area.points().map(|at| scene(at.x as u32, at.y as u32));
    let Ok(()) = lcd.fill_contiguous(&area, lumas.map(color));
}

pub(crate) fn draw_scene<B>(lcd: &mut Lcd<B>) {
    draw_scene_in(lcd, Gray2::new);
}

/// The scene with black, the two grays and white at these `levels`.
pub(crate) fn scene_in(levels: [u8; 4]) -> Picture {
    Picture::from_fn(96, 96, |x, y| [levels[usize::from(scene(x, y))]; 3])
}

pub(crate) fn plain_scene() -> Picture {
    scene_in([0, 85, 170, WHITE])
}

pub(crate) fn negative_scene() -> Picture {
    scene_in([WHITE, 170, 85, 0])
}

/// The picture whose row `y` is the scene's row `source(y)`, or white if there is none.
pub(crate) fn scene_rows(source: impl Fn(u32) -> Option<u32>) -> Picture {
    let scene = plain_scene();
    Picture::from_fn(96, 96, |x, y| {
        source(y).filter(|&row| row < 96).map_or([WHITE; 3], |row| scene.pixel(x, row))
    })
}
