//! Pictures, canvases and the names of modules.

use std::path::Path;

use dotglass_sim::{Chip, Interface, Module, Picture};
use embedded_graphics::pixelcolor::{BinaryColor, Gray2};
use embedded_graphics::prelude::*;

use crate::bench::{DARK, LIGHT, module};

#[test]
fn a_picture_survives_a_png_file() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("round-trip.png");
    let picture = Picture::from_fn(7, 5, |x, y| [x as u8, y as u8, 200]);
    picture.save(&path).unwrap();
    assert_eq!(Picture::load(&path).unwrap(), picture);
    assert!(Picture::load(concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml")).is_err());
}

#[test]
fn a_difference_is_counted_bounded_and_mapped() {
    let expected = Picture::from_fn(20, 10, |x, _| if x < 6 { DARK } else { LIGHT });
    let actual = Picture::from_fn(20, 10, |x, y| match (x, y) {
        (5, 3) => LIGHT,
        (7, 4) => DARK,
        _ => expected.pixel(x, y),
    });
    let message = actual.difference(&expected).unwrap();
    for part in ["2 of 200 pixels", "(5, 3) to (7, 4)", "3 ..L::::\n   4 ...:D::"] {
        assert!(message.contains(part), "{message}");
    }
    assert_eq!(expected.difference(&expected), None);
}

#[test]
#[should_panic(expected = "the picture is 128x64, but 96x96 was expected")]
fn pictures_of_different_sizes_fail_the_assertion() {
    module("htg12864").blank().assert_eq(&module("htg9696a").blank());
}

#[test]
fn on_is_lit_on_an_oled_and_dark_on_an_lcd() {
    for (name, on, off) in [("htm-oled096", LIGHT, DARK), ("htg12864", DARK, LIGHT)] {
        let mut canvas = module(name).canvas();
        let points = [(1, 0), (-1, 1), (128, 0), (0, i32::MAX)];
        let Ok(()) = canvas.draw_iter(points.map(|point| Pixel(point.into(), BinaryColor::On)));
        canvas
            .picture()
            .assert_eq(&Picture::from_fn(128, 64, |x, y| if (x, y) == (1, 0) { on } else { off }));
    }
}

#[test]
fn grays_mean_the_same_on_an_lcd() {
    let mut canvas = module("htg9696a").canvas();
    let Ok(()) = canvas.clear(Gray2::new(1));
    assert_eq!(canvas.into_picture().pixel(95, 95), [85; 3]);
}

#[test]
fn a_rendering_is_enlarged_framed_and_tinted() {
    let picture = Picture::from_fn(2, 1, |x, _| if x == 0 { DARK } else { LIGHT });
    let rendering = module("nhd-24064wg").render(&picture, 4);
    assert_eq!((rendering.width(), rendering.height()), (72, 68));
    let ([_, dark, _], [red, green, blue]) = (rendering.pixel(32, 32), rendering.pixel(38, 32));
    assert!(dark < green / 2 && green > red && red > blue);
}

#[test]
fn unknown_names_get_the_known_ones() {
    let message = Module::named("htg").unwrap_err().to_string();
    assert!(Module::all().all(|module| message.contains(module.name())), "{message}");
    assert!(
        "spi".parse::<Interface>().unwrap_err().to_string().contains("spi4, spi3, i2c, 8080, 6800")
    );
    assert_eq!("6800".parse(), Ok(Interface::M6800));
    assert_eq!(Chip::St7735s.family().to_string(), "st7735");
}
