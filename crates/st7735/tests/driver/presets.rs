//! Each preset, at each depth, on the simulator's module of its name.

use dotglass_rig::wiring;
use dotglass_sim::Module;
use dotglass_st7735::{Color, Config, Panel, panels};
use embedded_graphics::pixelcolor::Rgb888;

use crate::rig;

fn assert_upright<P: Panel<Chip = Config>>(name: &str, panel: P)
where
    Color<P>: From<Rgb888> + Into<Rgb888>,
{
    let (sim, _) = rig::show(wiring::builder(Module::named(name).unwrap(), panel));
    sim.assert_shows(&rig::scene_in::<Color<P>>(&sim));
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
    narrow_glass_is_upright: "tft-80x160", Tft80x160;
    narrow_inverted_glass_is_upright: "tft-80x160-inverted", Tft80x160Inverted;
}
