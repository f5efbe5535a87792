//! Displays on the simulator, and a scene whose picture is known without them.

use dotglass_rig::wiring::{Serial, serial};
use dotglass_sim::{Interface, Module, Picture, Sim, Step};
use dotglass_st7735::{
    Builder, Color, ColorTable, Config, Glass, Panel, St7735, bus::Bus, format::Color16, panel,
};
use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
};

pub(crate) type Tft<B = Serial> = St7735<Small, B>;

pub(crate) const BLACK: [u8; 3] = [0; 3];

/// A table under which nothing is green.
pub(crate) const NO_GREEN: ColorTable = ColorTable { green: [0; 64], ..ColorTable::LINEAR_16 };

panel! {
    /// Glass small enough to be flushed thousands of times, with unequal margins all round.
    pub(crate) struct Small: Config, Color16 {
        glass: Glass::new(12, 20).at(2, 3),
        config: Config::DEFAULT,
    }
}

pub(crate) fn small_module() -> Module {
    Module::custom(dotglass_sim::Chip::St7735s, 12, 20)
        .with_offset(132 - 12 - 2, 162 - 20 - 3)
        .with_mirrors(true, true)
}

/// Initialises the display and flushes the scene.
pub(crate) fn show<P, B>((sim, builder): (Sim, Builder<P, B>)) -> (Sim, St7735<P, B>)
where
    P: Panel<Chip = Config>,
    B: Bus<Error: std::fmt::Debug>,
    Color<P>: From<Rgb888>,
{
    let mut tft = builder.init(&mut sim.delay()).unwrap();
    draw_scene(&mut tft);
    tft.flush().unwrap();
    (sim, tft)
}

/// The small glass on a `bus`, showing the scene.
pub(crate) fn small_on<B: Bus<Error: std::fmt::Debug>>(
    interface: Interface,
    bus: impl FnOnce(&Sim) -> B,
) -> (Sim, Tft<B>) {
    let sim = Sim::new(small_module(), interface).unwrap();
    let builder = St7735::builder(bus(&sim), Small);
    show((sim, builder))
}

pub(crate) fn small() -> (Sim, Tft) {
    small_on(Interface::Spi4, serial)
}

/// A white border around ramps, in which no shift, mirror or swap of channels goes unseen.
fn scene(x: u32, y: u32, size: Size) -> Rgb888 {
    if x == 0 || y == 0 || x == size.width - 1 || y == size.height - 1 {
        return Rgb888::WHITE;
    }
    Rgb888::new((x * 23) as u8, (y * 13) as u8, (x * y + y / 2) as u8)
}

pub(crate) fn draw_scene<P: Panel, B>(tft: &mut St7735<P, B>)
where
    Color<P>: From<Rgb888>,
{
    let area = tft.bounding_box();
    let colors = area.points().map(|at| scene(at.x as u32, at.y as u32, area.size).into());
    let Ok(()) = tft.fill_contiguous(&area, colors);
}

/// The scene as the colour type `C` shows it on the module of `sim`.
pub(crate) fn scene_in<C: From<Rgb888> + Into<Rgb888>>(sim: &Sim) -> Picture {
    let size = Size::new(sim.module().width(), sim.module().height());
    Picture::from_fn(size.width, size.height, |x, y| {
        let color: Rgb888 = C::from(scene(x, y, size)).into();
        [color.r(), color.g(), color.b()]
    })
}

/// The 16-bit scene with each colour changed by `shade`.
pub(crate) fn shaded(sim: &Sim, shade: impl Fn([u8; 3]) -> [u8; 3]) -> Picture {
    let scene = scene_in::<Rgb565>(sim);
    Picture::from_fn(scene.width(), scene.height(), |x, y| shade(scene.pixel(x, y)))
}

pub(crate) fn plain(sim: &Sim) -> Picture {
    scene_in::<Rgb565>(sim)
}

pub(crate) fn negative(sim: &Sim) -> Picture {
    shaded(sim, |color| color.map(|level| !level))
}

pub(crate) fn eight_colors(sim: &Sim) -> Picture {
    shaded(sim, |color| color.map(|level| if level < 128 { 0 } else { 255 }))
}

pub(crate) fn without_green(sim: &Sim) -> Picture {
    shaded(sim, |[red, _, blue]| [red, 0, blue])
}

/// The picture whose row `y` is the scene's row `source(y)`, or black if there is none.
pub(crate) fn rows(sim: &Sim, source: impl Fn(u32) -> Option<u32>) -> Picture {
    let scene = plain(sim);
    Picture::from_fn(scene.width(), scene.height(), |x, y| {
        source(y).map_or(BLACK, |row| scene.pixel(x, row))
    })
}

/// The scene rolled `up` between so many fixed rows.
pub(crate) fn rolled(sim: &Sim, up: u16, top: u16, bottom: u16) -> Picture {
    let mut order: Vec<u32> = (0..sim.module().height()).collect();
    let end = order.len() - usize::from(bottom);
    order[top.into()..end].rotate_left(up.into());
    rows(sim, |y| Some(order[y as usize]))
}

/// The parameters that the chip was last sent with `opcode`.
pub(crate) fn last_sent(sim: &Sim, opcode: u8) -> Option<Vec<u8>> {
    let (mut parameters, mut listening) = (None, false);
    for (_, step) in sim.trace().steps() {
        match step {
            Step::Command(opcodes) => {
                listening = opcodes.last() == Some(&opcode);
                if opcodes.contains(&opcode) {
                    parameters = Some(Vec::new());
                }
            }
            Step::Data(bytes) if listening => parameters.as_mut()?.extend(bytes),
            _ => {}
        }
    }
    parameters
}
