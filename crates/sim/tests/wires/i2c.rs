use std::time::Duration;

use dotglass_sim::{ErrorKind, Interface, Module, Pull, Rule, Sim};
use embedded_hal::i2c::{self, Error as _, I2c, NoAcknowledgeSource, Operation};

use crate::support::*;

fn oled() -> Sim {
    settled(OLED, Interface::I2c)
}

#[test]
fn control_bytes_choose_a_stream_or_a_single_byte() {
    let sim = oled();
    let mut i2c = sim.i2c();
    i2c.write(0x3c, &[0x00, 0xb0, 0x40]).unwrap();
    i2c.write(0x3c, &[0x40, 0x00, 0x80]).unwrap();
    i2c.write(0x3c, &[0x80, 0xb1, 0xc0, 0x11, 0x40, 0x22, 0x33]).unwrap();
    assert_received(&sim, "Cb0 C40 D00 D80 Cb1 D11 D22 D33");
}

#[test]
fn adjacent_writes_run_together_under_one_address() {
    let sim = oled();
    let parts = &mut [Operation::Write(&[0x40]), Operation::Write(&[1, 2, 3])];
    sim.i2c().transaction(0x3c, parts).unwrap();
    assert_received(&sim, "D01 D02 D03");
    let traffic = sim.traffic();
    assert_eq!((traffic.transactions, traffic.largest_transfer, traffic.bus_cycles), (1, 4, 5));
    assert_eq!(traffic.bus_time, Duration::from_nanos(5 * 9 * 2500));
}

#[test]
fn each_module_answers_only_at_its_strapped_address() {
    let first = oled();
    let error = first.i2c().write(0x3d, &[0x40, 0]).unwrap_err();
    assert_eq!(error.kind(), i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));

    let second = first.neighbour(Module::named(OLED).unwrap(), Interface::I2c).unwrap();
    second.set_sa0(true);
    second.advance(Duration::from_secs(1));
    first.i2c().write(0x3c, &[0x40, 1]).unwrap();
    first.i2c().write(0x3d, &[0x40, 2]).unwrap();
    assert_received(&first, "D01");
    assert_received(&second, "D02");
}

#[test]
fn nothing_acknowledges_a_read_an_absent_module_or_one_strapped_for_spi() {
    let absent = oled();
    absent.unplug(Pull::Up);
    for outcome in [
        oled().i2c().read(0x3c, &mut [0]),
        absent.i2c().write(0x3c, &[0x00, NOP]),
        settled(OLED, Interface::Spi4).i2c().write(0x3c, &[0x00, NOP]),
    ] {
        assert_eq!(outcome.unwrap_err().kind, ErrorKind::NoAcknowledge);
    }
}

#[test]
fn a_missing_control_byte_is_reported() {
    let sim = oled();
    sim.i2c().write(0x3c, &[0xaf]).unwrap();
    assert_broke(&sim, Rule::Protocol, "AF is no I2C control byte");
}

#[test]
fn a_clock_over_400_khz_is_reported() {
    let sim = oled();
    sim.set_i2c_clock(400_001);
    sim.i2c().write(0x3c, &[0x00, NOP]).unwrap();
    assert_broke(&sim, Rule::Timing, "I2C clock");
}
