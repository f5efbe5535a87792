//! Setting up, resetting and asserting.

use std::time::Duration;

use dotglass_sim::Interface::{I2c, Spi4};
use dotglass_sim::{Blank, Line, Picture, Rule, Sim};
use embedded_hal::delay::DelayNs;
use embedded_hal::spi::SpiDevice;

use crate::support::*;

/// An OLED with every dot lit.
fn lit() -> Sim {
    let sim = settled(OLED, Spi4);
    sim.spi_device().write(&[0x8d, 0x14, 0xa5, 0xaf]).unwrap();
    sim.delay().delay_ms(100);
    sim
}

fn white() -> Picture {
    Picture::from_fn(128, 64, |_, _| [255; 3])
}

fn reset(sim: &Sim, nanos: u64) {
    set(sim, Line::Reset, false);
    wait(sim, nanos);
    set(sim, Line::Reset, true);
}

#[test]
fn a_wrong_bus_or_name_gets_the_list_of_right_ones() {
    let error = Sim::named(LCD, I2c).unwrap_err().to_string();
    assert_eq!(error, "the st7565r has no i2c bus; it has spi4, 8080, 6800");
    assert!(Sim::named("nonesuch", Spi4).unwrap_err().to_string().contains(OLED));
}

#[test]
fn only_delays_advance_the_clock_and_clones_share_it_across_threads() {
    let sim = Sim::named(LCD, Spi4).unwrap();
    set(&sim, Line::Dc, true);
    let mut delay = sim.delay();
    std::thread::spawn(move || delay.delay_ms(10_000)).join().unwrap();
    assert_eq!(sim.now(), Duration::from_secs(10));
}

#[test]
fn a_reset_needs_its_whole_pulse() {
    let sim = lit();
    set(&sim, Line::Reset, true);
    sim.assert_shows(&white());
    reset(&sim, 2999);
    assert_broke(&sim, Rule::ShortPulse, "reset pulse");
    assert_eq!((sim.take_violations().len(), sim.blank()), (1, None));
    reset(&sim, 3000);
    assert_eq!(sim.blank(), Some(Blank::DisplayOff));
    assert_received(&sim, "C8d C14 Ca5 Caf R");
}

#[test]
fn a_chip_held_in_reset_takes_nothing() {
    let sim = settled(OLED, Spi4);
    set(&sim, Line::Reset, false);
    sim.spi_device().write(&[0xaf]).unwrap();
    assert_broke(&sim, Rule::TooSoon, "reset line was low");
    assert_eq!(received(&sim), "");
}

#[test]
fn a_power_cycle_forgets_the_settings_and_the_trace() {
    let sim = lit();
    sim.power_cycle();
    assert_eq!(sim.blank(), Some(Blank::DisplayOff));
    assert!(sim.trace().is_empty());
}

#[test]
fn a_glitch_upsets_the_picture_the_same_way_for_the_same_seed() {
    let glitched = |seed| {
        let sim = lit();
        sim.glitch(seed);
        sim.picture()
    };
    assert!((0..8).any(|seed| glitched(seed) != white()));
    assert!((0..8).all(|seed| glitched(seed) == glitched(seed)));
}

#[test]
#[should_panic = "htm-oled096 on spi4:\nthe glass is blank: display off\nthe pictures differ"]
fn a_blank_glass_fails_the_assertion_with_its_reason() {
    settled(OLED, Spi4).assert_shows(&white());
}

#[test]
#[should_panic = "short pulse: the reset pulse was 1ns"]
fn a_broken_rule_fails_the_assertion_even_with_the_right_picture() {
    let sim = lit();
    reset(&sim, 1);
    sim.assert_shows(&white());
}
