//! The 8080 and 6800 buses, against the datasheets' read and write cycles.

use dotglass_bus::Line::{Cs, E, Rd, Rw, Wr};
use dotglass_bus::{
    Bus, Dc, FlexPins, I8080, Limited, Line, M6800, Pins, Read, ReadBus, Timing, Wiring,
};

use crate::board::Event::{Drive, Wait};
use crate::board::{Board, Event, Pin, TIMING, Wire, high, low};
use crate::spi::assert_delivers;
use crate::{block_on, poll};

const RELEASE: Event = Event::Input(Wire::Port);
const SAMPLE: Event = Event::Sample(Wire::Port);
const SETUP: Event = Wait(10);
const WR_PULSE: [Event; 4] = [low(Wr), Wait(20), high(Wr), Wait(30)];
const RD_PULSE: [Event; 5] = [low(Rd), Wait(40), SAMPLE, high(Rd), Wait(50)];
const E_WRITE: [Event; 4] = [high(E), Wait(20), low(E), Wait(30)];
const E_READ: [Event; 5] = [high(E), Wait(40), SAMPLE, low(E), Wait(50)];

pub(crate) fn i8080<PORT>(b: &Board, port: PORT) -> I8080<PORT, Pin, Pin, Board> {
    I8080::new(port, b.pin(Line::Dc), b.pin(Wr), b.clone()).timing(TIMING).exact_waits()
}

pub(crate) fn m6800<PORT>(b: &Board, port: PORT) -> M6800<PORT, Pin, Pin, Board> {
    M6800::new(port, b.pin(Line::Dc), b.pin(E), b.clone()).timing(TIMING).exact_waits()
}

/// `bus` after a first write, with the log cleared.
fn used<B: Bus<Error: std::fmt::Debug>>(board: &Board, mut bus: B) -> B {
    bus.write(Dc::Command, &[0xE3]).unwrap();
    board.take_log();
    bus
}

#[test]
fn the_first_8080_write_deselects_the_chip_before_it_moves_a_strobe() {
    let b = Board::default();
    i8080(&b, b.clone()).cs(b.pin(Cs)).rd(b.pin(Rd)).write(Dc::Data, &[0xA5, 0x5A]).unwrap();
    let expected = [
        &[high(Cs), high(Wr), high(Rd), Wait(50)][..],
        &[high(Line::Dc), low(Cs), SETUP, Drive(0xA5)],
        &WR_PULSE,
        &[Drive(0x5A)],
        &WR_PULSE,
        &[high(Cs)],
    ];
    assert_eq!(b.log(), expected.concat());
}

#[test]
fn the_first_6800_write_lowers_e_before_it_moves_rw() {
    let b = Board::default();
    m6800(&b, b.clone()).rw(b.pin(Rw)).cs(b.pin(Cs)).write(Dc::Command, &[0xAF]).unwrap();
    let expected = [
        &[high(Cs), low(E), Wait(50)][..],
        &[low(Line::Dc), low(Rw), low(Cs), SETUP, Drive(0xAF)],
        &E_WRITE,
        &[high(Cs)],
    ];
    assert_eq!(b.log(), expected.concat());
}

#[test]
fn a_repeated_byte_costs_strobes_only() {
    let b = Board::default();
    used(&b, i8080(&b, b.clone())).write(Dc::Data, &[0xE3; 3]).unwrap();
    assert_eq!(b.log(), [vec![high(Line::Dc), SETUP], WR_PULSE.repeat(3)].concat());
}

#[test]
fn status_polls_between_writes_turn_the_port_around_once_each_way() {
    let b = Board::default();
    let (mut bus, mut status) = (used(&b, i8080(&b, b.clone()).rd(b.pin(Rd))), [0]);
    b.answer([0x00, 0x03]);
    for expected in [0x00, 0x03] {
        bus.read(Read::Strobes(Dc::Data), &mut status).unwrap();
        assert_eq!(status, [expected]);
    }
    bus.write(Dc::Command, &[0xE3]).unwrap();
    let poll = [&[high(Line::Dc), SETUP][..], &RD_PULSE].concat();
    let write = [&[low(Line::Dc), SETUP, Drive(0xE3)][..], &WR_PULSE].concat();
    assert_eq!(b.log(), [vec![RELEASE], poll.repeat(2), write].concat());
}

