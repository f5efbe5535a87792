//! The st7565 crate.

use display_interface::WriteOnlyDataCommand;
use dotglass_sim::{Interface, Line, Sim};
use embedded_graphics::pixelcolor::BinaryColor;
use st7565::displays::DOGM132W5;
use st7565::types::{BoosterRatio, PowerControlMode};
use st7565::{DisplaySpecs, GraphicsPageBuffer, ST7565};

use crate::support::*;

fn check_st7565<const WIDTH: usize, const HEIGHT: usize, const PAGES: usize>(
    sim: &Sim,
    bus: impl WriteOnlyDataCommand,
    specs: impl DisplaySpecs<WIDTH, HEIGHT, PAGES>,
    turns: usize,
) {
    let mut buffer = GraphicsPageBuffer::new();
    let mut display = ST7565::new(bus, specs).into_graphics_mode(&mut buffer);
    display.reset(&mut sim.pin(Line::Reset), &mut sim.delay()).unwrap();
    scene(&mut display, MONO);
    display.flush().unwrap();
    display.set_display_on(true).unwrap();
    // A dot that is on is dark.
    assert_drawn(sim, &expected(&sim.module(), turns, MONO.map(BinaryColor::invert)));
}

#[test]
fn st7565_draws_over_spi_and_8080() {
    let sim = power_up("dogm132", Interface::Spi4);
    check_st7565(&sim, spi4(&sim), DOGM132W5, 0);
    let sim = power_up("dogm132", Interface::I8080);
    check_st7565(&sim, i8080(&sim), DOGM132W5, 0);
}

/// The HTG12864-20C, which st7565 has no preset for.
struct Htg12864<const UPSIDE_DOWN: bool>;

impl<const UPSIDE_DOWN: bool> DisplaySpecs<128, 64, 8> for Htg12864<UPSIDE_DOWN> {
    const FLIP_ROWS: bool = !UPSIDE_DOWN;
    const FLIP_COLUMNS: bool = UPSIDE_DOWN;
    const COLUMN_OFFSET: u8 = if UPSIDE_DOWN { 4 } else { 0 };
    const INVERTED: bool = false;
    const BIAS_MODE_1: bool = false;
    const POWER_CONTROL: PowerControlMode = DOGM132W5::POWER_CONTROL;
    const VOLTAGE_REGULATOR_RESISTOR_RATIO: u8 = 5;
    const ELECTRONIC_VOLUME: u8 = 0x22;
    const BOOSTER_RATIO: BoosterRatio = BoosterRatio::StepUp2x3x4x;
}

#[test]
fn st7565_draws_upright_and_upside_down() {
    let sim = power_up("htg12864", Interface::Spi4);
    check_st7565(&sim, spi4(&sim), Htg12864::<false>, 0);
    check_st7565(&sim, spi4(&sim), Htg12864::<true>, 2);
}
