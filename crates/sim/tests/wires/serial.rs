//! SPI made by hand on the pins.

use dotglass_bus::FlexPin;
use dotglass_sim::Interface::{Spi3, Spi4};
use dotglass_sim::{Line, Rule, Sim};
use embedded_hal::digital::InputPin;

use crate::support::*;

/// Half a clock period that suits every chip, reading too.
const HALF: u64 = 75;

/// The ST7735's commands, and what it answers after power-up.
const READ_ID: u16 = 0x04;
const MAKER_ID: u32 = 0x7c;
const READ_PIXEL_FORMAT: u16 = 0x0c;
const EIGHTEEN_BITS: u32 = 0x06;

/// Clocks out the low `count` bits of `word`, and leaves the clock high.
fn send(sim: &Sim, word: u16, count: u8) {
    for place in (0..count).rev() {
        set(sim, Line::Sck, false);
        set(sim, Line::Sda, word >> place & 1 == 1);
        wait(sim, HALF);
        set(sim, Line::Sck, true);
        wait(sim, HALF);
    }
}

fn receive(sim: &Sim, count: u8) -> u32 {
    let mut sda = sim.pin(Line::Sda);
    sda.set_as_input().unwrap();
    (0..count).fold(0, |bits, _| {
        set(sim, Line::Sck, false);
        wait(sim, HALF);
        set(sim, Line::Sck, true);
        let bit = sda.is_high().unwrap();
        wait(sim, HALF);
        bits << 1 | u32::from(bit)
    })
}

fn reselect(sim: &Sim) {
    set(sim, Line::Cs, true);
    sim.pin(Line::Sda).set_as_output().unwrap();
    wait(sim, HALF);
    set(sim, Line::Cs, false);
}

#[test]
fn four_wire_takes_dc_at_the_eighth_clock() {
    let sim = settled(LCD, Spi4);
    send(&sim, 0xb2, 8);
    send(&sim, 0xca >> 1, 7);
    set(&sim, Line::Dc, true);
    send(&sim, 0, 1);
    assert_received(&sim, "Cb2 Dca");
}

#[test]
fn three_wire_takes_dc_from_the_first_bit() {
    let sim = settled(OLED, Spi3);
    set(&sim, Line::Dc, true);
    send(&sim, 0x0b2, 9);
    send(&sim, 0x181, 9);
    assert_received(&sim, "Cb2 D81");
}

#[test]
fn cs_rising_drops_an_unfinished_byte_and_clocks_without_cs_are_ignored() {
    let sim = settled(LCD, Spi4);
    send(&sim, 0x1f, 5);
    set(&sim, Line::Cs, true);
    send(&sim, 0xff, 8);
    set(&sim, Line::Cs, false);
    send(&sim, 0xb2, 8);
    assert_received(&sim, "Cb2");
}

#[test]
fn the_st7735_answers_on_sda_with_and_without_a_dummy_clock() {
    for (bus, bits) in [(Spi4, 8), (Spi3, 9)] {
        let sim = settled(TFT, bus);
        send(&sim, READ_PIXEL_FORMAT, bits);
        assert_eq!(receive(&sim, 8) & 0x07, EIGHTEEN_BITS);
        reselect(&sim);
        send(&sim, READ_ID, bits);
        receive(&sim, 1);
        assert_eq!(receive(&sim, 24) >> 16, MAKER_ID);
        set(&sim, Line::Sck, false);
        assert_received(&sim, "C0c C04");
        assert_eq!(sim.traffic().reads, 4);
    }
}

#[test]
fn holding_sda_into_the_reply_is_contention() {
    let sim = settled(TFT, Spi4);
    send(&sim, READ_PIXEL_FORMAT, 8);
    assert_eq!(sim.violations(), []);
    set(&sim, Line::Sck, false);
    assert_broke(&sim, Rule::BusContention, "SDA");
}

#[test]
fn reading_at_the_write_rate_is_reported() {
    let sim = settled(TFT, Spi4);
    send(&sim, READ_ID, 8);
    receive(&sim, 2);
    for high in [false, true] {
        set(&sim, Line::Sck, high);
        wait(&sim, 33);
        sim.pin(Line::Sda).is_high().unwrap();
    }
    assert_broke(&sim, Rule::Timing, "access time");
    assert_broke(&sim, Rule::Timing, "clock period");
    assert_broke(&sim, Rule::ShortPulse, "low pulse");
}

#[test]
fn each_time_around_a_clock_edge_is_held_to_the_nanosecond() {
    use Line::{Cs, Dc, Sck, Sda};
    use Rule::{ShortPulse, Timing};
    // The ST7735S's table. An edge is a wait, a line and a level; the marked wait is under test.
    const MARK: u64 = 0;
    let cases: [(_, _, _, &[_]); 8] = [
        ("high pulse", ShortPulse, 15, &[(100, Sck, true), (MARK, Sck, false)]),
        ("low pulse", ShortPulse, 15, &[(100, Sck, true), (100, Sck, false), (MARK, Sck, true)]),
        ("clock period", Timing, 36, &[(100, Sck, true), (30, Sck, false), (MARK, Sck, true)]),
        ("data setup", Timing, 10, &[(100, Sda, true), (MARK, Sck, true)]),
        ("data hold", Timing, 10, &[(100, Sck, true), (MARK, Sda, true)]),
        ("data hold", Timing, 10, &[(100, Sck, true), (MARK, Dc, true)]),
        ("CS setup", Timing, 45, &[(100, Cs, false), (MARK, Sck, true)]),
        ("CS hold", Timing, 45, &[(100, Sck, true), (MARK, Cs, true)]),
    ];
    for (words, rule, limit, edges) in cases {
        let [exact, short] = [limit, limit - 1].map(|marked| {
            let sim = settled(TFT, Spi4);
            if edges[0].1 == Cs {
                set(&sim, Cs, true);
            }
            for &(nanos, line, high) in edges {
                wait(&sim, if nanos == MARK { marked } else { nanos });
                set(&sim, line, high);
            }
            sim
        });
        assert_eq!(exact.violations(), [], "{words}");
        assert_broke(&short, rule, words);
    }
}
