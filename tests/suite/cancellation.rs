//! A future that is dropped loses nothing.

use std::time::Duration;

use dotglass_sim::Chip;
use dotglass_sim::hal::Manner;

use crate::rig::cut::Share;
use crate::rig::stroke::{ENDLESS, Shape, area};
use crate::rig::subject::{Mode, chips, only, small};
use crate::rig::sweep::before;
use crate::rig::wiring::{
    I2C, I2C_ZERO_COPY, I8080_BARE, SPI3, SPI3_EXCLUSIVE, SPI3_NATIVE, SPI4, SPI4_EXCLUSIVE,
    SPI4_TIED, Wiring,
};
use crate::rig::{Call, Rig, Style};

const EMBASSY_RP: &[Manner] = &[Manner::SpiQueue(8), Manner::I2cStaysOpen];
const EMBASSY_STM32: &[Manner] = &[Manner::SpiQueue(2)];
/// Its DMA runs on to the end of the write.
const EMBASSY_NRF: &[Manner] = &[Manner::SpiQueue(usize::MAX)];

/// Every chip and async buffering mode, on those of `wirings` that it has. A bus of GPIO never
/// awaits, so the T6963C is `Timed` instead, where the test is not all about manners.
fn on(wirings: &[Wiring], test: impl Fn(&mut Rig)) {
    let timed = wirings.iter().any(|it| it.manners.is_empty()).then_some(I8080_BARE);
    for subject in only(&[Mode::Dirty, Mode::Shadow, Mode::Bands], small()) {
        let wirings = if subject.chip() == Chip::T6963c { timed.as_slice() } else { wirings };
        for &wiring in wirings.iter().filter(|it| it.suits(&subject.module)) {
            test(&mut Rig::new(&subject, wiring, Style::Async).painted());
        }
    }
}

/// Lets the SPI queue empty.
fn pause(rig: &mut Rig) {
    rig.sim().advance(Duration::from_millis(1));
}

#[test]
fn a_dropped_flush_or_render_is_made_good_by_the_next() {
    on(&[SPI4, SPI4_EXCLUSIVE, SPI3_EXCLUSIVE, I2C], |rig| {
        rig.drop_everywhere(&before::flush, &|_| {});
    });
}

#[test]
fn a_queue_that_outlives_a_dropped_flush_does_no_harm() {
    let wirings = [SPI4, SPI4_TIED, SPI3_NATIVE].map(|it| it.under(EMBASSY_RP));
    let exclusive = [EMBASSY_RP, EMBASSY_STM32].map(|queue| SPI4_EXCLUSIVE.under(queue));
    on(&[&wirings[..], &exclusive].concat(), |rig| rig.drop_everywhere(&before::flush, &|_| {}));
}

#[test]
fn the_byte_that_drains_the_queue_does_no_harm_past_the_edge_of_the_glass() {
    let wiring = SPI4_EXCLUSIVE.under(EMBASSY_RP);
    for subject in only(&[Mode::Dirty], chips()).iter().filter(|it| wiring.suits(&it.module)) {
        let mut rig = Rig::new(subject, wiring, Style::Async).painted();
        let (right, bottom) = (rig.size().width as i32, rig.size().height as i32);
        // A row that ends at the right edge, a block that does, and the last cell of all.
        for part in
            [area(right - 3, 9, 3, 1), area(right - 2, 5, 2, 6), area(right - 1, bottom - 1, 1, 1)]
        {
            let change = |rig: &mut Rig| {
                for ink in [0, u32::MAX] {
                    rig.draw(Shape::Stream(part, ENDLESS).inked(ink));
                }
                Call::Flush
            };
            rig.drop_everywhere(&change, &|_| {});
        }
    }
}

#[test]
fn packed_words_and_a_dma_that_runs_on_need_only_a_pause_after_the_drop() {
    let wirings = [
        SPI3.under(EMBASSY_RP),
        SPI3_EXCLUSIVE.under(EMBASSY_RP),
        SPI4_EXCLUSIVE.under(EMBASSY_NRF),
    ];
    on(&wirings, |rig| rig.drop_everywhere(&before::flush, &pause));
}

#[test]
fn an_i2c_write_that_a_dropped_flush_left_open_does_no_harm() {
    on(&[I2C, I2C_ZERO_COPY].map(|it| it.under(EMBASSY_RP)), |rig| {
        rig.drop_everywhere(&before::flush, &|_| {});
    });
}

#[test]
fn a_change_that_is_undone_after_a_dropped_flush_leaves_no_trace() {
    on(&[SPI4], |rig| rig.drop_everywhere(&before::flush, &Rig::toggle));
}

#[test]
fn a_recovery_can_be_dropped_too() {
    let drop_once = |rig: &mut Rig| {
        rig.toggle();
        rig.abandon(Call::Flush, 2);
        Call::Flush
    };
    on(&[SPI4, SPI4_EXCLUSIVE.under(EMBASSY_RP)], |rig| rig.drop_everywhere(&drop_once, &|_| {}));
}

/// A HAL that moves CS inside a queued byte garbles the first command that follows.
#[test]
fn a_recovery_starts_with_a_byte_that_nothing_depends_on() {
    for subject in only(&[Mode::Dirty], small()).iter().filter(|it| SPI4.suits(&it.module)) {
        let spare = match subject.chip() {
            _ if subject.module.chip() == Chip::Ssd1327 => 0xBB,
            Chip::Ssd1315 | Chip::Ssd1325 | Chip::Sh1106 => 0xE3,
            Chip::Ssd1848 => 0x25,
            // The TFTs' NOP. An ST7565R's is no valid parameter, so it gets a column instead.
            _ => 0x00,
        };
        let mut rig = Rig::new(subject, SPI4, Style::Async).painted();
        for call in [Call::Flush, Call::Refresh] {
            rig.toggle();
            rig.abandon(Call::Flush, 1);
            rig.board.log.borrow_mut().clear();
            rig.call(call);
            assert_eq!(rig.board.log.borrow()[0].commands[0], spare, "{call:?}");
        }
    }
}

#[test]
fn a_dropped_setting_arrives_with_the_next_flush() {
    on(&[SPI4_EXCLUSIVE, SPI4_EXCLUSIVE.under(EMBASSY_RP), I2C, I2C.under(EMBASSY_RP)], |rig| {
        rig.drop_everywhere(&before::scroll, &|_| {});
        if rig.board.subject.chip() != Chip::T6963c {
            // A T6963C inverts without a command.
            rig.drop_everywhere(&before::inversion, &Rig::toggle);
        }
    });
}

#[test]
fn a_dropped_sleep_or_wake_asks_for_a_reinit_which_completes_it() {
    on(&[SPI4, SPI4_EXCLUSIVE.under(EMBASSY_RP)], |rig| {
        // The pause keeps queued bytes out of the reset pulse, where the chip would ignore them.
        rig.drop_everywhere(&before::sleep, &pause);
        rig.drop_everywhere(&before::wake, &pause);
    });
}

#[test]
fn a_dropped_refresh_is_finished_by_the_next_flush() {
    on(&[SPI4_EXCLUSIVE.under(EMBASSY_RP), I2C], |rig| {
        rig.share = Share::by_mode(&rig.board.subject);
        rig.drop_everywhere(&before::refresh, &|_| {});
    });
}

#[test]
fn a_dropped_reinit_asks_for_another() {
    // A reinit is long, so the modes of a panel share its awaits.
    on(&[SPI4], |rig| {
        rig.share = Share::by_mode(&rig.board.subject).for_init(&rig.board.subject);
        rig.drop_everywhere(&before::reinit, &|_| {});
    });
}
