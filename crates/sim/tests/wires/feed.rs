//! Events with their own timestamps.

use std::time::Duration;

use dotglass_sim::Event::{self, Drive, I2cByte, I2cStart, I2cStop, Release, Spi};
use dotglass_sim::{Interface, Line, Module, Rule, Sim};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::support::*;

/// Feeds `events`, `gap` nanoseconds apart.
fn feed(sim: &Sim, gap: u64, events: impl IntoIterator<Item = Event>) {
    for event in events {
        sim.feed(sim.now() + Duration::from_nanos(gap), event);
    }
}

#[test]
fn spi_words_of_any_length_take_no_time_of_their_own() {
    let sim = settled(OLED, Interface::Spi3);
    let words = [(0x1a5, 9), (0b0101, 4), (0b10011, 5)];
    feed(&sim, 1000, words.map(|(word, bits)| Spi { word, bits }));
    assert_received(&sim, "Da5 Cb3");
    assert_eq!(sim.now(), Duration::from_micros(1_000_003));
}

#[test]
fn i2c_bytes_count_only_between_our_address_and_the_stop() {
    let sim = settled(OLED, Interface::I2c);
    feed(&sim, 25_000, [I2cStart(0x50), I2cByte(0x40), I2cByte(1)]);
    feed(&sim, 25_000, [I2cStart(0x3c), I2cByte(0x40), I2cByte(2), I2cStop, I2cByte(3)]);
    assert_received(&sim, "D02");
}

#[test]
fn a_chip_answers_only_at_the_address_that_it_is_strapped_to() {
    for module in Module::all().filter(|module| module.interfaces().contains(&Interface::I2c)) {
        let sim = settled(module.name(), Interface::I2c);
        let mut expected = Vec::new();
        for &strapped in sim.i2c_addresses().iter().rev() {
            sim.set_i2c_address(strapped);
            for address in 0x3b..=0x40 {
                feed(&sim, 25_000, [I2cStart(address), I2cByte(0x40), I2cByte(address), I2cStop]);
            }
            expected.push(format!("D{strapped:02x}"));
        }
        assert_received(&sim, &expected.join(" "));
    }
}

#[test]
#[should_panic(expected = "3E is none of [3C, 3D]")]
fn an_address_that_the_chip_lacks_is_refused() {
    settled(OLED, Interface::I2c).set_i2c_address(0x3e);
}

#[test]
fn pin_events_are_timed_by_their_stamps() {
    let sim = settled(LCD, Interface::I8080);
    let strobe = [Drive(Line::Wr, false), Drive(Line::Wr, true)];
    feed(&sim, 0, [Release(Line::D7), Drive(Line::D7, true), Drive(Line::Dc, true)]);
    feed(&sim, 300, strobe);
    assert_received(&sim, "D80");
    feed(&sim, 250, strobe);
    assert_broke(&sim, Rule::ShortPulse, "write strobe was 250ns");
}

#[test]
fn an_earlier_stamp_leaves_the_clock_alone() {
    let sim = settled(LCD, Interface::Spi4);
    sim.feed(Duration::ZERO, I2cStop);
    assert_eq!(sim.now(), Duration::from_secs(1));
}

fn event() -> impl Strategy<Value = Event> {
    use Line::{Cs, Dc, Rd, Reset, Sck, Sda, Wr};
    let line = || select([Line::DATA.as_slice(), &[Dc, Reset, Cs, Sck, Sda, Wr, Rd]].concat());
    prop_oneof![
        8 => (line(), any::<bool>()).prop_map(|(line, high)| Drive(line, high)),
        1 => line().prop_map(Release),
        4 => any::<(u16, u8)>().prop_map(|(word, bits)| Spi { word, bits }),
        1 => (0x3c..0x3e_u8).prop_map(I2cStart),
        4 => any::<u8>().prop_map(I2cByte),
        1 => Just(I2cStop),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(64) })]

    #[test]
    fn noise_on_any_bus_leaves_a_picture_and_a_readable_trace(
        module in select(Module::all().collect::<Vec<_>>()),
        events in prop::collection::vec((0..2_000_000_u64, event()), 0..400),
    ) {
        for &interface in module.interfaces() {
            let sim = Sim::new(module.clone(), interface).unwrap();
            events.iter().for_each(|&(gap, event)| feed(&sim, gap, [event]));
            prop_assert_eq!(sim.picture().width(), module.width());
            prop_assert_eq!(sim.trace().to_string().parse(), Ok(sim.trace()));
        }
    }
}
