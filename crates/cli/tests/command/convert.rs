use std::{fs, path::Path, process::Command};

use dotglass_core::bus::{I8080, Spi4};
use dotglass_core::{Bitmap, Display, text::Font};
use dotglass_sim::{Line, Sim};
use embedded_graphics::prelude::*;
use image::{ImageFormat, Rgba, RgbaImage};

use crate::support::{Folder, encode, png, speckles};

const BDF: &str = include_str!("../../../convert/tests/convert/sample.bdf");

/// Of a size that fills no whole cell, in many colours, and partly transparent.
fn logo() -> Vec<u8> {
    let color =
        |x: u32, y: u32| Rgba([x * 6, y * 11, 255 - x * 5, (x * y).min(255)].map(|it| it as u8));
    encode(RgbaImage::from_fn(37, 21, color), ImageFormat::Png)
}

#[test]
fn a_blit_of_the_bytes_looks_as_show_makes_the_image_look() {
    let spi = |sim: &Sim| Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
    let parallel = |sim: &Sim| {
        let bus = I8080::new(sim.port(), sim.pin(Line::Dc), sim.pin(Line::Wr), sim.delay());
        bus.cs(sim.pin(Line::Cs)).rd(sim.pin(Line::Rd))
    };
    let folder = Folder::new();
    macro_rules! check {
        ($name:literal, $panel:expr, $bus:expr) => {
            for dither in ["", "--dither"] {
                let options = format!("--panel {} {dither}", $name);
                folder.show(&logo(), &options);
                folder.run(&format!("convert input --out logo.bin {options}"));
                let bytes = folder.read("logo.bin");

                let module = dotglass_sim::Module::named($name).unwrap();
                let sim = Sim::new(module.clone(), module.interfaces()[0]).unwrap();
                let builder = Display::builder($bus(&sim), $panel).reset_pin(sim.pin(Line::Reset));
                let mut display = builder.init(&mut sim.delay()).unwrap();
                let centred = Point::zero() + (display.size() - Size::new(37, 21)) / 2;
                display.blit(&Bitmap::new(&bytes, 37, 21).unwrap(), centred);
                display.flush().unwrap();
                assert!(sim.picture().to_png().unwrap() == folder.read("out.png"), "{options}");
            }
        };
    }
    check!("oled-128x64", dotglass_ssd1315::panels::Oled128x64, spi);
    check!("htg12864", dotglass_st7565r::panels::Htg12864, spi);
    check!("htg9696a", dotglass_ssd1848::panels::Htg9696a, spi);
    check!("grove-96x96", dotglass_ssd1325::panels::Grove96x96, spi);
    check!("tft-80x160", dotglass_st7735::panels::Tft80x160, spi);
    check!("nhd-24064wg", dotglass_t6963c::panels::fs_low::Nhd24064wg, parallel);
    check!("nhd-24064wg-fs6", dotglass_t6963c::panels::fs_high::Nhd24064wg, parallel);
}

