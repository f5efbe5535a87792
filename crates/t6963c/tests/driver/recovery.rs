//! Failed transfers, dropped futures, glitches, and chips that never answer.

use std::{
    pin::pin,
    task::{Context, Waker},
};

use dotglass_rig::{
    faults::outlasts,
    wiring::{Parallel, module, parallel, write_only},
};
use dotglass_sim::{Chip, Fault, Module, Pull, Rule, Sim, block_on};
use dotglass_t6963c::{driver::Setting, format::MonoRows8, *};

use crate::rig::*;

panel! {
    /// Small, and soon out of polls, since it is started once for every fault.
    struct Small: Config, MonoRows8 {
        glass: Glass::new(16, 8),
        config: {
            let mut config = Config::DEFAULT;
            (config.variant, config.glyph_room, config.ram_kib, config.polls) = (Variant::Ra6963, GlyphRoom::All, 4, 6);
            config.pitch = Some(32);
            config
        },
    }
}

fn small() -> (Sim, Lcd<Small>) {
    // Glass this small has the slowest clock. A long rest lets few polls outlast its commands.
    let mut timing = bus::Timing::SLOW;
    timing.read_rest = 30_000;
    let sim = power_up(Module::custom(Chip::Ra6963, 16, 8));
    let builder = T6963c::builder(parallel(&sim).timing(timing), Small);
    let mut display = builder.init(&mut sim.delay()).unwrap();
    paint(&mut display, stripes);
    display.flush().unwrap();
    (sim, display)
}

/// Fails each operation of `request` in turn. `undo` comes before each try, and `then` after it.
fn fail_everywhere(
    mut undo: impl FnMut(&mut Lcd<Small>) -> Outcome<Parallel>,
    mut request: impl FnMut(&mut Lcd<Small>, bool) -> Outcome<Parallel>,
    dark: impl Fn(u32, u32) -> bool,
) {
    let (sim, mut display) = small();
    for fault in [Fault::Before, Fault::After] {
        for skip in 0.. {
            undo(&mut display).and_then(|()| display.flush()).unwrap();
            let went_through = || {
                let outcome = request(&mut display, false);
                assert!(matches!(outcome, Ok(()) | Err(Error::Bus(_))), "{outcome:?}");
                outcome.is_ok()
            };
            if outlasts(&sim, skip, fault, went_through) {
                break;
            }
            request(&mut display, true).and_then(|()| display.flush()).unwrap();
            assert_dark(&sim, &dark);
        }
    }
}

/// A setting whose transfer failed arrives with the next flush.
fn setting_survives<S: Setting<Config> + Copy>(
    before: S,
    setting: S,
    dark: impl Fn(u32, u32) -> bool,
) {
    let request =
        |display: &mut Lcd<Small>, again| if again { Ok(()) } else { display.set(setting) };
    fail_everywhere(|display| display.set(before), request, dark);
}

/// After a read that failed, the chip takes pixels again.
fn read_leaves_no_trace(read: impl Fn(&mut Lcd<Small>) -> Outcome<Parallel>) {
    let blank = |display: &mut Lcd<Small>| {
        paint(display, |_, _| false);
        Ok(())
    };
    let request = |display: &mut Lcd<Small>, again| {
        paint(display, stripes);
        if again { Ok(()) } else { read(display) }
    };
    fail_everywhere(blank, request, stripes);
}

#[test]
fn a_failed_setting_arrives_with_the_next_flush() {
    setting_survives(Layers::None, Layers::Both, stripes);
    setting_survives(Blend::Attributes, Blend::Xor, stripes);
    setting_survives(Pages { drawn: 0, shown: 2 }, Pages { drawn: 1, shown: 1 }, stripes);
    setting_survives(Inverted(false), Inverted(true), |x, y| !stripes(x, y));
    setting_survives(Cursor::Hidden, Cursor::Steady, |x, y| stripes(x, y) || (x < 8 && y == 7));
    setting_survives(BlinkTime::Ms66, BlinkTime::Ms2000, stripes);
    setting_survives(CursorAutoMove(true), CursorAutoMove(false), stripes);
    setting_survives(RomFont::Font01, RomFont::Font02, stripes);
}

#[test]
fn a_failed_cursor_or_font_setting_arrives_too() {
    fn with<S: Setting<Config> + Copy>(before: S, setting: S, dark: impl Fn(u32, u32) -> bool) {
        let undo = |display: &mut Lcd<Small>| {
            display.set(Glyphs { first: 0, shapes: &[FLAG] })?;
            display.set(Cursor::Steady)?;
            display.set(before)
        };
        let request =
            |display: &mut Lcd<Small>, again| if again { Ok(()) } else { display.set(setting) };
        fail_everywhere(undo, request, |x, y| stripes(x, y) || dark(x, y));
    }
    with(CursorHeight(1), CursorHeight(8), |x, _| x < 8);
    with(TextPosition::new(0, 0), TextPosition::new(1, 0), |x, y| x >= 8 && y == 7);
    with(Font::Rom, Font::Ram, |x, y| flag(x / 8, 0)(x, y) || (x < 8 && y == 7));
}

#[test]
fn a_failed_read_leaves_no_trace() {
    read_leaves_no_trace(|display| display.read(Status).map(drop));
    read_leaves_no_trace(|display| display.read(ScreenPeek { column: 1, row: 1 }).map(drop));
    read_leaves_no_trace(|display| display.read(ScreenCopy { row: 1 }));
    for access in [Access::Auto, Access::Decrement] {
        read_leaves_no_trace(|display| {
            display.read_into(Ram::new(Region::Page(0), 5).access(access), &mut [0; 2])
        });
    }
}

