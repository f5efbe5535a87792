//! Each bus, mode and read by its effect.

use dotglass_rig::wiring;
use dotglass_sim::{Blank, Interface, Sim};
use dotglass_st7789::{bus::ReadBus, *};

use crate::rig::{self, Small, plain, rows};

#[test]
fn a_scroll_and_the_partial_mode_count_rows_of_the_glass_and_end() {
    let (sim, mut tft) = rig::small_on(Interface::Spi4, wiring::serial);
    tft.set(Scroll::up(7)).unwrap();
    sim.assert_shows(&rows(&sim, |y| Some((y + 7) % 20)));
    tft.set(NormalMode).unwrap();
    sim.assert_shows(&plain(&sim));
    tft.set(Scroll::up(7)).unwrap();
    tft.set(Partial { first: 2, last: 9 }).unwrap();
    let shown = rows(&sim, Some);
    assert!((2..10).all(|y| (0..12).all(|x| sim.picture().pixel(x, y) == shown.pixel(x, y))));
    assert!((0..12).all(|x| sim.picture().pixel(x, 10) == sim.picture().pixel(0, 1)));
}

#[test]
fn the_picture_outlasts_a_sleep() {
    let (sim, mut tft) = rig::small_on(Interface::Spi4, wiring::serial);
    tft.sleep(&mut sim.delay()).unwrap();
    assert_eq!(sim.blank(), Some(Blank::Asleep));
    tft.wake(&mut sim.delay()).unwrap();
    sim.assert_shows(&plain(&sim));
}

#[test]
fn an_offset_given_to_the_builder_reaches_the_last_pixel_of_ram() {
    let (sim, builder) = wiring::builder(rig::small_module().with_offset(228, 300), Small);
    rig::show(&sim, builder.offset(228, 300));
    sim.assert_shows(&plain(&sim));
}

fn answers<B: ReadBus<Error: std::fmt::Debug>>((sim, mut tft): (Sim, St7789<Small, B>)) {
    let id = ChipId { manufacturer: 0x85, version: 0x85, module: 0x52 };
    assert_eq!(tft.read(Id).unwrap(), id);
    let status = tft.read(Status).unwrap();
    assert!(status.power.display_on && status.image.inverting && status.depth == Depth::Bits16);
    tft.set(Backlight::On).unwrap();
    tft.set(Brightness(77)).unwrap();
    assert_eq!(tft.read(BrightnessStatus).unwrap(), 77);
    assert!(tft.read(Scanline).unwrap() < 320 + 24);
    let mut pixel = [0; 3];
    tft.read_into(Ram { x: 3, y: 9, width: 1 }, &mut pixel).unwrap();
    assert_eq!(pixel.map(|level| level >> 3), plain(&sim).pixel(3, 9).map(|level| level >> 3));
    sim.assert_shows(&plain(&sim));
}

#[test]
fn every_bus_draws_and_reads() {
    answers(rig::small_on(Interface::I8080, wiring::parallel));
    answers(rig::small_on(Interface::Spi4, wiring::bit_banged_4));
    answers(rig::small_on(Interface::Spi3, wiring::bit_banged_3));
}
