//! Counting the times that the glass goes blank.

use dotglass_sim::{Interface, Line, Sim};
use embedded_hal::spi::SpiDevice;

use crate::support::*;

const LIGHT_UP: [u8; 3] = [0x8d, 0x14, 0xaf];

fn lit() -> Sim {
    let sim = settled(OLED, Interface::Spi4);
    sim.spi_device().write(&LIGHT_UP).unwrap();
    assert_eq!((sim.blank(), sim.take_blanks()), (None, 0));
    sim
}

#[test]
fn a_blank_of_one_byte_is_counted_once() {
    let sim = lit();
    sim.spi_device().write(&[0xae, 0xaf, NOP, 0xae, 0xae, 0xaf]).unwrap();
    assert_eq!((sim.blank(), sim.take_blanks(), sim.take_blanks()), (None, 2, 0));
}

#[test]
fn a_reset_and_a_power_cut_are_counted() {
    let sim = lit();
    set(&sim, Line::Reset, false);
    wait(&sim, 10_000);
    set(&sim, Line::Reset, true);
    assert_eq!(sim.take_blanks(), 1);

    let sim = lit();
    sim.power_cycle();
    assert_eq!(sim.take_blanks(), 1);
}

#[test]
fn the_blank_of_a_glitch_is_not_charged_to_the_next_byte() {
    for seed in 0..8 {
        let sim = lit();
        sim.glitch(seed);
        assert_eq!(sim.take_blanks(), u64::from(sim.blank().is_some()));
    }
}
