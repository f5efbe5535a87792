//! What is drawn is what the glass shows.

use dotglass_core::driver::{Chip, Link};
use dotglass_core::{Color, Display, Orientation, Panel};
use dotglass_sim::{Module, Traffic};
use embedded_graphics::prelude::*;

use crate::rig::blame::Blame;
use crate::rig::bus::AnyBus;
use crate::rig::reference::{Palette, Reference};
use crate::rig::stroke::{Dice, ENDLESS, Ink, Shape, area};
use crate::rig::subject::{Mode, modules, preset, small};
use crate::rig::wiring::Wiring;
use crate::rig::{Call, Rig};

#[test]
fn random_drawing_shows_in_every_orientation_and_mode() {
    for (seed, subject) in (0..).zip([modules(), small()].concat()) {
        let (mut rig, mut dice) = (Rig::usual(&subject), Dice::new(seed));
        rig.check();
        for orientation in Orientation::ALL {
            rig.board.doing = format!("{orientation:?}");
            rig.rotate(orientation);
            rig.scribble(&mut dice, 8);
            rig.show();
            if subject.mode != Mode::Bands {
                assert_eq!(rig.call(Call::Flush), Traffic::default());
            }
        }
    }
}

#[test]
fn a_border_and_a_fill_reach_every_edge_of_odd_glass_off_centre() {
    for subject in small() {
        let mut rig = Rig::usual(&subject);
        for (ink, orientation) in [u32::MAX, 0].into_iter().cycle().zip(Orientation::ALL) {
            rig.board.doing = format!("{orientation:?}");
            rig.rotate(orientation);
            rig.draw(Shape::Clear.inked(ink));
            rig.show();
            let Size { width, height } = rig.size();
            rig.draw(Shape::Solid(area(1, 1, width - 2, height - 2)).inked(!ink));
            rig.show();
        }
    }
}

#[test]
fn clearing_and_filling_give_every_level_of_gray() {
    for subject in small() {
        let mut rig = Rig::usual(&subject);
        for level in 0..16 {
            rig.draw(Shape::Clear.inked(level));
            rig.show();
            rig.draw(Shape::Solid(area(1, 3, 13, 11)).inked(!level));
            rig.show();
        }
    }
}

#[test]
fn a_flush_of_the_changes_shows_what_one_of_everything_does() {
    for (seed, subject) in (0..).zip(small()).filter(|(_, it)| it.has_frame()) {
        let (mut rig, mut dice) = (Rig::usual(&subject), Dice::new(seed));
        for orientation in Orientation::ALL {
            rig.rotate(orientation);
            for _ in 0..10 {
                rig.scribble(&mut dice, 1);
                rig.show();
            }
            rig.screen.invalidate();
            assert_ne!(rig.show().data_bytes, 0);
        }
    }
}

#[test]
fn new_colours_in_a_palette_show_at_the_next_flush() {
    let mut palettes = 0;
    for subject in small() {
        let Palette::Indexed(bits, _) = subject.palette else { continue };
        let mut rig = Rig::usual(&subject).painted();
        let before = rig.sim().picture();
        rig.recolor(Palette::Indexed(bits, 3));
        rig.show();
        assert!(rig.sim().picture() != before);
        palettes += 1;
    }
    assert_eq!(palettes, 2);
}

