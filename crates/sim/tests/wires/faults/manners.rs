use std::pin::pin;
use std::task::{Context, Waker};
use std::time::Duration;

use dotglass_sim::Interface::{I2c, Spi4};
use dotglass_sim::hal::Manner;
use dotglass_sim::{ErrorKind, Interface, Line, Sim, block_on};
use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::Operation::Write;
use embedded_hal_async::i2c::I2c as _;
use embedded_hal_async::spi::{SpiBus, SpiDevice};

use crate::support::*;

const PAGES: [u8; 4] = [0xb1, 0xb2, 0xb3, 0xb4];

fn with(manner: Manner, interface: Interface) -> Sim {
    let sim = settled(OLED, interface);
    sim.set_manners(&[manner]);
    sim
}

fn drop_after(polls: usize, future: impl Future) {
    let mut future = pin!(future);
    for _ in 0..polls {
        assert!(future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
    }
}

#[test]
fn after_a_restart_the_first_byte_is_a_control_byte_again() {
    let sim = with(Manner::I2cRestarts, I2c);
    block_on(sim.i2c().transaction(0x3c, &mut [Write(&[0x40]), Write(&[0x00, 0xb1])])).unwrap();
    assert_received(&sim, "Cb1");
    assert_eq!(sim.traffic().transactions, 2);
}

#[test]
fn an_i2c_that_lacks_transaction_still_writes() {
    let sim = with(Manner::I2cLacksTransaction, I2c);
    let outcome = block_on(sim.i2c().transaction(0x3c, &mut [Write(&[0x00, 0xb1])]));
    assert_eq!(outcome.unwrap_err().kind, ErrorKind::Unsupported);
    block_on(sim.i2c().write(0x3c, &[0x00, 0xb2])).unwrap();
    assert_received(&sim, "Cb2");
}

#[test]
fn a_transfer_beyond_a_limit_sends_nothing() {
    let sim = with(Manner::I2cLimit(2), I2c);
    let outcome = block_on(sim.i2c().transaction(0x3c, &mut [Write(&[0x00]), Write(&PAGES[..2])]));
    assert_eq!(outcome.unwrap_err().kind, ErrorKind::TooLong);
    block_on(sim.i2c().write(0x3c, &[0x00, 0xb7])).unwrap();
    assert_received(&sim, "Cb7");

    let sim = with(Manner::SpiLimit(3), Spi4);
    assert_eq!(block_on(sim.spi_bus().write(&PAGES)).unwrap_err().kind, ErrorKind::TooLong);
    assert_eq!(block_on(sim.spi_device().write(&PAGES)).unwrap_err().kind, ErrorKind::TooLong);
    block_on(sim.spi_device().write(&PAGES[1..])).unwrap();
    assert_received(&sim, "Cb2 Cb3 Cb4");
}

#[test]
fn a_write_that_stays_open_takes_the_next_one_in() {
    let sim = with(Manner::I2cStaysOpen, I2c);
    drop_after(2, sim.i2c().write(0x3c, &[0x40, 1, 2, 3]));
    for _ in 0..2 {
        block_on(sim.i2c().write(0x3c, &[0x00, 0xb7])).unwrap();
    }
    assert_received(&sim, "D01 D00 Db7 Cb7");
}

#[test]
fn a_queue_outlives_its_write_and_a_flush_and_goes_out_in_the_state_of_its_time() {
    for (pause, expected) in [(0, "Cb1 Cb2 Cb7"), (8, "Db1 Cb2 Cb7"), (16, "Db1 Db2 Cb7")] {
        let sim = with(Manner::SpiQueue(2), Spi4);
        sim.set_spi_clock(1_000_000);
        let mut bus = sim.spi_bus();
        set(&sim, Line::Dc, true);
        drop_after(1, bus.write(&PAGES));
        block_on(bus.flush()).unwrap();
        sim.advance(Duration::from_micros(pause));
        set(&sim, Line::Dc, false);
        sim.advance(Duration::from_nanos(100));
        block_on(bus.write(&[0xb7])).unwrap();
        assert_eq!(received(&sim), expected);
    }
}

#[test]
fn a_queue_that_empties_under_a_high_cs_is_lost() {
    let sim = with(Manner::SpiQueue(2), Spi4);
    drop_after(3, sim.spi_device().write(&PAGES));
    sim.advance(Duration::from_millis(1));
    assert_received(&sim, "Cb1 Cb2");
}

#[test]
fn a_delay_rounds_to_its_ticks() {
    let (up, down, tick) =
        (Manner::DelayRoundsUp, Manner::DelayRoundsDown, Duration::from_micros(1));
    for (manner, lasts) in [
        (up(tick), [0, 1000, 1000, 2000]),
        (down(tick), [0, 0, 1000, 1000]),
        (up(Duration::ZERO), [0, 15, 1000, 1999]),
    ] {
        let sim = with(manner, Spi4);
        let measured = [0, 15, 1000, 1999].map(|ns| {
            sim.delay().delay_ns(ns);
            sim.take_traffic().bus_time.as_nanos()
        });
        assert_eq!(measured, lasts);
    }
}
