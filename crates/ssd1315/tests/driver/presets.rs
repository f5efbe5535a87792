//! Each preset on the module of its name.

use dotglass_rig::{mono::Rig, wiring::module};
use dotglass_ssd1315::panels::*;

#[test]
fn each_preset_fills_its_glass_upright() {
    Rig::serial(module("htm-oled096"), HtmOled096).shows_border_and_mark();
    Rig::serial(module("oled-128x64"), Oled128x64).shows_border_and_mark();
    Rig::serial(module("oled-128x64-ssd1306b"), Oled128x64Ssd1306b).shows_border_and_mark();
    Rig::serial(module("oled-128x64-ssd1309"), Oled128x64Ssd1309).shows_border_and_mark();
    Rig::serial(module("oled-128x32"), Oled128x32).shows_border_and_mark();
    Rig::serial(module("oled-96x16"), Oled96x16).shows_border_and_mark();
    Rig::serial(module("oled-72x40"), Oled72x40).shows_border_and_mark();
    Rig::serial(module("oled-64x48"), Oled64x48).shows_border_and_mark();
    Rig::serial(module("oled-64x32"), Oled64x32).shows_border_and_mark();
}
