//! Every chip runs on every bus that it has: blocking, async and polled.

use dotglass_core::Orientation;
use dotglass_sim::{Chip, Sim, Step};

use crate::rig::reference::Palette;
use crate::rig::stroke::Dice;
use crate::rig::subject::{Mode, chips, only, small};
use crate::rig::wiring::{self, SPI4, Wiring};
use crate::rig::{Call, Rig, STYLES, Style};

/// What reached the chip, without its timing: each byte, and whether it was a command.
fn bytes(sim: &Sim) -> (Vec<u8>, Vec<bool>) {
    let (mut bytes, mut states) = (Vec::new(), Vec::new());
    for (_, step) in sim.trace().steps() {
        if let Step::Command(run) | Step::Data(run) = step {
            bytes.extend_from_slice(run);
            states.resize(bytes.len(), matches!(step, Step::Command(_)));
        }
    }
    (bytes, states)
}

fn run_session(rig: &mut Rig) {
    rig.scribble(&mut Dice::new(3), 12);
    rig.call(Call::Flush);
    for call in [Call::Scroll(4), Call::Sleep, Call::Wake] {
        rig.call(call);
    }
    rig.toggle();
    rig.try_call(Call::Flush).unwrap();
    rig.check();
}

#[test]
fn every_chip_draws_on_every_wiring_and_async_sends_what_blocking_does() {
    let mut combinations = 0;
    for subject in only(&[Mode::Dirty], chips()) {
        for wiring in wiring::all().into_iter().filter(|it| it.suits(&subject.module)) {
            let [mut blocking, asynchronous] = [Style::Blocking, Style::Async].map(|style| {
                let mut rig = Rig::new(&subject, wiring, style);
                run_session(&mut rig);
                rig
            });
            assert!(bytes(blocking.sim()) == bytes(asynchronous.sim()));

            blocking.scribble(&mut Dice::new(4), 6);
            while !blocking.poll(16).unwrap() {}
            blocking.check();
            combinations += 1;
        }
    }
    let (spi4, spi3, i2c, parallel) = (7, 6, 6, 16);
    // Of the 12 chips, 11 have 4-wire SPI, 8 have 3-wire, 6 have I2C, all 8080, and 10 have 6800.
    assert_eq!(combinations, 11 * spi4 + 8 * spi3 + 6 * i2c + (12 + 10) * parallel);
}

#[test]
fn no_transfer_is_empty_or_longer_than_the_limit() {
    for subject in only(&[Mode::Dirty], chips()) {
        let limited = |it: &Wiring| it.limit < usize::MAX && it.suits(&subject.module);
        for (wiring, style) in
            wiring::all().into_iter().filter(limited).zip(STYLES.into_iter().cycle())
        {
            let mut rig = Rig::new(&subject, wiring, style);
            rig.cover(9);
            rig.try_call(Call::Flush).unwrap();
            rig.check();
            let traffic = rig.sim().traffic();
            assert!(
                traffic.largest_transfer <= wiring.limit && traffic.empty_writes == 0,
                "{traffic:?}"
            );
        }
    }
}

#[test]
fn an_async_flush_hands_the_bus_slices_of_the_frame() {
    // The T6963C needs a status check before each byte.
    for subject in chips().iter().filter(|it| it.has_frame() && it.chip() != Chip::T6963c) {
        let mut rig = Rig::new(subject, SPI4, Style::Async);
        rig.screen.invalidate();
        rig.board.log.borrow_mut().clear();
        let traffic = rig.show();

        let start = std::ptr::from_ref(&*rig.screen).addr();
        let display = start..start + size_of_val(&*rig.screen);
        let log = rig.board.log.borrow();
        let borrowed = log.iter().filter(|write| display.contains(&write.address));
        let parameters = traffic.data_bytes - borrowed.map(|write| write.len as u64).sum::<u64>();
        assert!(parameters <= 8, "{parameters} of {} data bytes were copies", traffic.data_bytes);
    }
}

#[test]
fn a_poll_is_bounded_and_what_is_drawn_between_polls_is_not_lost() {
    /// The longest address that is sent as data, the ST7735's.
    const ADDRESS: u64 = 8;
    for (seed, subject) in (0..).zip(small()).filter(|(_, it)| it.has_frame()) {
        let (mut rig, mut dice) = (Rig::usual(&subject), Dice::new(seed));
        // A poll sends at least one cell, and each pixel in a palette's cell becomes two bytes.
        let cell = match subject.palette {
            Palette::Indexed(bits, _) => 8 / bits as usize * 2,
            _ => 3,
        };
        for (max_bytes, orientation) in
            [0, 1, 3, 7, 16, 50, 200, usize::MAX].into_iter().zip(Orientation::ALL)
        {
            rig.board.doing = format!("polls of {max_bytes} bytes");
            rig.rotate(orientation);
            rig.cover(dice.roll());
            for poll in 0.. {
                if poll < 30 {
                    rig.scribble(&mut dice, 1);
                }
                rig.sim().take_traffic();
                if rig.poll(max_bytes).unwrap() && poll >= 30 {
                    break;
                }
                let pixels = rig.sim().traffic().data_bytes.saturating_sub(ADDRESS);
                assert!(pixels <= max_bytes.max(cell) as u64);
            }
            rig.check();
        }
    }
}