/// Also proves the crates and types that `panels` lists.
#[test]
fn generated_source_compiles_with_one_driver_and_no_warning() {
    let (folder, crates) = (Folder::new(), Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
    folder.write("logo", logo());
    folder.write("font", BDF);
    for (nth, row) in folder.run("panels").lines().skip(1).enumerate() {
        let [panel, _, _, _, driver, path] = Vec::from_iter(row.split_whitespace())[..] else {
            panic!("{row}")
        };
        let (chip, used) = (driver.trim_start_matches("dotglass-"), driver.replace('-', "_"));
        let root = format!("{chip}/src/lib.rs");
        if !folder.path(chip).exists() {
            fs::create_dir_all(folder.path(&format!("{chip}/src"))).unwrap();
            let package = format!("[package]\nname = 'uses-{chip}'\nedition = '2024'");
            let dependency = format!("{driver}.path = '{}'", crates.join(chip).display());
            folder.write(
                &format!("{chip}/Cargo.toml"),
                format!("{package}\n[dependencies]\n{dependency}"),
            );
            folder.run(&format!("convert font --out {chip}/src/4x5.rs"));
            let font = format!("pub static FONT: {used}::text::Font = {used}::font!(FONT_4X5);");
            folder.write(
                &root,
                format!("#![no_std]\n#![deny(warnings)]\ninclude!(\"4x5.rs\");\n{font}\n"),
            );
        }
        folder.run(&format!("convert logo --panel {panel} --out {chip}/src/logo_{nth}.rs"));
        let kind = format!("{used}::Bitmap<<{used}::{path} as {used}::Panel>::Format>");
        let usage = format!("mod logo_{nth};\nconst _: {kind} = logo_{nth}::LOGO_{nth};\n");
        folder.write(&root, [folder.read(&root), usage.into()].concat());
    }
    folder.write("Cargo.toml", "[workspace]\nresolver = '3'\nmembers = ['s*', 't*']");
    fs::copy(crates.join("../Cargo.lock"), folder.path("Cargo.lock")).unwrap();
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("generated");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["check", "--offline", "--workspace", "--target-dir"]).arg(target);
    let output = cargo.current_dir(folder.path("")).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn the_source_holds_the_same_bytes() {
    let folder = Folder::new();
    for (input, options) in [(logo(), "--panel htg9696a"), (BDF.into(), "")] {
        folder.write("input", input);
        folder.run(&format!("convert input --out a.bin {options}"));
        folder.run(&format!("convert input --out a.rs {options}"));
        let source = String::from_utf8(folder.read("a.rs")).unwrap();
        let bytes =
            source.split("0x").skip(1).map(|rest| u8::from_str_radix(&rest[..2], 16).unwrap());
        assert_eq!(Vec::from_iter(bytes), folder.read("a.bin"));
    }
}

#[test]
fn a_font_keeps_the_characters_chosen_and_names_those_it_lacks() {
    let folder = Folder::new();
    folder.write("font", BDF);
    for (options, kept, remark) in [
        ("", " LjÍ", "4 characters in"),
        ("--chars jÍ€", "jÍ", "lacks 1 of those chosen: \"€\""),
        ("--chars K-M --chars U+00CD", "LÍ", "lacks 2 of those chosen: \"KM\""),
        ("--chars U+20-U+7E", " Lj", "lacks 92 of those chosen"),
        ("--chars -L", "L", "\"-\""),
        ("--chars L.-/", "L", "\"-./\""),
    ] {
        let said = folder.run(&format!("convert font --out a.font {options}"));
        assert!(said.contains(remark), "{options}: {said}");
        let bytes = folder.read("a.font");
        let font = Font::new(&bytes).unwrap();
        assert_eq!(String::from_iter(('\0'..'ÿ').filter(|&it| font.contains(it))), kept);
    }
    // The replacement's glyph, and the number of glyphs: `j` is the second of two.
    folder.run("convert font --out a.font --chars Lj --replacement j");
    assert_eq!([14, 18].map(|place| folder.read("a.font")[place]), [1, 2]);
}

#[test]
fn a_failure_gives_its_cause_and_spares_the_old_output() {
    let (folder, image) = (Folder::new(), png(&speckles(40, 40)));
    folder.write("cut.png", &image[..image.len() / 2]);
    folder.write("logo", image);
    folder.write("font", BDF);
    folder.write("bad.bdf", BDF.replace("E0", "EX"));
    folder.write("text", "Hello");
    for (arguments, cause) in [
        ("cut.png --panel htg12864", "cut.png: cannot read this PNG"),
        ("text", "text: this is not a PNG, BMP, GIF or JPEG image, or a BDF font"),
        ("bad.bdf", "bad.bdf: line 38: expected 3 dots"),
        ("logo", "needs --panel"),
        ("logo --panel htg12864 --chars a", "are for a font"),
        ("font --dither", "is for an image"),
        ("font --chars xyz", "none of those chosen"),
        ("font --chars z-a", "runs backwards"),
        ("font --chars U+D800", "U+D800 is no character"),
        ("font --replacement x", "no 'x' (U+0078)"),
        ("font --replacement Lj", "give one character"),
    ] {
        folder.refuses(&format!("convert {arguments} --out out.png"), &[cause]);
    }
}

#[test]
fn a_misleading_extension_and_an_image_too_large_are_pointed_out() {
    let folder = Folder::new();
    folder.write("logo", png(&speckles(200, 8)));
    let output = folder.command("convert logo --panel htg12864 --out a.png").output().unwrap();
    let [said, notes] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    assert!(said.contains("200 bytes for bitmap!(MonoPages, 200, 8,"), "{said}");
    assert!(said.contains("larger than the 128x64 display"), "{said}");
    assert!(notes.contains("a.png holds the bare bytes of a bitmap"), "{notes}");
}

#[test]
fn an_image_that_vanishes_into_the_blank_glass_is_pointed_out() {
    let folder = Folder::new();
    for (ink, panel, vanishes) in [
        (0, "oled-128x64", true),
        (0, "tft-80x160", true),
        (0, "htg9696a", false),
        (255, "oled-128x64", false),
        (255, "htg9696a", true),
    ] {
        let mut icon = RgbaImage::new(5, 3);
        icon[(4, 2)] = Rgba([ink, ink, ink, 255]);
        folder.write("icon", encode(icon, ImageFormat::Png));
        let said = folder.run(&format!("convert icon --panel {panel} --out icon.rs"));
        assert_eq!(said.contains("every dot has the same colour"), vanishes, "{panel}: {said}");
    }
}
