//! SPI on GPIO pins, against the serial figures of the ST7735's datasheet.

use dotglass_bus::Line::{Cs, Sck, Sda};
use dotglass_bus::{AsyncReadBus, BitBang, Bus, Dc, Error, Line, Read, ReadBus, Timing, Wiring};

use crate::board::{Board, Event, Pin, TIMING, Wire, high, low};
use crate::spi::assert_delivers;
use crate::{chip, poll};

const HALF: Event = Event::Wait(60);
const REST: [Event; 3] = [high(Cs), low(Sck), HALF];
const SDA: Wire = Wire::Control(Sda);

pub(crate) fn three_wire(b: &Board) -> BitBang<Pin, Pin, Pin, Board> {
    BitBang::three_wire(b.pin(Sck), b.pin(Sda), b.pin(Cs), b.clone()).timing(TIMING).exact_waits()
}

pub(crate) fn four_wire(b: &Board) -> BitBang<Pin, Pin, Pin, Board, Pin> {
    BitBang::four_wire(b.pin(Sck), b.pin(Sda), b.pin(Cs), b.pin(Line::Dc), b.clone())
        .timing(TIMING)
        .exact_waits()
}

/// SDA changes with the clock low, and is still for half a period each side of the rising edge.
fn clocked(bits: &str) -> Vec<Event> {
    let clock = |bit| [low(Sck), Event::Set(SDA, bit == '1'), HALF, high(Sck), HALF];
    bits.chars().flat_map(clock).collect()
}

/// `body` under CS, on a bus that has not been used before.
fn first_frame(dc: &[Event], body: &[Event]) -> Vec<Event> {
    [&REST, dc, &[low(Cs)], body, &[low(Sck), HALF], &REST].concat()
}

#[test]
fn three_wire_clocks_the_dc_bit_and_then_d7_to_d0() {
    let board = Board::default();
    three_wire(&board).write(Dc::Data, &[0x2C]).unwrap();
    assert_eq!(board.log(), first_frame(&[], &clocked("100101100")));
}

#[test]
fn four_wire_holds_dc_through_eight_clocks() {
    let board = Board::default();
    four_wire(&board).write(Dc::Data, &[0x2C]).unwrap();
    assert_eq!(board.log(), first_frame(&[high(Line::Dc)], &clocked("00101100")));
}

#[test]
fn every_length_arrives_under_one_chip_select() {
    assert_eq!(assert_delivers(three_wire), 200 * 9);
    assert_eq!(assert_delivers(four_wire), 200 * 8);
}

#[test]
fn a_reply_follows_its_dummy_clocks_with_sda_released_until_cs_rises() {
    for dummy_clocks in [0, 1, 9] {
        let board = Board::default();
        board.answer("0111110010001001".bytes().map(|digit| digit - b'0'));
        let (mut bus, mut id) = (four_wire(&board), [0xFF; 2]);
        let how = Read::Reply { opcode: chip::READ_ID, dummy_clocks };
        assert_eq!(poll(AsyncReadBus::read(&mut bus, how, &mut id), 1), Some(Ok(())));
        assert_eq!(id, [0x7C, 0x89]);

        let clock = [low(Sck), HALF, high(Sck), HALF];
        let body = [
            clocked("00000100"),
            vec![Event::Input(SDA)],
            clock.repeat(dummy_clocks.into()),
            [&clock[..], &[Event::Sample(SDA)]].concat().repeat(16),
        ];
        let frame = first_frame(&[low(Line::Dc)], &body.concat());
        assert_eq!(board.log(), [frame, vec![Event::Output(SDA)]].concat());
    }
}

#[test]
fn read_strobes_are_refused_and_an_empty_reply_is_not_asked_for() {
    let board = Board::default();
    let mut bus = three_wire(&board);
    assert_eq!(
        ReadBus::read(&mut bus, Read::Strobes(Dc::Data), &mut [0]),
        Err(Error::NoReadStrobe)
    );
    let how = Read::Reply { opcode: chip::READ_ID, dummy_clocks: 1 };
    assert_eq!(ReadBus::read(&mut bus, how, &mut []), Ok(()));
    assert_eq!(board.log(), []);
}

#[test]
fn the_clock_follows_the_chip_unless_the_user_set_it() {
    let b = Board::default();
    let mut bus = BitBang::three_wire(b.pin(Sck), b.pin(Sda), b.pin(Cs), b.clone()).exact_waits();
    bus.adopt(TIMING);
    bus.write(Dc::Data, &[0]).unwrap();
    let adopted = b.take_log();
    assert!(adopted.contains(&HALF));

    let mut bus = three_wire(&b);
    bus.adopt(Timing::SLOW);
    bus.write(Dc::Data, &[0]).unwrap();
    assert_eq!(b.log(), adopted);
}
