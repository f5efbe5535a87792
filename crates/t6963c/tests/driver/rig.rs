//! A display on a simulated module, and the pictures to expect of it.

use dotglass_rig::wiring::{Parallel, module, parallel};
use dotglass_sim::{Chip, Interface, Module, Picture, Sim};
use dotglass_t6963c::{
    Config, Dirty, Glyphs, MemoryMap, Panel, Ram, Region, T6963c, Variant, WriteRam, panels::fs_low,
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

pub(crate) type Nhd = fs_low::Nhd24064wg;
pub(crate) const NHD: Nhd = fs_low::Nhd24064wg;

pub(crate) type Lcd<P = Nhd, M = Dirty<P>> = T6963c<P, Parallel, M>;

/// A glyph that no mirror or turn maps onto itself.
pub(crate) const FLAG: [u8; 8] = [0x3F, 0x21, 0x3E, 0x20, 0x20, 0x20, 0x30, 0x00];
pub(crate) const FLAG_AT_80: Glyphs = Glyphs { first: 0x80, shapes: &[FLAG] };

pub(crate) fn power_up(module: Module) -> Sim {
    Sim::new(module, Interface::I8080).unwrap()
}

pub(crate) fn start<P: Panel<Chip = Config>>(
    module: Module,
    panel: P,
    change: impl FnOnce(&mut Config),
) -> (Sim, Lcd<P>) {
    let sim = power_up(module);
    let builder = T6963c::builder(parallel(&sim), panel).configure(change);
    let display = builder.init(&mut sim.delay()).unwrap();
    (sim, display)
}

pub(crate) fn nhd_with(change: impl FnOnce(&mut Config)) -> (Sim, Lcd) {
    start(module("nhd-24064wg"), NHD, change)
}

pub(crate) fn nhd() -> (Sim, Lcd) {
    nhd_with(|_| {})
}

pub(crate) fn ra6963() -> (Sim, Lcd) {
    start(module("nhd-24064wg").with_chip(Chip::Ra6963), NHD, |config| {
        config.variant = Variant::Ra6963
    })
}

/// Draws every pixel: on where `dark` holds.
pub(crate) fn paint<D>(target: &mut D, dark: impl Fn(u32, u32) -> bool)
where
    D: DrawTarget<Color = BinaryColor, Error = core::convert::Infallible>,
{
    let points = target.bounding_box().points();
    let Ok(()) =
        target.draw_iter(points.map(|at| Pixel(at, dark(at.x as u32, at.y as u32).into())));
}

#[track_caller]
pub(crate) fn assert_dark(sim: &Sim, dark: impl Fn(u32, u32) -> bool) {
    let module = sim.module();
    let dot = |x, y| if dark(x, y) { [0; 3] } else { [255; 3] };
    sim.assert_shows(&Picture::from_fn(module.width(), module.height(), dot));
}

pub(crate) fn stripes(x: u32, y: u32) -> bool {
    (x + 2 * y) % 7 < 3
}

/// The dots of [`FLAG`] in this cell of 8x8.
pub(crate) fn flag(column: u32, row: u32) -> impl Fn(u32, u32) -> bool + Copy {
    move |x, y| (x / 8, y / 8) == (column, row) && FLAG[y as usize % 8] & 0x80 >> (x % 8) != 0
}

/// Stripes in the graphics, and the flag in the text at column 1 of row 2.
pub(crate) fn stripes_and_flag(display: &mut Lcd) {
    paint(display, stripes);
    display.flush().unwrap();
    display.set(FLAG_AT_80).unwrap();
    let to = Ram::new(Region::Text, 2 * u16::from(MemoryMap::of(display).pitch()) + 1);
    display.set(WriteRam { to, bytes: &[0x80] }).unwrap();
}
