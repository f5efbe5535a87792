//! The wirings on an SPI peripheral.

use std::fmt::Debug;

use dotglass_bus::{
    AsyncBus, Bus, Dc, Interface, Limited, Line, NoPin, Priced, Spi3, Spi3Native, Spi4, Wiring,
};
use embedded_hal_mock::eh1::spi::{Mock, Transaction};

use crate::board::{Board, Event, high, low};
use crate::{MODES, chip, lengths, pattern, tagged};

/// Runs `send` on a mock that expects one transaction for each of `writes`, and nothing else.
pub(crate) fn expecting<W>(writes: &[&[W]], send: impl FnOnce(Mock<W>))
where
    W: Copy + Debug + PartialEq,
{
    let framed = |words: &&[W]| {
        [
            Transaction::transaction_start(),
            Transaction::write_vec(words.to_vec()),
            Transaction::transaction_end(),
        ]
    };
    let mut mock = Mock::new(&writes.iter().flat_map(framed).collect::<Vec<_>>());
    send(mock.clone());
    mock.done();
}

/// Checks that every length arrives exactly, and returns the most clocks under one chip select.
pub(crate) fn assert_delivers<B: Bus<Error: Debug> + AsyncBus>(
    wire: impl Fn(&Board) -> B,
) -> usize {
    let mut longest = 0;
    for (mode, length) in MODES.into_iter().flat_map(|mode| lengths().map(move |n| (mode, n))) {
        let (board, bytes) = (Board::default(), pattern(length));
        let mut bus = wire(&board);
        board.take_log();
        mode.write(&mut bus, Dc::Data, &bytes).unwrap();
        assert_eq!(board.log().is_empty(), length == 0);
        // These must not hold a read command, which would silence the chip.
        let commands: Vec<_> = bytes.iter().map(|byte| byte | 0x10).collect();
        mode.write(&mut bus, Dc::Command, &commands).unwrap();

        let log = board.log();
        let sent = [tagged(Dc::Data, &bytes), tagged(Dc::Command, &commands)].concat();
        assert_eq!(chip::latched(B::INTERFACE.unwrap(), &log), sent, "{mode:?}, {length} bytes");
        let clocks = |frame: &[Event]| frame.iter().filter(|&&e| e == high(Line::Sck)).count();
        longest = log.split(|&e| e == low(Line::Cs)).map(clocks).fold(longest, usize::max);
    }
    longest
}

#[test]
fn four_wire_sets_dc_before_it_selects_the_chip() {
    for mode in MODES {
        let board = Board::default();
        let mut bus = Spi4::new(board.spi(), board.pin(Line::Dc));
        for (dc, level) in [(Dc::Command, low(Line::Dc)), (Dc::Data, high(Line::Dc))] {
            board.take_log();
            mode.write(&mut bus, dc, &[0xAF]).unwrap();
            assert_eq!(board.log()[..2], [level, low(Line::Cs)]);
            assert_eq!(board.log().last(), Some(&high(Line::Cs)));
        }
    }
}

#[test]
fn four_wire_splits_a_frame_only_where_the_platform_needs_it() {
    let frame = pattern(240 * 320 * 2);
    let writes: Vec<_> =
        frame.chunks(if cfg!(target_os = "linux") { 4096 } else { 65_520 }).collect();
    for mode in MODES {
        expecting(&writes, |spi| mode.write(Spi4::new(spi, NoPin), Dc::Data, &frame).unwrap());
    }
}

#[test]
fn packed_words_start_with_the_dc_bit() {
    for mode in MODES {
        // 0 10101111, and 1 10000001 1 01111111, each padded to whole bytes.
        expecting(&[&[0x57, 0x80], &[0xC0, 0xDF, 0xC0]], |spi| {
            let mut bus = Spi3::new(spi);
            mode.write(&mut bus, Dc::Command, &[0xAF]).unwrap();
            mode.write(&mut bus, Dc::Data, &[0x81, 0x7F]).unwrap();
        });
    }
}

#[test]
fn eight_packed_words_need_no_padding() {
    expecting(&[&[0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00]], |spi| {
        Bus::write(&mut Spi3::new(spi), Dc::Data, &[0; 8]).unwrap();
    });
}

#[test]
fn native_words_carry_dc_in_bit_8() {
    for mode in MODES {
        expecting(&[&[0x0AF_u16], &[0x181, 0x17F]], |spi| {
            let mut bus = Spi3Native::new(spi);
            mode.write(&mut bus, Dc::Command, &[0xAF]).unwrap();
            mode.write(&mut bus, Dc::Data, &[0x81, 0x7F]).unwrap();
        });
    }
}

#[test]
fn every_length_arrives_with_no_stray_word() {
    assert_eq!(assert_delivers(|b| Spi4::new(b.spi(), b.pin(Line::Dc))), 200 * 8);
    assert_eq!(assert_delivers(|b| Spi3::new(b.spi())), 64 * 9);
    assert_eq!(assert_delivers(|b| Spi3Native::new(b.spi())), 32 * 9);
}

#[test]
fn a_limit_is_reached_but_never_passed() {
    fn check<const N: usize>() {
        assert_eq!(assert_delivers(|b| Spi4::new(b.spi(), b.pin(Line::Dc)).limit::<N>()), N * 8);
        assert_eq!(assert_delivers(|b| Spi3Native::new(b.spi()).limit::<N>()), N * 9);
        // Packed words come to 9 bytes, or to 11, but never to 10.
        let packed = if N % 9 == 1 { N - 1 } else { N };
        assert_eq!(assert_delivers(|b| Spi3::new(b.spi()).limit::<N>()), packed * 8);
    }
    for check in
        [check::<2>, check::<3>, check::<8>, check::<9>, check::<10>, check::<11>, check::<32>]
    {
        check();
    }
    assert_eq!(assert_delivers(|b| Spi4::new(b.spi(), b.pin(Line::Dc)).limit::<1>()), 8);
}

#[test]
fn a_limit_may_be_chosen_at_run_time() {
    expecting(&[&[1, 2], &[3, 4], &[5]], |spi| {
        let mut bus = Limited::new(Spi4::new(spi, NoPin), 2.try_into().unwrap());
        Bus::write(&mut bus, Dc::Data, &[1, 2, 3, 4, 5]).unwrap();
    });
}

#[test]
fn a_wrapper_describes_the_bus_inside() {
    fn facts<B: Wiring>() -> (Option<Interface>, u8, u8) {
        (B::INTERFACE, B::WRITE_COST, B::ASYNC_WRITE_COST)
    }
    type FourWire = Spi4<Mock<u8>, NoPin>;
    assert_eq!(facts::<&mut Limited<FourWire>>(), facts::<FourWire>());
    assert_eq!(facts::<Limited<Spi3<Mock<u8>>>>(), facts::<Spi3<Mock<u8>>>());
    assert_eq!(facts::<&mut Priced<FourWire, 3, 40>>(), (Some(Interface::Spi4), 3, 40));
    assert_delivers(|b| Priced::<_, 3, 40>::new(Spi4::new(b.spi(), b.pin(Line::Dc))));
}
