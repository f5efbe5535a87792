//! Every operation failed in turn, and every future dropped at each `await`.

use std::{convert::Infallible, fmt::Debug};

use dotglass_bus::Line::{Cs, Rd, Rw};
use dotglass_bus::{
    AsyncBus, Bus, Dc, Error, FlexPins, Line, Pins, Read, ReadBus, Spi3, Spi3Native, Spi4,
};
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use crate::bit_bang::{four_wire, three_wire};
use crate::board::{Board, Event, Failed, Fault, Wire, high, low};
use crate::parallel::{i8080, m6800};
use crate::{MODES, Mode, chip, poll, tagged};

const PIXELS: [u8; 3] = [0xF8, 0xF8, 0x07];
/// What follows a failure. Each starts with a byte that a stale cache would skip.
const SEQUELS: [(Dc, &[u8]); 2] = [(Dc::Command, &[0xF8, 0x2A]), (Dc::Data, &[0x07, 0x55])];

/// Checks that the chip got a prefix of `cut_short`, then all of `sequel`, and nothing else.
fn assert_recovered<B: Bus>(
    board: &Board,
    cut_short: &[(Dc, u8)],
    sequel: (Dc, &[u8]),
    case: impl Debug,
) {
    let latched = chip::latched(B::INTERFACE.unwrap(), &board.log());
    let before = latched.strip_suffix(&tagged(sequel.0, sequel.1)[..]);
    assert!(before.is_some_and(|bytes| cut_short.starts_with(bytes)), "{case:?}: {latched:02X?}");
}

/// Fails each operation of `attempt`, and up to three after it, with and without their effect.
fn fail_each_operation<B, T: Debug, P: Debug>(
    wire: impl Fn(&Board) -> B,
    mode: Mode,
    sends: &[(Dc, u8)],
    attempt: impl Fn(&mut B) -> Result<(), Error<T, P>>,
) where
    B: Bus<Error = Error<T, P>> + AsyncBus,
{
    let kinds = [1, 2, 4].into_iter().flat_map(|burst| [(burst, false), (burst, true)]);
    for ((burst, takes_effect), sequel) in
        kinds.flat_map(|kind| SEQUELS.map(|sequel| (kind, sequel)))
    {
        for first in 0.. {
            let (board, fault) =
                (Board::default(), Fault { operations: first..first + burst, takes_effect });
            let mut bus = wire(&board);
            board.inject(fault.clone());
            let outcome = attempt(&mut bus);
            let Some(failure) = board.first_failure() else {
                assert!(outcome.is_ok() && first > 0);
                break;
            };
            let error = outcome.expect_err("a failure was swallowed");
            assert!(
                format!("{error:?}").contains(&format!("{failure:?}")),
                "{error:?} for {failure:?}"
            );
            if let Error::Pin(line, _) = error {
                assert_eq!(failure, Failed(Wire::Control(line)));
            }
            board.inject(Fault::default());
            mode.write(&mut bus, sequel.0, sequel.1).unwrap();
            assert_recovered::<B>(&board, sends, sequel, fault);
        }
    }
}

fn fail_writes<B, T: Debug, P: Debug>(wire: impl Fn(&Board) -> B)
where
    B: Bus<Error = Error<T, P>> + AsyncBus,
{
    for mode in MODES {
        let sends = tagged(Dc::Data, &PIXELS);
        fail_each_operation(&wire, mode, &sends, |bus| mode.write(bus, Dc::Data, &PIXELS));
    }
}

fn fail_reads<B, T: Debug, P: Debug>(wire: impl Fn(&Board) -> B)
where
    B: ReadBus<Error = Error<T, P>> + AsyncBus,
{
    let sends = [(Dc::Data, 0x07), (Dc::Command, chip::READ_ID)];
    fail_each_operation(wire, Mode::Blocking, &sends, |bus| {
        Bus::write(bus, Dc::Data, &[0x07])?;
        bus.read(Read::Reply { opcode: chip::READ_ID, dummy_clocks: 1 }, &mut [0; 2])
    });
}

#[test]
fn spi_recovers_from_any_failure() {
    fail_writes(|b| Spi4::new(b.spi(), b.pin(Line::Dc)));
    fail_writes(|b| Spi3::new(b.spi()));
    fail_writes(|b| Spi3::new(b.spi()).limit::<2>());
    fail_writes(|b| Spi3Native::new(b.spi()));
}