/// Draws in all orientations, each time on top of the last, and gives the name of the module.
fn check_preset<P: Panel>(name: &'static str, panel: P) -> &'static str
where
    Color<P>: Ink,
    AnyBus: Link<<P::Chip as Chip>::Protocol, Error = Blame>,
{
    let module = preset(name);
    let (sim, bus) = Wiring::usual(&module).connect(&module);
    let mut display = Display::builder(bus, panel).init(&mut sim.delay()).unwrap();
    // An ST7789 is known to work with the tables that it has after a reset.
    assert!(module.chip() == dotglass_sim::Chip::St7789 || !sim.is_lit_without_gamma(), "{name}");
    let mut reference = Reference::of(&sim);
    for (seed, orientation) in (0..).zip(Orientation::ALL) {
        display.set_rotation(orientation);
        reference.orientation = orientation;
        let size = reference.size();
        assert_eq!(display.size(), size, "{name}");
        // Noise along the top and down the left side, from corner to corner.
        for edge in [area(0, 0, size.width, 5), area(0, 0, 3, size.height)] {
            let stroke = Shape::Stream(edge, ENDLESS).inked(Dice::new(seed).roll());
            reference.draw_with(&mut display, &stroke);
        }
        display.flush().unwrap();
        sim.assert_shows(&reference.picture());
    }
    name
}

macro_rules! check_presets {
    ($($($module:ident)::+ { $($name:literal: $panel:ident,)+ })+) => {
        [$({
            use $($module)::+ as panels;
            vec![$(check_preset($name, panels::$panel)),+]
        }),+]
        .concat()
    };
}

#[test]
fn every_preset_shows_the_picture_in_every_orientation() {
    let checked = check_presets! {
        dotglass_ssd1848::panels {
            "htg9696a": Htg9696a,
        }
        dotglass_st7565r::panels {
            "htg12864": Htg12864,
            "dogm128": Dogm128,
            "dogl128": Dogl128,
            "dogm132": Dogm132,
            "nhd-c12864": NhdC12864,
            "nhd-c12832": NhdC12832,
            "erc12864-st7565": Erc12864St7565,
            "erc12864-st7567": Erc12864St7567,
            "jlx12864-st7567": Jlx12864St7567,
            "jlx12864-st7565": Jlx12864St7565,
            "lcd-128x64-st7567s": Lcd128x64St7567s,
            "mini12864": Mini12864,
        }
        dotglass_ssd1315::panels {
            "htm-oled096": HtmOled096,
            "oled-128x64": Oled128x64,
            "oled-128x32": Oled128x32,
            "oled-96x16": Oled96x16,
            "oled-72x40": Oled72x40,
            "oled-64x48": Oled64x48,
            "oled-64x32": Oled64x32,
            "oled-128x64-ssd1306b": Oled128x64Ssd1306b,
            "oled-128x64-ssd1309": Oled128x64Ssd1309,
        }
        dotglass_st7735::panels {
            "htm0144a01": Htm0144a01,
            "tft-128x128-ram160": Tft128x128Ram160,
            "tft-128x128-ram162": Tft128x128Ram162,
            "tft-128x160-red": Tft128x160Red,
            "tft-128x160-black": Tft128x160Black,
            "tft-128x160-green": Tft128x160Green,
            "tft-128x160-rgb": Tft128x160Rgb,
            "tft-80x160": Tft80x160,
            "tft-80x160-inverted": Tft80x160Inverted,
        }
        dotglass_st7789::panels {
            "tft-240x240": Tft240x240,
            "tft-240x320": Tft240x320,
            "tft-135x240": Tft135x240,
            "tft-170x320": Tft170x320,
            "tft-172x320": Tft172x320,
            "tft-240x280": Tft240x280,
        }
        dotglass_t6963c::panels::fs_low {
            "nhd-24064wg": Nhd24064wg,
            "lcd-128x64": Lcd128x64,
            "lcd-128x128": Lcd128x128,
            "lcd-160x80": Lcd160x80,
            "lcd-160x128": Lcd160x128,
            "lcd-240x128": Lcd240x128,
        }
        dotglass_t6963c::panels::fs_high {
            "nhd-24064wg-fs6": Nhd24064wg,
        }
        dotglass_ssd1325::panels {
            "nhd-27-12864": Nhd2712864,
            "grove-96x96": Grove96x96,
            "oled-128x128": Oled128x128,
        }
        dotglass_sh1106::panels {
            "oled-128x64-sh1106": Oled128x64,
        }
    };
    let known: Vec<_> = Module::all().map(|module| module.name()).collect();
    assert_eq!(checked, known);
}
