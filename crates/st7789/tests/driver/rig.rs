//! Displays on the simulator and on a script, and a scene whose picture is known without them.

use std::fmt::Debug;

use dotglass_rig::{
    mocks::hex,
    script::{Event, Script, command, data},
};
use dotglass_sim::{Chip, Interface, Module, Picture, Sim};
use dotglass_st7789::{
    Bands, Builder, Color, Config, Glass, Panel, St7789, bus::Bus, format::Color16, panel,
    panels::Tft240x280,
};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

panel! {
    /// Glass that is quick to flush, across the row whose address needs a second byte.
    pub(crate) struct Small: Config, Color16 {
        glass: Glass::new(12, 20).at(7, 250),
        config: Config::DEFAULT,
    }
}

pub(crate) fn small_module() -> Module {
    Module::custom(Chip::St7789, 12, 20).with_offset(7, 250).with_inverted(true)
}

/// Bars of the eight colours that every depth has, in which no shift or mirror goes unseen.
fn scene(x: u32, y: u32) -> [u8; 3] {
    let color = x / 2 + y * 3 + x * y / 5 + 1;
    [1, 2, 4].map(|channel| if color & channel == 0 { 0 } else { 255 })
}

/// The picture whose row `y` is the scene's row `source(y)`, or black if there is none.
pub(crate) fn rows(sim: &Sim, source: impl Fn(u32) -> Option<u32>) -> Picture {
    let module = sim.module();
    Picture::from_fn(module.width(), module.height(), |x, y| {
        source(y).map_or([0; 3], |row| scene(x, row))
    })
}

pub(crate) fn plain(sim: &Sim) -> Picture {
    rows(sim, Some)
}

/// Initialises the display and flushes the scene.
pub(crate) fn show<P, B: Bus<Error: Debug>>(sim: &Sim, builder: Builder<P, B>) -> St7789<P, B>
where
    P: Panel<Chip = Config>,
    Color<P>: From<Rgb888>,
{
    let mut tft = builder.init(&mut sim.delay()).unwrap();
    let area = tft.bounding_box();
    let colors = area.points().map(|at| scene(at.x as u32, at.y as u32));
    let Ok(()) = tft.fill_contiguous(&area, colors.map(|[r, g, b]| Rgb888::new(r, g, b).into()));
    tft.flush().unwrap();
    tft
}

/// The small glass on a `bus`, showing the scene.
pub(crate) fn small_on<B: Bus<Error: Debug>>(
    interface: Interface,
    bus: impl FnOnce(&Sim) -> B,
) -> (Sim, St7789<Small, B>) {
    let sim = Sim::new(small_module(), interface).unwrap();
    let tft = show(&sim, St7789::builder(bus(&sim), Small));
    (sim, tft)
}

/// Opcodes and their parameters in hex, with `;` between two.
pub(crate) fn commands(text: &str) -> Vec<Event> {
    let each = text.split_terminator(';').map(hex);
    each.flat_map(|bytes| [command(&bytes[..1]), data(&bytes[1..])].concat()).collect()
}

/// A display with no frame, whose glass lacks 20 lines at either end.
pub(crate) type Scripted = St7789<Tft240x280, Script, Bands<Tft240x280, 1>>;

pub(crate) fn scripted() -> (Script, Scripted) {
    let script = Script::default();
    let builder = St7789::builder(script.clone(), Tft240x280).buffer(Bands::new());
    let tft = builder.init(&mut script.clone()).unwrap();
    (script, tft)
}