#[test]
fn bit_banged_spi_recovers_from_any_failure() {
    fail_writes(three_wire);
    fail_writes(four_wire);
    fail_reads(three_wire);
    fail_reads(four_wire);
}

#[test]
fn the_8080_bus_recovers_from_any_failure() {
    fail_writes(|b| i8080(b, b.clone()));
    fail_writes(|b| i8080(b, Pins::new(b.data_pins())).cs(b.pin(Cs)));
    fail_reads(|b| i8080(b, b.clone()).cs(b.pin(Cs)).rd(b.pin(Rd)));
    fail_reads(|b| i8080(b, FlexPins::new(b.data_pins())).rd(b.pin(Rd)));
}

#[test]
fn the_6800_bus_recovers_from_any_failure() {
    fail_writes(|b| m6800(b, b.clone()).cs(b.pin(Cs)));
    fail_writes(|b| m6800(b, Pins::new(b.data_pins())));
    fail_reads(|b| m6800(b, b.clone()).rw(b.pin(Rw)));
    fail_reads(|b| m6800(b, FlexPins::new(b.data_pins())).cs(b.pin(Cs)).rw(b.pin(Rw)));
}

#[test]
fn a_strobe_that_failed_to_start_cleanly_gets_its_length_and_cs_is_released() {
    let b = Board::default();
    let mut bus = i8080(&b, b.clone()).cs(b.pin(Cs));
    b.inject(Fault { operations: 5..6, takes_effect: true });
    let error = Bus::write(&mut bus, Dc::Data, &PIXELS).unwrap_err();
    assert_eq!(error.to_string(), "the WR pin failed: Failed(Control(Wr))");
    assert!(b.log().ends_with(&[
        low(Line::Wr),
        Event::Wait(40),
        high(Line::Wr),
        Event::Wait(50),
        high(Cs)
    ]));
}

/// A device whose error has no values, as embassy-rp's.
struct Unfailing<D>(D);

impl<D> ErrorType for Unfailing<D> {
    type Error = Infallible;
}

impl<D: SpiDevice> SpiDevice for Unfailing<D> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        self.0.transaction(operations).unwrap();
        Ok(())
    }
}

impl<D: AsyncSpiDevice> AsyncSpiDevice for Unfailing<D> {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), Infallible> {
        self.0.transaction(operations).await.unwrap();
        Ok(())
    }
}

#[test]
fn bytes_that_a_dropped_future_left_queued_keep_their_state() {
    /// Zeros in the state `zeros` are no pixels: they come of waiting for the queue.
    fn check<B: Bus<Error: Debug> + AsyncBus>(zeros: Dc, wire: impl Fn(&Board) -> B) {
        for mode in MODES {
            for polls in 1.. {
                let board = Board::default();
                let mut bus = wire(&board);
                if poll(AsyncBus::write(&mut bus, Dc::Data, &PIXELS), polls).is_some() {
                    assert!(polls > 1, "the write never waited");
                    break;
                }
                let (dc, bytes) = SEQUELS[0];
                // This one is dropped too, while it tidies up after the first.
                assert!(poll(AsyncBus::write(&mut bus, dc, &[0]), 1).is_none());
                mode.write(&mut bus, dc, bytes).unwrap();

                let mut latched = chip::latched(B::INTERFACE.unwrap(), &board.log());
                latched.retain(|&latched| latched != (zeros, 0));
                let before = latched.strip_suffix(&tagged(dc, bytes)[..]);
                let pixels = tagged(Dc::Data, &PIXELS);
                assert!(before.is_some_and(|it| pixels.starts_with(it)), "{polls}: {latched:02X?}");
            }
        }
    }
    check(Dc::Data, |b| Spi4::new(b.spi(), b.pin(Line::Dc)));
    check(Dc::Data, |b| Spi4::new(Unfailing(b.spi()), b.pin(Line::Dc)));
    check(Dc::Data, |b| Spi4::new(b.spi(), b.pin(Line::Dc)).limit::<1>());
    check(Dc::Command, |b| Spi3::new(b.spi()).limit::<3>());
    check(Dc::Command, |b| Spi3Native::new(b.spi()));
}
