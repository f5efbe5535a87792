//! Each preset on the module of its name.

use dotglass_rig::{mono::Rig, wiring::module};
use dotglass_sim::Chip;
use dotglass_st7565r::panels::*;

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
}

#[test]
fn the_htg12864_works_whichever_chip_it_carries() {
    Rig::serial(module("htg12864").with_chip(Chip::St7567), Htg12864).shows_border_and_mark();
}
