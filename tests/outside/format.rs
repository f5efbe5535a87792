//! A pixel format that dotglass lacks, on one of its drivers: four grays in the nibbles of an SSD1327.

use dotglass_sim::{Interface, Sim};
use dotglass_ssd1325::{
    Ssd1327,
    driver::Shows,
    format::{Format, Packing},
    panel,
    panels::Grove96x96,
    ssd1327::Config,
};
use embedded_graphics::{pixelcolor::Gray2, prelude::*};

use crate::scene::{assert_every_orientation, expected, spi};

enum FourGrays {}

impl Format for FourGrays {
    type Color = Gray2;
    type Cell = u8;
    const BITS: u32 = 4;
    const PACKING: Packing = Packing::LeftHigh(2);

    fn encode(color: Gray2) -> u32 {
        u32::from(color.luma()) * 5
    }

    fn decode(bits: u32) -> Gray2 {
        Gray2::new((bits / 5) as u8)
    }
}

impl Shows<FourGrays> for Config {}

panel! {
    struct Coarse: Config, FourGrays { glass: Grove96x96::GLASS, config: Grove96x96::CONFIG }
}

#[test]
fn pixels_and_fills_show_in_its_colors() {
    let sim = Sim::named("grove-96x96", Interface::Spi4).unwrap();
    let mut display = Ssd1327::builder(spi(&sim), Coarse).init(&mut sim.delay()).unwrap();
    assert_every_orientation(&sim, &mut display, |_, at| {
        Gray2::new((at.x + at.y / 3 + at.x * at.y / 50) as u8 % 4)
    });

    let Ok(()) = display.clear(Gray2::new(2));
    display.flush().unwrap();
    sim.assert_shows(&expected(&sim, display.orientation(), |_, _| Gray2::new(2)));
}
