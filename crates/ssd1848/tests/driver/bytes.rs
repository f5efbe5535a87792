//! The bytes, D/C levels and waits of each command, typed from the HTG9696A's datasheet.

use std::fmt::Debug;

use dotglass_rig::mocks::{Wires, reset_pulse, waits};
use dotglass_ssd1848::{bus::Dc, panels::*, *};
use embedded_graphics::{pixelcolor::Gray2, prelude::*, primitives::Rectangle};
use embedded_hal_mock::eh1::delay::NoopDelay;

use crate::script::{Log, Transfer, script, writes};

#[test]
fn init_is_the_makers_and_a_flush_sends_one_byte_for_a_pixel() {
    // Section 4.6, but for its last command.
    let makers = "D1+94, F2 00 00, F7 00 0E 01, BC 02 00 00, 15 00 18, 75 00 5F, 44 11, BB 01, \
                  CA 00 17 00, 20 07, 81 2C 05, 82 01, FB 02, F3 A2 15 00 81, F2 40 04";
    let mut expected = script(&format!(
        "25, FB 02, AE, {makers}, A6, A9, AA 00 00 00 03, AB 00, 15 00 20, 75 00 81, 5C"
    ));
    expected.extend([0; 33 * 130].chunks(32).map(|zeros| Transfer::Data(zeros.to_vec())));
    expected.extend(script("AF, 15 03 03, 75 14 14, 5C 30"));

    let (mut wires, bus) = Wires::new();
    let mut reset = reset_pulse();
    let mut delay = waits(&[50_000, 50_000, 10_000, 150_000]);
    let builder = Ssd1848::builder(bus, Htg9696a).reset_pin(reset.clone());
    wires.expect(writes(expected), || {
        let mut lcd = builder.init(&mut delay).unwrap();
        let Ok(()) = Pixel(Point::new(11, 20), Gray2::BLACK).draw(&mut lcd);
        lcd.flush().unwrap();
    });
    reset.done();
    delay.done();
}

/// A display with this `change`, its bus, and what its init sent.
fn start<P: Panel<Chip = Config>>(
    panel: P,
    change: impl FnOnce(&mut Config),
) -> (Ssd1848<P, Log>, Log, Vec<Transfer>) {
    let log = Log::default();
    let builder = Ssd1848::builder(log.clone(), panel).configure(change);
    let lcd = builder.init(&mut NoopDelay).unwrap();
    let init = log.take();
    (lcd, log, init)
}

/// What `request` sends after an init.
fn sent<E: Debug>(
    request: impl FnOnce(&mut Ssd1848<Htg9696a, Log>) -> Result<(), E>,
) -> Vec<Transfer> {
    let (mut lcd, log, _) = start(Htg9696a, |_| ());
    request(&mut lcd).unwrap();
    log.take()
}

#[track_caller]
fn sets(setting: impl driver::Setting<Config>, commands: &str) {
    assert_eq!(sent(|lcd| lcd.set(setting)), script(commands));
}

#[track_caller]
fn performs(action: impl driver::Action<Config>, commands: &str, micros: &[u32]) {
    let mut delay = waits(micros);
    assert_eq!(sent(|lcd| lcd.perform(action, &mut delay)), script(commands));
    delay.done();
}

#[track_caller]
fn init_holds<P: Panel<Chip = Config>>(panel: P, change: impl FnOnce(&mut Config), commands: &str) {
    let ((.., init), part) = (start(panel, change), script(commands));
    assert!(init.windows(part.len()).any(|it| it == part), "no {commands} in {init:02X?}");
}

#[test]
fn init_describes_the_glass() {
    init_holds(Htg9696aMono, |_| (), "F7 00 0E 41, BC 00 00 00, 15 04 10");
    init_holds(Htg9696aMono, |_| (), "15 00 10, 75 00 81, 5C");
    init_holds(Htg9696aUnreversed, |_| (), "F7 00 0E 01, BC 00 00 00, 15 08 20");
    init_holds(Htg9696aReadingA, |_| (), "BC 02 00 00, 15 00 17");
    init_holds(Htg9696a, |config| config.first_common = 129, "44 81");
    for (commons, command) in [
        (Commons::InOrder, "BB 00"),
        (Commons::FirstReversed, "BB 02"),
        (Commons::BothReversed, "BB 03"),
    ] {
        init_holds(Htg9696a, |config| config.commons = commons, command);
    }
    for (rows, command) in [(97, "CA 00 18 00"), (128, "CA 00 1F 00"), (130, "CA 00 20 00")] {
        init_holds(Htg9696a, |config| config.multiplex = Some(rows), command);
    }
}

#[test]
fn a_flush_sends_both_ranges_even_for_the_same_window() {
    let flushed = sent(|lcd| {
        for (x, y, height, luma) in [(2, 0, 1, 1), (90, 0, 1, 1), (90, 60, 3, 1), (90, 60, 3, 2)] {
            let Ok(()) = lcd.fill_solid(
                &Rectangle::new(Point::new(x, y), Size::new(4, height)),
                Gray2::new(luma),
            );
            lcd.flush()?;
        }
        lcd.flush()
    });
    let bytes = |transfers: Vec<Transfer>| -> Vec<_> {
        writes(transfers)
            .flat_map(|(dc, bytes)| bytes.into_iter().map(move |byte| (dc, byte)))
            .collect()
    };
    let expected = "15 01 01, 75 00 00, 5C AA, 15 17 17, 75 00 00, 5C AA, \
                    15 17 17, 75 3C 3E, 5C AA AA AA, 15 17 17, 75 3C 3E, 5C 55 55 55";
    assert_eq!(bytes(flushed), bytes(script(expected)));
}

