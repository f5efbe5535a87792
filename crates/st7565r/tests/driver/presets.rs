//! Each preset on the module of its name.

use dotglass_rig::{mono::Rig, wiring::module};
use dotglass_sim::{Chip, Interface, Sim};
use dotglass_st7565r::{Refusal, St7565r, bus::I2c, panels::*};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

#[test]
fn each_preset_fills_its_glass_upright() {
    Rig::serial(module("htg12864"), Htg12864).shows_border_and_mark();
    Rig::serial(module("dogm128"), Dogm128).shows_border_and_mark();
    Rig::serial(module("dogl128"), Dogl128).shows_border_and_mark();
    Rig::serial(module("dogm132"), Dogm132).shows_border_and_mark();
    Rig::serial(module("nhd-c12864"), NhdC12864).shows_border_and_mark();
    Rig::serial(module("nhd-c12832"), NhdC12832).shows_border_and_mark();
    Rig::serial(module("erc12864-st7565"), Erc12864St7565).shows_border_and_mark();
    Rig::serial(module("erc12864-st7567"), Erc12864St7567).shows_border_and_mark();
    Rig::serial(module("jlx12864-st7567"), Jlx12864St7567).shows_border_and_mark();
    Rig::serial(module("jlx12864-st7565"), Jlx12864St7565).shows_border_and_mark();
    Rig::serial(module("mini12864"), Mini12864).shows_border_and_mark();
    Rig::serial(module("lcd-128x64-st7567s"), Lcd128x64St7567s).shows_border_and_mark();
}

#[test]
fn the_htg12864_works_whichever_chip_it_carries() {
    Rig::serial(module("htg12864").with_chip(Chip::St7567), Htg12864).shows_border_and_mark();
}

#[test]
fn only_the_st7567s_draws_on_i2c() {
    let sim = Sim::named("lcd-128x64-st7567s", Interface::I2c).unwrap();
    sim.set_i2c_address(0x3F);
    let bus = || I2c::with_address(sim.i2c(), 0x3F);
    let failure = St7565r::builder(bus(), Erc12864St7567).init(&mut sim.delay()).unwrap_err();
    assert_eq!((failure.error, sim.operations()), (Refusal::Unsupported.into(), 0));

    let mut display = St7565r::builder(bus(), Lcd128x64St7567s).init(&mut sim.delay()).unwrap();
    let dots = [(0, 0), (5, 9), (127, 63)].map(|at| Pixel(at.into(), BinaryColor::On));
    let mut expected = sim.module().canvas();
    let (Ok(()), Ok(())) = (display.draw_iter(dots), expected.draw_iter(dots));
    display.flush().unwrap();
    sim.assert_shows(&expected.into_picture());
}
