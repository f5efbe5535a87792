//! Each preset on the simulator's module of its name.

use dotglass_rig::wiring::{m6800, serial, write_only};
use dotglass_sim::{Interface, Sim};
use dotglass_ssd1325::{
    Direction, Display, DisplayOffset, Glass,
    bus::{Address, Bus, I2c, Spi3},
    format::Gray4Rows,
    panel,
    panels::{Grove96x96, Nhd2712864, Oled128x128},
    ssd1325, ssd1327,
};
use embedded_graphics::{
    pixelcolor::Gray4,
    prelude::*,
    primitives::{PrimitiveStyle, Triangle},
};

use crate::rig::{Gray, Preset, module};

fn border_and_mark<T: DrawTarget<Color = Gray4, Error = core::convert::Infallible>>(
    target: &mut T,
) {
    let border = PrimitiveStyle::with_stroke(Gray4::WHITE, 1);
    let Ok(()) = target.bounding_box().into_styled(border).draw(target);
    let mark = Triangle::new(Point::new(3, 4), Point::new(40, 9), Point::new(8, 25));
    let Ok(()) = mark.into_styled(PrimitiveStyle::with_fill(Gray4::new(6))).draw(target);
}

fn assert_upright<P: Gray>(sim: &Sim, bus: impl Bus<Error: core::fmt::Debug>, panel: P) {
    let mut display = Display::builder(bus, panel).init(&mut sim.delay()).unwrap();
    border_and_mark(&mut display);
    display.flush().unwrap();
    let mut expected = sim.module().canvas();
    border_and_mark(&mut expected);
    sim.assert_shows(expected.picture());
}

fn assert_upright_on_the_buses_of_both_chips<P: Preset>() {
    let sim = module::<P>();
    assert_upright(&sim, serial(&sim), P::default());
    let sim = Sim::named(P::NAME, Interface::I8080).unwrap();
    assert_upright(&sim, write_only(&sim), P::default());
    let sim = Sim::named(P::NAME, Interface::M6800).unwrap();
    assert_upright(&sim, m6800(&sim), P::default());
}

#[test]
fn every_preset_is_upright() {
    assert_upright_on_the_buses_of_both_chips::<Nhd2712864>();
    assert_upright_on_the_buses_of_both_chips::<Grove96x96>();
    assert_upright_on_the_buses_of_both_chips::<Oled128x128>();
}

#[test]
fn the_ssd1327_takes_i2c_and_three_serial() {
    let sim = Sim::named(Grove96x96::NAME, Interface::I2c).unwrap();
    assert_upright(&sim, I2c::new(sim.i2c(), Address::Primary), Grove96x96);
    let sim = Sim::named(Oled128x128::NAME, Interface::Spi3).unwrap();
    assert_upright(&sim, Spi3::new(sim.spi_device()), Oled128x128);
}

// The chips turn the picture by 180°, and the glass turns it back.
panel! {
    struct TurnedNhd: ssd1325::Config, Gray4Rows {
        glass: Glass::new(128, 64).mirror_x().mirror_y(),
        config: {
            let mut config = Nhd2712864::CONFIG;
            (config.segments, config.commons) = (Direction::Reversed, Direction::Normal);
            config.display_offset = DisplayOffset(0x44);
            config
        },
    }

    struct TurnedGrove: ssd1327::Config, Gray4Rows {
        glass: Grove96x96::GLASS.mirror_x().mirror_y(),
        config: {
            let mut config = Grove96x96::CONFIG;
            (config.segments, config.commons) = (Direction::Reversed, Direction::Reversed);
            config.display_offset = DisplayOffset(0x20);
            config
        },
    }
}

#[test]
fn the_chips_own_mirrors_keep_the_pixels_of_a_byte_in_order() {
    let sim = module::<Nhd2712864>();
    assert_upright(&sim, serial(&sim), TurnedNhd);
    let sim = module::<Grove96x96>();
    assert_upright(&sim, serial(&sim), TurnedGrove);
}
