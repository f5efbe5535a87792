//! The ssd1306 crate.

use display_interface::WriteOnlyDataCommand;
use dotglass_sim::{Interface, Line, Rule, Sim, block_on};
use embedded_hal::delay::DelayNs;
use embedded_hal_bus::spi::ExclusiveDevice;
use ssd1306::prelude::*;
use ssd1306::{I2CDisplayInterface, Ssd1306, Ssd1306Async};

use crate::support::*;

const OLED_ROTATIONS: [DisplayRotation; 4] = [
    DisplayRotation::Rotate0,
    DisplayRotation::Rotate90,
    DisplayRotation::Rotate180,
    DisplayRotation::Rotate270,
];

fn check_ssd1306(sim: &Sim, bus: impl WriteOnlyDataCommand, size: impl DisplaySize) {
    let mut display = Ssd1306::new(bus, size, OLED_ROTATIONS[0]).into_buffered_graphics_mode();
    display.reset(&mut sim.pin(Line::Reset), &mut sim.delay()).unwrap();
    sim.delay().delay_us(3);
    display.init().unwrap();
    for (turns, rotation) in OLED_ROTATIONS.into_iter().enumerate() {
        display.set_rotation(rotation).unwrap();
        scene(&mut display, MONO);
        display.flush().unwrap();
        assert_drawn(sim, &expected(&sim.module(), turns, MONO));
    }
}

#[test]
fn ssd1306_draws_over_spi_i2c_and_8080() {
    let sim = power_up("oled-128x64", Interface::Spi4);
    check_ssd1306(&sim, spi4(&sim), DisplaySize128x64);
    let sim = power_up("oled-128x64", Interface::I2c);
    sim.set_sa0(true);
    check_ssd1306(&sim, I2CDisplayInterface::new_alternate_address(sim.i2c()), DisplaySize128x64);
    let sim = power_up("oled-128x64", Interface::I8080);
    check_ssd1306(&sim, i8080(&sim), DisplaySize128x64);
}

#[test]
fn ssd1306_draws_on_smaller_glass() {
    fn check(name: &str, size: impl DisplaySize) {
        let sim = power_up(name, Interface::I2c);
        check_ssd1306(&sim, I2CDisplayInterface::new(sim.i2c()), size);
    }
    check("oled-128x32", DisplaySize128x32);
    check("oled-96x16", DisplaySize96x16);
    check("oled-72x40", DisplaySize72x40);
    check("oled-64x48", DisplaySize64x48);
}

#[test]
fn ssd1306_draws_async_through_embedded_hal_bus() {
    let sim = power_up("oled-128x64", Interface::Spi4);
    let spi = ExclusiveDevice::new(sim.spi_bus(), sim.pin(Line::Cs), sim.delay()).unwrap();
    let bus = SPIInterface::new(spi, sim.pin(Line::Dc));
    let mut display =
        Ssd1306Async::new(bus, DisplaySize128x64, OLED_ROTATIONS[0]).into_buffered_graphics_mode();
    block_on(display.init()).unwrap();
    scene(&mut display, MONO);
    block_on(display.flush()).unwrap();
    assert_drawn(&sim, &expected(&sim.module(), 0, MONO));
}

#[test]
fn ssd1306_draws_on_its_successors_with_only_its_vcomh_level_out_of_range() {
    for name in ["htm-oled096", "oled-128x64-ssd1306b"] {
        let sim = power_up(name, Interface::Spi4);
        let mut display = Ssd1306::new(spi4(&sim), DisplaySize128x64, OLED_ROTATIONS[0])
            .into_buffered_graphics_mode();
        display.init().unwrap();
        let rules: Vec<_> = sim.take_violations().iter().map(|v| v.rule).collect();
        assert_eq!(rules, [Rule::OutOfRange]);
        scene(&mut display, MONO);
        display.flush().unwrap();
        sim.assert_shows(&expected(&sim.module(), 0, MONO));
    }
}
