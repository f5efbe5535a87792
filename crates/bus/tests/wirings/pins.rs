//! Data ports made of single pins.

use std::fmt::Debug;

use dotglass_bus::{DataPinError, FlexPins, Pins, Port, ReadPort};
use embedded_hal_mock::eh1::digital::State::{High, Low};
use embedded_hal_mock::eh1::digital::{Mock, Transaction};

use crate::board::{Board, Event, Failed, Fault, Wire};

#[test]
fn only_pins_that_change_are_set() {
    let levels: [&[_]; 8] =
        [&[High], &[Low, High], &[Low], &[Low], &[Low], &[Low], &[Low], &[High, Low]];
    let pins = levels
        .map(|levels| Mock::new(&levels.iter().copied().map(Transaction::set).collect::<Vec<_>>()));
    let mut port = Pins::new(pins);
    for byte in [0x81, 0x81, 0x03] {
        port.write(byte).unwrap();
    }
    port.release().iter_mut().for_each(Mock::done);
}

#[test]
fn flex_pins_read_d0_as_the_lowest_bit() {
    let board = Board::default();
    board.answer([1, 1, 0, 1, 0, 0, 0, 0]);
    assert_eq!(FlexPins::new(board.data_pins()).read(), Ok(0x0B));
}

#[test]
fn flex_pins_take_their_level_before_they_drive_and_turn_only_when_needed() {
    let board = Board::default();
    let all = |event: fn(Wire) -> Event| (0..8).map(Wire::Data).map(event).collect::<Vec<_>>();
    let mut port = FlexPins::new(board.data_pins());
    port.write(0x00).unwrap();
    port.write(0x00).unwrap();
    ReadPort::release(&mut port).unwrap();
    port.write(0xFF).unwrap();
    let expected = [
        all(|wire| Event::Set(wire, false)),
        all(Event::Output),
        all(Event::Input),
        all(|wire| Event::Set(wire, true)),
        all(Event::Output),
    ];
    assert_eq!(board.log(), expected.concat());
}

#[test]
fn borrowed_flex_pins_turn_as_owned_ones_do() {
    fn turn(mut port: impl ReadPort<Error: Debug>) {
        port.write(0x5A).unwrap();
        port.release().unwrap();
    }
    let (owner, lender) = (Board::default(), Board::default());
    turn(FlexPins::new(owner.data_pins()));
    turn(FlexPins::new(lender.data_pins().each_mut()));
    assert_eq!(lender.log(), owner.log());
}

#[test]
fn an_error_names_the_pin() {
    let board = Board::default();
    board.inject(Fault { operations: 5..6, takes_effect: false });
    let error = Pins::new(board.data_pins()).write(0).unwrap_err();
    assert_eq!(error, DataPinError { bit: 5, error: Failed(Wire::Data(5)) });
    assert_eq!(error.to_string(), "the D5 pin failed: Failed(Data(5))");
}
