//! display-interface, both ways.

use display_interface::{
    AsyncWriteOnlyDataCommand, DataFormat, DisplayError, WriteOnlyDataCommand,
};
use display_interface_spi::SPIInterface;
use dotglass_bus::{Dc, DisplayInterface, Error, Interface, Line, NoPin, Spi3, Spi4};

use crate::board::{Board, Fault};
use crate::parallel::m6800;
use crate::spi::expecting;
use crate::{MODES, Mode, block_on, chip, lengths, pattern, tagged};

fn send<DI>(mode: Mode, to: &mut DI, dc: Dc, format: DataFormat<'_>) -> Result<(), DisplayError>
where
    DI: WriteOnlyDataCommand + AsyncWriteOnlyDataCommand,
{
    match (mode, dc) {
        (Mode::Blocking, Dc::Command) => WriteOnlyDataCommand::send_commands(to, format),
        (Mode::Blocking, Dc::Data) => WriteOnlyDataCommand::send_data(to, format),
        (Mode::Async, Dc::Command) => {
            block_on(AsyncWriteOnlyDataCommand::send_commands(to, format))
        }
        (Mode::Async, Dc::Data) => block_on(AsyncWriteOnlyDataCommand::send_data(to, format)),
    }
}

#[test]
fn any_interface_is_a_bus() {
    for mode in MODES {
        let b = Board::default();
        // The board's SPI bus panics on an empty write.
        let mut bus = DisplayInterface::new(SPIInterface::new(b.spi(), b.pin(Line::Dc)));
        mode.write(&mut bus, Dc::Command, &[0x2C]).unwrap();
        mode.write(&mut bus, Dc::Data, &[]).unwrap();
        mode.write(&mut bus, Dc::Data, &[0xF8]).unwrap();
        assert_eq!(
            chip::latched(Interface::Spi4, &b.log()),
            [(Dc::Command, 0x2C), (Dc::Data, 0xF8)]
        );

        b.inject(Fault { operations: 0..1, takes_effect: false });
        let outcome = mode.write(&mut bus, Dc::Data, &[0]);
        assert!(matches!(outcome, Err(Error::Transfer(DisplayError::DCError))));
    }
}

#[test]
fn every_format_arrives_in_its_byte_order_and_is_left_unchanged() {
    for (mode, length) in MODES.into_iter().flat_map(|mode| lengths().map(move |n| (mode, n))) {
        let bytes = pattern(2 * length);
        let words = |order: fn([u8; 2]) -> u16| {
            bytes.as_chunks().0.iter().copied().map(order).collect::<Vec<_>>()
        };
        let (big, little) = (words(u16::from_be_bytes), words(u16::from_le_bytes));
        let (mut lent_big, mut lent_little) = (big.clone(), little.clone());
        for format in [
            DataFormat::U8(&bytes),
            DataFormat::U16(&words(u16::from_ne_bytes)),
            DataFormat::U16BE(&mut lent_big),
            DataFormat::U16LE(&mut lent_little),
            DataFormat::U8Iter(&mut bytes.iter().copied()),
            DataFormat::U16BEIter(&mut big.iter().copied()),
            DataFormat::U16LEIter(&mut little.iter().copied()),
        ] {
            let board = Board::default();
            send(mode, &mut Spi3::new(board.spi()), Dc::Data, format).unwrap();
            assert_eq!(chip::latched(Interface::Spi3, &board.log()), tagged(Dc::Data, &bytes));
        }
        assert_eq!((lent_big, lent_little), (big, little));
    }
}

#[test]
fn a_slice_of_bytes_goes_out_whole() {
    let frame = pattern(1024);
    for mode in MODES {
        expecting(&[&frame], |spi| {
            send(mode, &mut Spi4::new(spi, NoPin), Dc::Data, DataFormat::U8(&frame)).unwrap();
        });
    }
}

#[test]
fn an_iterator_is_not_resumed_after_its_end() {
    for mode in MODES {
        let (b, mut items) = (Board::default(), [Some(0xAF), None, Some(0xAE)].into_iter());
        let format = DataFormat::U8Iter(&mut std::iter::from_fn(|| items.next().flatten()));
        send(mode, &mut m6800(&b, b.clone()), Dc::Command, format).unwrap();
        assert_eq!(chip::latched(Interface::M6800, &b.log()), [(Dc::Command, 0xAF)]);
    }
}

#[test]
fn errors_keep_the_lines_that_display_interface_can_name() {
    let convert = |error: Error<(), ()>| DisplayError::from(error);
    assert!(matches!(convert(Error::Pin(Line::Dc, ())), DisplayError::DCError));
    assert!(matches!(convert(Error::Pin(Line::Cs, ())), DisplayError::CSError));
    assert!(matches!(convert(Error::Transfer(())), DisplayError::BusWriteError));
}
