use dotglass_core::Display;
use dotglass_core::bus::{Address, I2c};
use dotglass_sim::{Chip, Interface, Line, Module, Sim};
use dotglass_ssd1315::panels::HtmOled096;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use image::{ImageFormat, Rgb, RgbImage, Rgba, RgbaImage, imageops};

use crate::support::{Folder, encode, grays, png, scattered, speckles};

/// A picture in all the shades that `module` has, and no others.
fn representable(module: &Module) -> RgbImage {
    let (width, height) = (module.width(), module.height());
    match module.chip().family() {
        Chip::St7735 => RgbImage::from_fn(width, height, |x, y| {
            Rgb([(x, 32), (x + 200, 64), (x + 400, 32)].map(|(x, count)| scattered(x, y, count)))
        }),
        Chip::Ssd1325 => grays(width, height, |x, y| scattered(x, y, 16)),
        Chip::Ssd1848 => grays(width, height, |x, y| scattered(x, y, 4)),
        _ => speckles(width, height),
    }
}

#[test]
fn a_representable_picture_is_unchanged_on_every_bus_and_in_its_replay() {
    let folder = Folder::new();
    for module in Module::all() {
        let (panel, picture) = (module.name(), representable(&module));
        let file = png(&picture);
        for bus in module.interfaces() {
            let options = format!("--panel {panel} --bus {bus} --trace trace");
            let (glass, said) = folder.show(&file, &options);
            assert!(glass == picture, "{options}");
            let replay = format!("replay trace --panel {panel} --out again.png --strict");
            assert_eq!(said + &folder.run(&replay), "", "{options}");
            assert!(folder.read("again.png") == folder.read("out.png"), "{options}");
        }
    }
}

#[test]
fn the_bus_is_the_panels_first_unless_another_is_named() {
    let folder = Folder::new();
    // The waits of a trace include the time that its bytes took on the bus.
    let [default, spi4, i2c] = ["", "--bus spi4", "--bus I2C"].map(|bus| {
        let options = format!("--panel htm-oled096 --trace trace {bus}");
        folder.show(&png(&speckles(128, 64)), &options);
        folder.read("trace")
    });
    assert!(default == spi4 && default != i2c);
}

#[test]
fn rotation_turns_the_picture_clockwise_on_the_upright_module() {
    let (tall, wide) = (speckles(64, 128), speckles(128, 64));
    for (degrees, picture, expected) in [
        (90, &tall, imageops::rotate90(&tall)),
        (180, &wide, imageops::rotate180(&wide)),
        (270, &tall, imageops::rotate270(&tall)),
    ] {
        let options = format!("--panel htg12864 --rotation {degrees}");
        let (glass, said) = Folder::new().show(&png(picture), &options);
        assert!(glass == expected && said.is_empty(), "{degrees}: {said}");
    }
}

#[test]
fn transparency_shows_the_blank_glass() {
    for (panel, ink, expected) in
        [("htg9696a", 0, [255, 170, 85, 0]), ("grove-96x96", 255, [0, 85, 170, 255])]
    {
        let picture = RgbaImage::from_fn(96, 96, |x, _| Rgba([ink, ink, ink, x as u8 % 4 * 85]));
        let file = encode(picture, ImageFormat::Png);
        let (glass, _) = Folder::new().show(&file, &format!("--panel {panel}"));
        assert!(glass == grays(96, 96, |x, _| expected[x as usize % 4]), "{panel}");
    }
}

#[test]
fn a_missing_shade_goes_to_the_nearest() {
    let nearest = [(42, 0), (43, 85), (127, 85), (128, 170), (212, 170), (213, 255)];
    let picture = grays(96, 96, |x, _| nearest[x as usize % 6].0);
    let (glass, _) = Folder::new().show(&png(&picture), "--panel htg9696a");
    assert!(glass == grays(96, 96, |x, _| nearest[x as usize % 6].1));
}

#[test]
fn dithering_keeps_the_brightness_and_leaves_exact_shades_alone() {
    // Pure red has 30% of the brightness of white.
    let red_then_white = |x, _| Rgb(if x < 64 { [255, 0, 0] } else { [255; 3] });
    let picture = RgbImage::from_fn(128, 64, red_then_white);
    let (glass, _) = Folder::new().show(&png(&picture), "--panel htg12864 --dither");
    let light_share = |left| {
        let half = imageops::crop_imm(&glass, left, 0, 64, 64).to_image();
        half.pixels().filter(|pixel| pixel.0 == [255; 3]).count() as f32 / 4096.0
    };
    assert!((light_share(0) - 0.3).abs() < 0.01, "{}", light_share(0));
    assert_eq!(light_share(64), 1.0);
}

#[test]
fn a_picture_of_another_size_is_fitted_and_the_command_says_how() {
    for ((width, height), (across, down), words) in [
        ((20, 10), (54..74, 27..37), "centred at its own size"),
        ((512, 256), (0..128, 0..64), "scaled down to 128x64"),
        ((640, 640), (32..96, 0..64), "scaled down to 64x64 and centred"),
        ((4000, 1), (0..128, 31..32), "scaled down to 128x1"),
        ((64, 128), (48..80, 0..64), "--rotation"),
    ] {
        let black = png(&RgbImage::new(width, height));
        let (glass, said) = Folder::new().show(&black, "--panel htg12864");
        let inside = |x, y| across.contains(&x) && down.contains(&y);
        let expected = grays(128, 64, |x, y| if inside(x, y) { 0 } else { 255 });
        assert!(glass == expected, "{said}");
        assert!(said.contains(&format!("{width}x{height}")) && said.contains(words), "{said}");
    }
}

#[test]
fn the_traffic_is_that_of_a_driver_on_the_same_bus() {
    // On I2C the last column is cheaper to send than a write for each page. On SPI it is not.
    let (folder, picture) = (Folder::new(), grays(128, 64, |x, _| if x < 127 { 255 } else { 0 }));
    folder.show(&png(&picture), "--panel htm-oled096 --bus i2c --trace trace");

    let sim = Sim::new(Module::named("htm-oled096").unwrap(), Interface::I2c).unwrap();
    let builder = Display::builder(I2c::new(sim.i2c(), Address::Primary), HtmOled096);
    let mut display = builder.reset_pin(sim.pin(Line::Reset)).init(&mut sim.delay()).unwrap();
    let colors = picture.pixels().map(|pixel| BinaryColor::from(pixel[0] > 0));
    display.fill_contiguous(&display.bounding_box(), colors).unwrap();
    display.flush().unwrap();
    assert_eq!(String::from_utf8(folder.read("trace")).unwrap(), sim.trace().to_string());
}
