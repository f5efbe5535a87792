//! The preset on the module of its name, over each bus.

use core::fmt::Debug;

use dotglass_rig::wiring::{bit_banged_3, m6800, parallel, serial};
use dotglass_sh1106::{
    Sh1106, TestCard,
    bus::{Address, Bus, I2c, Spi3},
    panels::Oled128x64,
};
use dotglass_sim::{Interface, Sim};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use crate::features::NAME;

fn assert_upright<B: Bus<Error: Debug>>(interface: Interface, wire: impl FnOnce(&Sim) -> B) {
    let sim = Sim::named(NAME, interface).unwrap();
    let mut display = Sh1106::builder(wire(&sim), Oled128x64).init(&mut sim.delay()).unwrap();
    let Ok(()) = TestCard::new().draw(&mut display);
    display.flush().unwrap();
    let mut expected = sim.module().canvas();
    let Ok(()) = TestCard::<BinaryColor>::new().draw(&mut expected);
    sim.assert_shows(expected.picture());
}

#[test]
fn the_preset_fills_its_glass_upright_on_every_bus() {
    assert_upright(Interface::Spi4, serial);
    assert_upright(Interface::Spi3, |sim| Spi3::new(sim.spi_device()));
    assert_upright(Interface::I2c, |sim| I2c::new(sim.i2c(), Address::Primary));
    assert_upright(Interface::I8080, parallel);
    assert_upright(Interface::M6800, m6800);
    assert_upright(Interface::Spi3, bit_banged_3);
}
