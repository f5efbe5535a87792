//! The mipidsi crate.

use dotglass_sim::{Interface, Line, Sim};
use embedded_graphics::pixelcolor::Rgb565;
use mipidsi::interface::{ParallelInterface, SpiInterface};
use mipidsi::models::{ST7735s, ST7789};
use mipidsi::options::{ColorInversion, ColorOrder, Orientation, Rotation};

use crate::support::*;

/// mipidsi's upright is MADCTL 00, half a turn from the ST7735 modules'.
const TURNED: [Rotation; 4] = [Rotation::Deg180, Rotation::Deg270, Rotation::Deg0, Rotation::Deg90];
const UPRIGHT: [Rotation; 4] =
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];

fn check_mipidsi(
    sim: &Sim,
    bus: impl mipidsi::interface::Interface<Word = u8>,
    (model, order, rotations): (
        impl mipidsi::models::Model<ColorFormat = Rgb565>,
        ColorOrder,
        [Rotation; 4],
    ),
    (x, y): (u16, u16),
    inversion: ColorInversion,
) {
    let module = sim.module();
    let mut display = mipidsi::Builder::new(model, bus)
        .reset_pin(sim.pin(Line::Reset))
        .display_size(module.width() as u16, module.height() as u16)
        .display_offset(x, y)
        .color_order(order)
        .invert_colors(inversion)
        .init(&mut sim.delay())
        .unwrap();
    for (turns, rotation) in rotations.into_iter().enumerate() {
        display.set_orientation(Orientation::new().rotate(rotation)).unwrap();
        scene(&mut display, COLOURS);
        assert_drawn(sim, &expected(&module, turns, COLOURS));
    }
}

#[test]
fn mipidsi_draws_over_spi() {
    for (name, offset, inversion) in [
        ("tft-128x128-ram162", (2, 1), ColorInversion::Normal),
        ("tft-128x160-green", (2, 1), ColorInversion::Normal),
        ("tft-80x160-inverted", (26, 1), ColorInversion::Inverted),
    ] {
        let (sim, mut buffer) = (power_up(name, Interface::Spi4), [0; 512]);
        let bus = SpiInterface::new(sim.spi_device(), sim.pin(Line::Dc), &mut buffer);
        check_mipidsi(&sim, bus, (ST7735s, ColorOrder::Bgr, TURNED), offset, inversion);
    }
}

#[test]
fn mipidsi_draws_over_8080() {
    let sim = power_up("tft-128x160-green", Interface::I8080);
    let data = mipidsi::interface::Generic8BitBus::new(sim.data_pins().into());
    let bus = ParallelInterface::new(data, slow(&sim, Line::Dc), slow(&sim, Line::Wr));
    check_mipidsi(&sim, bus, (ST7735s, ColorOrder::Bgr, TURNED), (2, 1), ColorInversion::Normal);
}

#[test]
fn mipidsi_draws_on_the_st7789_at_its_fastest_clock() {
    for (name, offset) in [("tft-240x240", (0, 0)), ("tft-135x240", (52, 40))] {
        let (sim, mut buffer) = (power_up(name, Interface::Spi4), [0; 512]);
        sim.set_spi_clock(62_500_000);
        let bus = SpiInterface::new(sim.spi_device(), sim.pin(Line::Dc), &mut buffer);
        let model = (ST7789, ColorOrder::Rgb, UPRIGHT);
        check_mipidsi(&sim, bus, model, offset, ColorInversion::Inverted);
    }
}
