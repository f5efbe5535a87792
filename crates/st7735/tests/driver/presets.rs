//! Each preset, at each depth, on the simulator's module of its name.

use dotglass_rig::wiring;
use dotglass_sim::{Chip, Module};
use dotglass_st7735::{Color, Config, Panel, Variant, panels};
use embedded_graphics::pixelcolor::Rgb888;

use crate::rig;

fn assert_upright<P: Panel<Chip = Config>>(name: &str, panel: P)
where
    Color<P>: From<Rgb888> + Into<Rgb888>,
{
    let (sim, _) = rig::show(wiring::builder(Module::named(name).unwrap(), panel));
    sim.assert_shows(&rig::scene_in::<Color<P>>(&sim));
    for gamma in [0xE0, 0xE1] {
        assert_eq!(rig::last_sent(&sim, gamma).map(|table| table.len()), Some(16));
    }
}

#[test]
fn a_preset_starts_whichever_variant_is_stated() {
    let chips = [Chip::St7735, Chip::St7735r, Chip::St7735s];
    let variants = [Variant::St7735, Variant::St7735r, Variant::St7735s];
    for (chip, variant) in chips.into_iter().zip(variants) {
        let module = wiring::module("tft-128x160-red").with_chip(chip);
        let (sim, builder) = wiring::builder(module, panels::Tft128x160Red);
        let (sim, _) = rig::show((sim, builder.configure(|config| config.variant = variant)));
        sim.assert_shows(&rig::plain(&sim));
    }
}

#[test]
fn an_offset_given_to_the_builder_moves_the_picture_and_its_scroll() {
    let module = rig::small_module().with_offset(0, 0);
    let (sim, builder) = wiring::builder(module, rig::Small);
    let (sim, mut tft) = rig::show((sim, builder.offset(120, 142)));
    tft.set(dotglass_st7735::Scroll::up(3)).unwrap();
    sim.assert_shows(&rig::rolled(&sim, 3, 0, 0));
}

macro_rules! presets {
    ($($test:ident: $name:literal, $panel:ident;)+) => {$(
        #[test]
        fn $test() {
            assert_upright($name, panels::$panel);
            assert_upright($name, panels::rgb444::$panel);
            assert_upright($name, panels::rgb666::$panel);
        }
    )+};
}

presets! {
    htm0144a01_is_upright: "htm0144a01", Htm0144a01;
    square_glass_in_160_rows_is_upright: "tft-128x128-ram160", Tft128x128Ram160;
    square_glass_in_162_rows_is_upright: "tft-128x128-ram162", Tft128x128Ram162;
    red_tab_is_upright: "tft-128x160-red", Tft128x160Red;
    black_tab_is_upright: "tft-128x160-black", Tft128x160Black;
    green_tab_is_upright: "tft-128x160-green", Tft128x160Green;
    green_tab_with_rgb_glass_is_upright: "tft-128x160-rgb", Tft128x160Rgb;
    narrow_glass_is_upright: "tft-80x160", Tft80x160;
    narrow_inverted_glass_is_upright: "tft-80x160-inverted", Tft80x160Inverted;
}