#[test]
fn voltages_have_their_codes() {
    sets(Contrast(63), "81 3F 05");
    use Gain::*;
    let gains =
        [Times3_38, Times4_41, Times5_44, Times6_47, Times7_50, Times8_52, Times9_55, Times10_58];
    for (code, gain) in gains.into_iter().enumerate() {
        sets(gain, &format!("81 2C {code}"));
    }
    sets(Bias(4), "FB 09");
    sets(Bias(13), "FB 00");
    sets(Compensation::Flat, "82 00");
    sets(Compensation::Steep, "82 01");
}

#[test]
fn currents_keep_the_fixed_bits() {
    use {BoosterClock::*, Current::*};
    for (upper, lower, booster_clock, command) in [
        (Times1, Times18_5, Half, "F3 87 15 00 80"),
        (Times3_5, Times17, Quarter, "F3 96 15 00 81"),
        (Times13_5, Times6, Eighth, "F3 D2 15 00 82"),
        (Times11, Times8_5, Sixteenth, "F3 C3 15 00 83"),
    ] {
        sets(Currents { upper, lower, booster_clock }, command);
    }
}

#[test]
fn frame_rate_and_polarity_share_a_command() {
    sets(FrameRate::From56Hz(0), "F2 40 84");
    sets(FrameRate::From64Hz(26), "F2 74 04");
    sets(LineInversion::Off, "F2 40 00");
    sets(LineInversion::PerFrame(64), "F2 40 3F");
    sets(LineInversion::Continuous(2), "F2 40 41");
}

#[test]
fn grays_and_inversion_have_their_codes() {
    sets(Grays::PwmCounts { light: 5, dark: 10 }, "BC 02 24 10");
    sets(Grays::PwmCounts { light: 1, dark: 9 }, "BC 02 38 10");
    sets(Grays::Frc33And66, "BC 02 00 01");
    sets(Grays::Frc25And75, "BC 02 00 03");
    sets(Grays::Frc50And75, "BC 02 00 07");
    sets(Grays::Frc25And50, "BC 02 00 0B");
    sets(Inverted(true), "A7");
    sets(Inverted(false), "A6");
}

#[test]
fn partial_display_and_scrolling_send_their_numbers_as_given() {
    sets(Partial::UpTo(64), "A8 00 40");
    sets(Partial::Off, "A9");
    use ScrollMode::*;
    for (code, mode) in [Center, Top, Bottom, Whole].into_iter().enumerate() {
        sets(
            ScrollArea { mode, top: 2, bottom: 28, last_moving: 20 },
            &format!("AA 02 1C 14 {code}"),
        );
    }
    sets(ScrollStart(32), "AB 20");
}

#[test]
fn power_changes_have_their_order_and_waits() {
    for (booster, reference, regulator, command) in [
        (Booster::Times4, true, true, "20 03"),
        (Booster::Times5, false, false, "20 04"),
        (Booster::Times6, true, false, "20 09"),
        (Booster::Times7, false, true, "20 0E"),
    ] {
        performs(Supply { booster, reference, regulator }, command, &[150_000]);
    }
    performs(Sleep, "AE+95", &[]);
    performs(Wake, "D1+94, AF", &[20_000]);
    performs(PowerOff, "81 00 00, AE+95", &[]);
    let stopped = sent(|lcd| lcd.sleep(&mut NoopDelay).and_then(|()| lcd.set(StopOscillator)));
    assert_eq!(stopped, script("AE+95, D2"));
}

#[test]
fn a_status_read_ends_in_a_nop() {
    let transfers = sent(|lcd| lcd.read(Status).map(|status| assert_eq!(status.trim, 0x15)));
    assert_eq!(transfers, [script("F9"), vec![Transfer::Read(Dc::Command)], script("25")].concat());
}

#[test]
fn each_byte_of_ram_is_addressed_and_read_after_a_dummy() {
    let transfers = sent(|lcd| lcd.read_into(Ram { row: 129, column: 31 }, &mut [0; 2]));
    let reads = vec![Transfer::Read(Dc::Data); 2];
    let expected =
        [script("15 1F 1F, 75 81 81, 5D"), reads.clone(), script("15 20 20, 75 81 81, 5D"), reads];
    assert_eq!(transfers, expected.concat());
}

#[test]
fn a_raw_command_has_its_parameters_as_data() {
    assert_eq!(sent(|lcd| lcd.send_raw(0x44, &[0x10])), script("44 10"));
}

#[test]
fn a_refresh_sends_every_register_and_a_resume_waits_for_the_oscillator_too() {
    let registers = "F7 00 0E 01, BC 02 00 00, 44 11, BB 01, CA 00 17 00, 20 07, 81 2C 05, 82 01, \
                     FB 02, F3 A2 15 00 81, F2 40 04, A6, A9, AA 00 00 00 03, AB 00, AF";
    let expected = script(&format!("25, FB 02, {registers}, D1+94, 15 00 18, 75 00 5F, 5C"));
    assert!(sent(|lcd| lcd.refresh()).starts_with(&expected));

    let (log, mut delay) = (Log::default(), waits(&[20_000]));
    Ssd1848::builder(log.clone(), Htg9696a).resume(&mut delay).unwrap();
    assert_eq!(log.take(), script(&format!("25, FB 02, D1+94, {registers}")));
    delay.done();
}
