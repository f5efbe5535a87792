//! Draws a BMP file on a 12-bit panel. tinybmp converts its colours to `Rgb444`.

use std::error::Error;

use dotglass_sim::{Interface, Line, Picture, Sim};
use dotglass_st7735::{St7735, bus::Spi4, format::Rgb444, panels::rgb444::Htm0144a01};
use embedded_graphics::{image::Image, prelude::*};
use tinybmp::Bmp;

/// Two pixels in 24 bits, as `include_bytes!` would give them.
const FILE: &[u8] = b"BM\x3e\0\0\0\0\0\0\0\x36\0\0\0\
    \x28\0\0\0\x02\0\0\0\x01\0\0\0\x01\0\x18\0\0\0\0\0\x08\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
    \x00\x8a\xff\xcc\x64\x33\0\0";

#[test]
fn a_bmp_shows_in_the_nearest_12_bit_colours() -> Result<(), Box<dyn Error>> {
    let sim = Sim::named("htm0144a01", Interface::Spi4)?;
    let bus = Spi4::new(sim.spi_device(), sim.pin(Line::Dc));
    let mut display = St7735::builder(bus, Htm0144a01).init(&mut sim.delay())?;

    let bmp = Bmp::<Rgb444>::from_slice(FILE).map_err(|error| format!("{error:?}"))?;
    Image::new(&bmp, Point::new(5, 7)).draw(&mut display)?;
    display.flush()?;

    // The file has FF8A00 and 3364CC.
    sim.assert_shows(&Picture::from_fn(128, 128, |x, y| match (x, y) {
        (5, 7) => [0xff, 0x88, 0x00],
        (6, 7) => [0x33, 0x66, 0xcc],
        _ => [0; 3],
    }));
    Ok(())
}
