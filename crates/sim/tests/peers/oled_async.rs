//! The oled_async crate.

use std::collections::BTreeSet;

use dotglass_sim::{Interface, block_on};
use oled_async::Builder;
use oled_async::display::DisplayVariant;
use oled_async::displayrotation::DisplayRotation::{Rotate0, Rotate90, Rotate180, Rotate270};
use oled_async::displays::{sh1106::Sh1106_128_64, ssd1309::Ssd1309_128_64};
use oled_async::mode::GraphicsMode;

use crate::support::*;

/// Draws in every rotation, and expects just these complaints about the driver.
fn check(name: &str, variant: impl DisplayVariant, complaints: &[&str]) {
    let sim = power_up(name, Interface::Spi4);
    let mut display: GraphicsMode<_, _> = Builder::new(variant).connect(spi4(&sim)).into();
    block_on(display.init()).unwrap();
    let mut messages = BTreeSet::new();
    for (turns, rotation) in [Rotate0, Rotate90, Rotate180, Rotate270].into_iter().enumerate() {
        block_on(display.set_rotation(rotation)).unwrap();
        scene(&mut display, MONO);
        block_on(display.flush()).unwrap();
        messages.extend(sim.take_violations().into_iter().map(|violation| violation.message));
        sim.assert_shows(&expected(&sim.module(), turns, MONO));
    }
    assert_eq!(Vec::from_iter(messages), complaints);
}

#[test]
fn oled_async_draws_on_the_sh1106_and_then_selects_a_ninth_page() {
    check("oled-128x64-sh1106", Sh1106_128_64 {}, &["the chip has no command B8"]);
}

#[test]
fn oled_async_draws_on_the_ssd1309_with_some_commands_of_the_sh1106() {
    let complaints = [
        "VCOMH level 40 has bits set outside 3C",
        "the chip has no command 8B",
        "the chip has no command AD",
        "the chip has no command B8",
    ];
    check("oled-128x64-ssd1309", Ssd1309_128_64 {}, &complaints);
}
