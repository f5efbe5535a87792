//! SPI from a peripheral.

use std::cell::RefCell;
use std::time::Duration;

use dotglass_sim::Interface::{I8080, Spi3, Spi4};
use dotglass_sim::{Line, Module, Rule};
use embedded_hal::spi::{Operation, SpiBus, SpiDevice};
use embedded_hal_bus::spi::RefCellDevice;

use crate::support::*;

#[test]
fn a_device_sends_in_the_state_of_the_dc_pin() {
    let sim = settled(LCD, Spi4);
    let mut spi = sim.spi_device();
    spi.write(&[0xb1, 0x10]).unwrap();
    set(&sim, Line::Dc, true);
    spi.write(&[0xde, 0xad]).unwrap();
    assert_received(&sim, "Cb1 C10 Dde Dad");
}

#[test]
fn nine_bit_words_arrive_natively_and_packed_with_their_padding_dropped() {
    let sim = settled(OLED, Spi3);
    sim.spi_device_9bit().write(&[0x0b1, 0x1c3]).unwrap();
    // 0 10110001, 1 11000011, and six bits of padding.
    sim.spi_device().write(&[0b0101_1000, 0b1111_0000, 0b1111_1111]).unwrap();
    sim.spi_device().write(&[0b1000_0000, 0b1000_0000]).unwrap();
    assert_received(&sim, "Cb1 Dc3 Cb1 Dc3 D01");
}

#[test]
fn a_word_may_span_two_writes_of_one_transaction() {
    let sim = settled(OLED, Spi3);
    let parts = &mut [Operation::Write(&[0b1010_1010]), Operation::Write(&[0b1000_0000])];
    sim.spi_device().transaction(parts).unwrap();
    assert_received(&sim, "D55");
}

#[test]
fn traffic_counts_bytes_transfers_and_time() {
    let sim = settled(OLED, Spi4);
    let mut spi = sim.spi_device();
    sim.set_spi_clock(1_000_000);
    let parts =
        &mut [Operation::Write(&[NOP; 3]), Operation::DelayNs(5000), Operation::Write(&[NOP; 2])];
    spi.transaction(parts).unwrap();
    spi.write(&[]).unwrap();
    set(&sim, Line::Dc, true);
    spi.write(&[0; 4]).unwrap();

    let traffic = sim.take_traffic();
    assert_eq!((traffic.command_bytes, traffic.data_bytes, traffic.bus_cycles), (5, 4, 9));
    assert_eq!((traffic.transactions, traffic.largest_transfer, traffic.empty_writes), (3, 5, 1));
    assert_eq!(traffic.bus_time, Duration::from_micros(9 * 8 + 5));
    assert_eq!(sim.now(), Duration::from_secs(1) + traffic.bus_time);
    assert_eq!(sim.traffic(), Default::default());
}

#[test]
fn a_clock_over_the_limit_is_reported_once_a_transaction() {
    let sim = settled(OLED, Spi4);
    sim.set_spi_clock(10_000_000);
    sim.spi_device().write(&[NOP; 4]).unwrap();
    assert_eq!(sim.violations(), []);
    sim.set_spi_clock(10_000_001);
    sim.spi_device().write(&[NOP; 4]).unwrap();
    assert_broke(&sim, Rule::Timing, "clock period");
    assert_eq!(sim.violations().len(), 1);
}

#[test]
fn a_half_duplex_read_sees_the_dummy_clock_and_needs_the_slower_rate() {
    let sim = settled(TFT, Spi4);
    let read_id = || {
        let mut reply = [0; 2];
        let parts = &mut [Operation::Write(&[0x04]), Operation::Read(&mut reply)];
        sim.spi_device().transaction(parts).unwrap();
        (u16::from_be_bytes(reply) << 1).to_be_bytes()[0]
    };
    assert_eq!((read_id(), sim.violations()), (0x7c, vec![]));
    sim.set_spi_clock(15_000_000);
    read_id();
    assert_broke(&sim, Rule::Timing, "clock period");
}

#[test]
fn writing_through_a_reply_is_contention() {
    let sim = settled(TFT, Spi4);
    sim.spi_device().transfer_in_place(&mut [0x0c, 0x00]).unwrap();
    assert_broke(&sim, Rule::BusContention, "SDA");
}

#[test]
fn spi_to_a_module_strapped_otherwise_is_reported() {
    let sim = settled(LCD, I8080);
    sim.spi_device().write(&[NOP]).unwrap();
    assert_broke(&sim, Rule::Protocol, "strapped for 8080");
}

#[test]
fn a_bus_holds_bytes_so_that_moving_dc_or_cs_early_corrupts_them() {
    let sim = settled(LCD, Spi4);
    let mut bus = sim.spi_bus();
    bus.write(&[0xb0]).unwrap();
    bus.flush().unwrap();
    bus.write(&[0xb1]).unwrap();
    set(&sim, Line::Dc, true);
    bus.flush().unwrap();
    bus.write(&[0xb2]).unwrap();
    set(&sim, Line::Cs, true);
    bus.flush().unwrap();
    assert_received(&sim, "Cb0 Db1");
}

#[test]
fn a_read_sends_the_held_bytes_first() {
    let sim = settled(TFT, Spi4);
    let (mut bus, mut reply) = (sim.spi_bus(), [0]);
    bus.write(&[0x0c]).unwrap();
    bus.read(&mut reply).unwrap();
    assert_eq!(reply[0] & 0x07, 0x06);
}

#[test]
fn neighbours_share_bus_and_clock_and_take_only_their_own_bytes() {
    let lcd = settled(LCD, Spi4);
    let oled = lcd.neighbour(Module::named(OLED).unwrap(), Spi4).unwrap();
    oled.advance(Duration::from_secs(1));
    let bus = RefCell::new(lcd.spi_bus());
    let [mut to_lcd, mut to_oled] =
        [&lcd, &oled].map(|sim| RefCellDevice::new(&bus, sim.pin(Line::Cs), sim.delay()).unwrap());
    set(&oled, Line::Dc, true);

    to_lcd.write(&[0xb1]).unwrap();
    to_oled.write(&[0x12, 0x34]).unwrap();
    bus.borrow_mut().transfer_in_place(&mut [0xff]).unwrap();
    to_lcd.write(&[0xb2]).unwrap();

    assert_received(&lcd, "Cb1 Cb2");
    assert_received(&oled, "D12 D34");
    assert_eq!(oled.traffic().bus_time, Duration::from_nanos(1600));
    assert_eq!(lcd.now(), Duration::from_secs(2) + Duration::from_nanos(5 * 800));
}
