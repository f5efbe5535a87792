mod manners;

use dotglass_bus::{Port, ReadPort};
use dotglass_sim::Interface::{I2c, I8080, Spi3, Spi4};
use dotglass_sim::{ErrorKind, Fault, Line, Wire};
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c as _;
use embedded_hal::spi::{SpiBus, SpiDevice};

use crate::support::*;

const fn midway(bytes: usize, bits: u8) -> Fault {
    Fault::Midway { bytes, bits }
}

#[test]
fn only_the_chosen_operations_fail_and_the_error_names_them() {
    let sim = settled(LCD, I8080);
    let (mut dc, mut port) = (sim.pin(Line::Dc), sim.port());
    dc.set_high().unwrap();
    sim.fail(1, Fault::Before);
    sim.fail(3, Fault::After);
    let outcomes = [port.write(1), dc.set_low(), port.write(2), port.release(), dc.set_low()];

    let failures = outcomes.map(|outcome| outcome.err().map(|e| (e.wire, e.operation)));
    assert_eq!(failures, [None, Some((Wire::Pin(Line::Dc), 2)), None, Some((Wire::Port, 4)), None]);
    assert_eq!(sim.operations(), 6);
    let error = outcomes[1].unwrap_err();
    assert_eq!(error.kind, ErrorKind::Injected);
    assert_eq!(error.to_string(), "operation 2 failed on pin DC: injected fault");
}

#[test]
fn a_cancelled_fault_does_not_happen() {
    let sim = settled(LCD, Spi4);
    sim.fail(0, Fault::Before);
    sim.cancel_faults();
    assert_eq!(sim.pin(Line::Dc).set_high(), Ok(()));
}

#[test]
fn a_pin_fails_before_or_after_it_moves() {
    for (fault, moved) in
        [(Fault::Before, false), (midway(0, 4), false), (midway(1, 0), true), (Fault::After, true)]
    {
        let sim = settled(LCD, Spi4);
        let mut dc = sim.pin(Line::Dc);
        sim.fail(0, fault);
        assert!(dc.set_high().is_err());
        assert_eq!(dc.is_high(), Ok(moved), "{fault:?}");
    }
}

/// Each fault, and what arrives of the commands B1, B2 and B3 before a later B7.
const CUTS: [(Fault, &str); 5] = [
    (Fault::Before, "Cb7"),
    (midway(1, 0), "Cb1 Cb7"),
    (midway(2, 5), "Cb1 Cb2 Cb7"),
    (midway(9, 0), "Cb1 Cb2 Cb3 Cb7"),
    (Fault::After, "Cb1 Cb2 Cb3 Cb7"),
];

#[test]
fn a_failed_spi_transaction_sends_its_first_words_and_releases_cs() {
    for (fault, expected) in CUTS {
        let (bytes, words) = (settled(OLED, Spi4), settled(OLED, Spi3));
        bytes.fail(0, fault);
        words.fail(0, fault);
        assert_eq!(bytes.spi_device().write(&[0xb1, 0xb2, 0xb3]).unwrap_err().wire, Wire::Spi);
        assert!(words.spi_device_9bit().write(&[0xb1, 0xb2, 0xb3]).is_err());
        assert_eq!(bytes.pin(Line::Cs).is_high(), Ok(true));
        bytes.spi_device().write(&[0xb7]).unwrap();
        words.spi_device_9bit().write(&[0xb7]).unwrap();
        assert_received(&bytes, expected);
        assert_received(&words, expected);
    }
}

#[test]
fn a_bus_fails_in_its_write_or_in_its_flush() {
    for ((fault, expected), skip) in CUTS.into_iter().flat_map(|cut| [(cut, 0), (cut, 1)]) {
        let sim = settled(OLED, Spi4);
        let mut bus = sim.spi_bus();
        sim.fail(skip, fault);
        let failed = [bus.write(&[0xb1, 0xb2, 0xb3]).is_err(), bus.flush().is_err()];
        assert_eq!(failed, [skip == 0, skip == 1]);
        set(&sim, Line::Cs, true);
        set(&sim, Line::Cs, false);
        bus.write(&[0xb7]).and_then(|()| bus.flush()).unwrap();
        assert_received(&sim, expected);
    }
}

#[test]
fn stray_bits_shift_what_follows_when_cs_is_tied_low() {
    let sim = settled(LCD, Spi4);
    let mut bus = sim.spi_bus();
    set(&sim, Line::Dc, true);
    sim.fail(0, midway(0, 4));
    assert!(bus.write(&[0xab]).is_err());
    bus.write(&[0xcd, 0xef]).and_then(|()| bus.flush()).unwrap();
    assert_received(&sim, "Dac Dde");
}

#[test]
fn a_failed_i2c_transaction_counts_its_control_byte_and_ends_with_a_stop() {
    let sim = settled(OLED, I2c);
    sim.fail(0, midway(2, 7));
    assert_eq!(sim.i2c().write(0x3c, &[0x40, 1, 2]).unwrap_err().wire, Wire::I2c);
    sim.i2c().write(0x3c, &[0x00, 0xb7]).unwrap();
    assert_received(&sim, "D01 Cb7");
}