#[test]
fn a_failed_write_can_be_repeated() {
    let text = Ram::new(Region::Text, 1);
    let undo = |display: &mut Lcd<Small>| {
        display.set(Glyphs { first: 0x80, shapes: &[[0xFF; 8]] })?;
        display.set(WriteRam { to: text, bytes: &[0x01] })
    };
    let request = |display: &mut Lcd<Small>, _| {
        display.set(FLAG_AT_80)?;
        display.set(WriteRam { to: text.access(Access::Stay), bytes: &[0x00] })?;
        display.set(WriteBit { to: text, bit: 7, on: true })
    };
    fail_everywhere(undo, request, |x, y| stripes(x, y) || flag(1, 0)(x, y));
}

#[test]
fn a_console_that_failed_is_right_after_the_next_transfer() {
    let mut console = Console::<Small>::new();
    // The second try takes a character back, which the first may or may not have delivered.
    let request = |display: &mut Lcd<Small>, again| {
        console.clear();
        console.write_code(0x80);
        console.write_code(if again { 0x00 } else { 0x80 });
        display.set(&mut console)
    };
    let undo = |display: &mut Lcd<Small>| {
        display.set(FLAG_AT_80).and(display.set(&mut Console::<Small>::new()))
    };
    fail_everywhere(undo, request, |x, y| stripes(x, y) || flag(0, 0)(x, y));
}

#[test]
fn a_timed_flush_can_be_dropped_in_any_wait() {
    let sim = power_up(Module::custom(Chip::Ra6963, 16, 8));
    let builder = T6963c::builder(Timed::new(write_only(&sim), sim.delay()), Small);
    let mut display = builder.init(&mut sim.delay()).unwrap();
    for polls in 1.. {
        let dark = |x, y| stripes(x + polls, y);
        paint(&mut display, dark);
        let finished = {
            let mut flush = pin!(display.flush_async());
            (0..polls)
                .any(|_| flush.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
        };
        block_on(display.flush_async()).unwrap();

        // The byte after a dropped wait may be lost, which is why a recovery sends it twice.
        let lost: Vec<_> = sim.take_violations().iter().map(|it| it.rule).collect();
        assert!(matches!(lost[..], [] | [Rule::WriteWhileBusy]), "{lost:?}");
        assert_dark(&sim, dark);
        if finished {
            assert!(polls > 16);
            break;
        }
    }
}

#[test]
fn reinit_restores_the_settings_the_frame_and_then_the_console() {
    for (sim, mut display) in [nhd(), ra6963()] {
        let mut console = Console::<Nhd>::new();
        console.write_code(0x80);
        paint(&mut display, stripes);
        display.set(Pages { drawn: 1, shown: 1 }).unwrap();
        display.set(Blend::Xor).unwrap();
        display.set_inverted(true).unwrap();
        for seed in 0..4 {
            display.set(FLAG_AT_80).and(display.set(&mut console)).and(display.flush()).unwrap();
            assert_dark(&sim, |x, y| stripes(x, y) == flag(0, 0)(x, y));
            sim.glitch(seed);
            display.reinit(&mut sim.delay()).unwrap();
            assert_dark(&sim, |x, y| !stripes(x, y));
        }
        display.sleep(&mut sim.delay()).and(display.reinit(&mut sim.delay())).unwrap();
        assert!(sim.blank().is_some());
    }
}

#[test]
fn reinit_leaves_either_auto_mode_without_a_reset_pin() {
    for auto_mode in [0xB0, 0xB1] {
        let (sim, mut display) = small();
        display.send_raw(auto_mode, &[]).unwrap();
        display.reinit(&mut sim.delay()).unwrap();
        assert_dark(&sim, stripes);
    }
}

#[test]
fn an_absent_chip_times_out() {
    for pull in [Pull::Up, Pull::Down] {
        let sim = power_up(module("nhd-24064wg"));
        sim.unplug(pull);
        let failure = T6963c::builder(parallel(&sim), NHD).init(&mut sim.delay()).unwrap_err();
        assert_eq!(failure.error, Error::Timeout);
    }
}

#[test]
fn a_stuck_chip_times_out_and_loses_nothing() {
    let (sim, mut display) = nhd();
    paint(&mut display, stripes);
    sim.set_stuck(true);
    assert_eq!(display.flush(), Err(Error::Timeout));
    assert_eq!(sim.violations(), []);
    assert_eq!(display.read(Status), Err(Error::Timeout));

    // A recovery cannot know which status to wait for, so its first byte goes out regardless.
    assert_eq!(sim.take_violations().len(), 1);
    sim.set_stuck(false);
    display.flush().unwrap();
    assert_dark(&sim, stripes);
}

#[test]
fn refresh_mends_a_glitch_and_never_blanks() {
    for (sim, mut display) in [nhd(), ra6963()] {
        stripes_and_flag(&mut display);
        for seed in 0..6 {
            sim.glitch(seed);
            display.refresh().unwrap();
            sim.take_violations();
            assert_dark(&sim, |x, y| stripes(x, y) | flag(1, 2)(x, y));
        }
        sim.take_blanks();
        display.refresh().unwrap();
        assert_eq!((sim.take_blanks(), sim.violations()), (0, vec![]));
    }
}

#[test]
fn resume_shows_the_graphics_and_the_text_of_a_chip_that_was_asleep() {
    let (sim, mut display) = nhd();
    stripes_and_flag(&mut display);
    display.sleep(&mut sim.delay()).unwrap();
    let builder = T6963c::builder(display.release().0, NHD);
    let mut display = builder.resume(&mut sim.delay()).unwrap();
    assert_dark(&sim, |x, y| stripes(x, y) | flag(1, 2)(x, y));
    display.flush().unwrap();
    assert_dark(&sim, flag(1, 2));
}
