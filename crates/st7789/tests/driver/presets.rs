//! Each preset on the simulator's module of its name.

use dotglass_rig::wiring;
use dotglass_st7789::{Color, Config, Panel, panels::*};
use embedded_graphics::pixelcolor::Rgb888;

use crate::rig;

fn assert_upright<P: Panel<Chip = Config> + Send>(name: &'static str, panel: P)
where
    Color<P>: From<Rgb888>,
{
    // Unoptimised code keeps several copies of an inline frame on the stack.
    let thread = std::thread::Builder::new().stack_size(16 << 20).spawn(move || {
        let (sim, builder) = wiring::builder(wiring::module(name), panel);
        rig::show(&sim, builder);
        sim.assert_shows(&rig::plain(&sim));
    });
    thread.unwrap().join().unwrap();
}

#[test]
fn each_preset_fills_its_glass_upright() {
    assert_upright("tft-240x240", Tft240x240);
    assert_upright("tft-240x320", Tft240x320);
    assert_upright("tft-135x240", Tft135x240);
    assert_upright("tft-170x320", Tft170x320);
    assert_upright("tft-172x320", Tft172x320);
    assert_upright("tft-240x280", Tft240x280);
}

#[test]
fn the_other_depths_fill_glass_that_starts_or_ends_within_a_cell() {
    assert_upright("tft-135x240", rgb444::Tft135x240);
    assert_upright("tft-170x320", rgb444::Tft170x320);
    assert_upright("tft-135x240", rgb666::Tft135x240);
}
