//! Recording and replaying.

use dotglass_sim::Interface::Spi4;
use dotglass_sim::{Blank, Line, Module, Replay, Rule, Sim, replay};
use embedded_hal::delay::DelayNs;
use embedded_hal::spi::SpiDevice;

use crate::support::*;

fn play(name: &str, text: &str) -> Replay {
    replay(&text.parse().unwrap(), &Module::named(name).unwrap())
}

fn broken(outcome: &Replay) -> Vec<(Rule, Option<usize>)> {
    outcome.violations.iter().map(|v| (v.rule, v.line)).collect()
}

#[test]
fn a_trace_without_waits_has_no_timing_checked() {
    let outcome = play(TFT, "R\nC 11\nC 29");
    assert_eq!((broken(&outcome), outcome.blank), (vec![], None));
}

#[test]
fn an_early_byte_is_reported_with_its_line_and_still_taken() {
    let outcome = play(TFT, "# awake\nR\nW 120000\nC 11\nW 1000\n\nC 29");
    assert_eq!(broken(&outcome), [(Rule::TooSoon, Some(7))]);
    assert_eq!(outcome.blank, None);
}

#[test]
fn the_status_counts_as_polled() {
    assert_eq!(broken(&play(T6963C, "R\nW 200000\nD 00 00\nC 24\nC b0\nD 01 02\nC b2")), []);
}

#[test]
fn an_empty_trace_leaves_the_glass_blank() {
    let outcome = play(OLED, "");
    assert_eq!(outcome.blank, Some(Blank::DisplayOff));
    assert_eq!(outcome.picture, Module::named(OLED).unwrap().blank());
}

#[test]
fn violations_past_the_first_thousand_are_only_counted() {
    let outcome = play(TFT, &"C df\n".repeat(1500));
    assert_eq!(outcome.violations.len(), 1000);
    assert!(outcome.violation_count >= 1500);
}

#[test]
fn the_longest_waits_overflow_nothing() {
    let waits = format!("W {}\n", u64::MAX).repeat(1_000_001);
    let trace =
        format!("C 8d 14 af 23 30 26 00 00 00 07 00 7f 2f\n{waits}C 2e\nR\nC 11").parse().unwrap();
    let outcome = replay(&trace, &Module::named(OLED).unwrap());
    assert_eq!(outcome.blank, Some(Blank::DisplayOff));
}

#[test]
fn a_recording_has_resets_waits_and_runs_of_bytes() {
    let sim = Sim::named(LCD, Spi4).unwrap();
    let (mut spi, mut delay) = (sim.spi_device(), sim.delay());
    sim.set_spi_clock(8_000_000);
    set(&sim, Line::Reset, false);
    delay.delay_us(10);
    set(&sim, Line::Reset, true);
    delay.delay_ms(2);
    spi.write(&[0xb0]).unwrap();
    spi.write(&[0x10]).unwrap();
    set(&sim, Line::Dc, true);
    spi.write(&[1, 2, 3]).unwrap();
    set(&sim, Line::Dc, false);
    spi.write(&[0xaf]).unwrap();

    let text = "# dotglass trace 1\nW 10\nR\nW 2001\nC b0 10\nD 01 02 03\nW 5\nC af\n";
    assert_eq!(sim.trace().to_string(), text);
    assert!(sim.trace().steps().map(|(line, _)| line).eq(2..=8));
}

#[test]
fn a_wait_that_was_spent_sending_pixels_still_counts_in_the_replay() {
    let sim = settled(TFT, Spi4);
    let mut spi = sim.spi_device();
    sim.set_spi_clock(1_000_000);
    set(&sim, Line::Reset, false);
    wait(&sim, 10_000);
    set(&sim, Line::Reset, true);
    sim.delay().delay_ms(5);
    // The other 115 ms before the chip may be woken.
    for (dc, bytes) in [(false, [0x2c].as_slice()), (true, &[0; 14_376]), (false, &[0x11])] {
        set(&sim, Line::Dc, dc);
        spi.write(bytes).unwrap();
    }
    assert_eq!(sim.violations(), []);
    assert_eq!(replay(&sim.trace(), &sim.module()).violations, []);
}

#[test]
fn a_session_without_any_delay_replays_with_its_broken_rule() {
    let sim = Sim::named(TFT, Spi4).unwrap();
    sim.spi_device().write(&[0x01, 0x11]).unwrap();
    assert_broke(&sim, Rule::TooSoon, "");
    let outcome = replay(&sim.trace(), &sim.module());
    assert_eq!(broken(&outcome).last(), Some(&(Rule::TooSoon, Some(3))));
}