#[test]
fn a_reply_discards_one_read_and_keeps_the_chip_selected() {
    let b = Board::default();
    let mut bus = used(&b, m6800(&b, b.clone()).cs(b.pin(Cs)).rw(b.pin(Rw)));
    b.answer([0xEE, 0x7C, 0x89]);
    let (how, mut id) = (Read::Reply { opcode: 0x04, dummy_clocks: 9 }, [0; 2]);
    block_on(dotglass_bus::AsyncReadBus::read(&mut &mut bus, how, &mut id)).unwrap();
    assert_eq!(id, [0x7C, 0x89]);
    let expected = [
        &[low(Line::Dc), low(Rw), low(Cs), SETUP, Drive(0x04)][..],
        &E_WRITE,
        &[RELEASE, high(Line::Dc), high(Rw), low(Cs), SETUP],
        &E_READ.repeat(3),
        &[high(Cs)],
    ];
    assert_eq!(b.log(), expected.concat());
}

#[test]
fn an_empty_read_moves_no_line() {
    let b = Board::default();
    i8080(&b, b.clone()).rd(b.pin(Rd)).read(Read::Strobes(Dc::Data), &mut []).unwrap();
    assert_eq!(b.log(), []);
}

#[test]
fn every_length_arrives_on_every_kind_of_port() {
    assert_delivers(|b| i8080(b, b.clone()));
    assert_delivers(|b| i8080(b, Pins::new(b.data_pins())).cs(b.pin(Cs)));
    assert_delivers(|b| m6800(b, FlexPins::new(b.data_pins())).rw(b.pin(Rw)));
    #[cfg(feature = "parallel-gpio")]
    assert_delivers(|b| {
        let pins = display_interface_parallel_gpio::Generic8BitBus::new(b.data_pins().into());
        m6800(b, dotglass_bus::OutputBusPort::new(pins))
    });
}

#[test]
fn the_chips_timing_is_adopted_unless_the_user_set_one() {
    let b = Board::default();
    let bus = I8080::new(b.clone(), b.pin(Line::Dc), b.pin(Wr), b.clone()).exact_waits();
    let mut bus = Limited::new(bus, 1.try_into().unwrap());
    Wiring::adopt(&mut &mut bus, TIMING);
    bus.write(Dc::Data, &[1]).unwrap();
    assert!(b.take_log().ends_with(&WR_PULSE));

    let mut bus = i8080(&b, b.clone()).rd(b.pin(Rd));
    bus.adopt(Timing::SLOW);
    bus.write(Dc::Data, &[1]).unwrap();
    assert!(b.log().ends_with(&WR_PULSE));
}

#[test]
fn a_time_of_zero_never_reaches_the_delay() {
    let (b, mut timing) = (Board::default(), TIMING);
    (timing.setup, timing.write_rest) = (0, 0);
    used(&b, i8080(&b, b.clone()).timing(timing)).write(Dc::Data, &[1]).unwrap();
    assert_eq!(b.log(), [high(Line::Dc), Drive(1), low(Wr), Wait(20), high(Wr)]);
}

#[test]
fn an_async_write_finishes_at_its_first_poll() {
    let b = Board::default();
    let mut bus = m6800(&b, b.clone());
    let write = dotglass_bus::AsyncBus::write(&mut bus, Dc::Data, &[1, 2, 3]);
    assert_eq!(poll(write, 1), Some(Ok(())));
}

#[test]
fn by_default_each_wait_outlasts_being_rounded_down_to_microseconds() {
    let mut timing = TIMING;
    (timing.setup, timing.write_pulse, timing.write_rest) = (0, 1000, 1001);
    for (timing, expected) in [(TIMING, &[1010, 1020, 1030][..]), (timing, &[2000, 2001])] {
        let b = Board::default();
        let bus = I8080::new(b.clone(), b.pin(Line::Dc), b.pin(Wr), b.clone()).timing(timing);
        used(&b, bus).write(Dc::Data, &[0]).unwrap();
        let waits: Vec<_> = b.log().into_iter().filter(|event| matches!(event, Wait(_))).collect();
        assert_eq!(waits, expected.iter().copied().map(Wait).collect::<Vec<_>>());
    }
}
