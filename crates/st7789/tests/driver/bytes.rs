//! Every command, against the bytes of the datasheet.

use dotglass_rig::script::{Script, data, reset, wait_us};
use dotglass_st7789::{driver::Setting, panels::Tft135x240, *};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::digital::PinState;

use crate::rig::{Scripted, Small, commands, scripted};

const UNSCROLL: &str = "33 00 00 01 40 00 00; 37 00 00;";
const COMMON: &str = "13; 3A 55; 38; 21; 36 00; 34; 26 01;";

fn sends((script, tft): &mut (Script, Scripted), setting: impl Setting<Config>, text: &str) {
    script.expect(&[commands(text)], || tft.set(setting)).unwrap();
}

#[test]
fn init_resets_waits_tunes_and_clears_before_the_display_is_on() {
    const MAKERS: InitSet = InitSet::custom(&[(0xBB, &[0x19])]);
    let script = Script::default();
    let events = [
        reset(PinState::Low),
        wait_us(20),
        reset(PinState::High),
        wait_us(120_000),
        commands("01"),
        wait_us(120_000),
        commands("11"),
        wait_us(120_000),
        commands(&format!("{UNSCROLL} {COMMON} BB 19; 2A 00 00 00 EF; 2B 00 00 01 3F; 2C")),
        data(&vec![0; 240 * 320 * 2]),
        commands("29"),
    ];
    let builder = St7789::builder(script.clone(), Tft135x240).reset_pin(script.clone());
    let builder = builder.configure(|config| config.init_set = Some(&MAKERS));
    script.expect(&events, || builder.init(&mut script.clone())).unwrap();
}

#[test]
fn rows_past_255_have_a_high_byte() {
    let script = Script::default();
    let mut tft = St7789::builder(script.clone(), Small).init(&mut script.clone()).unwrap();
    let Ok(()) = Pixel(Point::new(1, 7), Rgb565::new(0x1F, 0x01, 0x02)).draw(&mut tft);
    let events = [commands("2A 00 08 00 08; 2B 01 01 01 01; 2C F8 22")];
    script.expect(&events, || tft.flush()).unwrap();
}

#[test]
fn a_scroll_is_set_back_when_it_ends() {
    let bench = &mut scripted();
    sends(bench, Scroll::up(250).fixed(10, 2), "33 00 1E 01 0C 00 16; 37 01 18");
    sends(bench, Partial { first: 0, last: 279 }, &format!("{UNSCROLL} 30 00 14 01 2B; 12"));
    sends(bench, Idle(true), "39");
    sends(bench, NormalMode, &format!("{UNSCROLL} 13"));
}

#[test]
fn the_tearing_signal_is_switched_off_to_change_its_mode() {
    let bench = &mut scripted();
    sends(bench, Tearing::Frames, "34; 35 00");
    sends(bench, Tearing::FramesAndLines, "34; 35 01");
    sends(bench, Tearing::Off, "34");
}

#[test]
fn each_drive_setting_goes_to_its_register() {
    let bench = &mut scripted();
    let dots = FrameRate { line_period: 31, polarity: Polarity::Dots };
    let columns = FrameRate { line_period: 1, polarity: Polarity::Columns };
    sends(bench, columns, "C6 E1");
    sends(bench, LowPowerRates { idle: dots, partial: columns, divider: 8 }, "B3 13 1F E1");
    sends(bench, Porch { front: 1, back: 127 }, "B2 7F 01 00 33 33");
    sends(bench, Voltage::Gates { high: 7, low: 5 }, "B7 75");
    sends(bench, Voltage::Vcom(63), "BB 3F");
    sends(bench, Voltage::VcomOffset(63), "C5 3F");
    sends(bench, Voltage::Vrh(39), "C3 27");
    sends(bench, Voltage::Vdv(63), "C4 3F");
    sends(bench, Voltage::Supplies { avdd: 2, avcl: 3, vdds: 1 }, "D0 A4 B1");
    let tables = &GammaTables { positive: [1; 14], negative: [2; 14] };
    sends(bench, tables, &format!("E0{}; E1{}", " 01".repeat(14), " 02".repeat(14)));
}

#[test]
fn each_backlight_setting_goes_to_its_register() {
    let bench = &mut scripted();
    sends(bench, Backlight::On, "53 24");
    sends(bench, Backlight::Gliding, "53 2C");
    sends(bench, Backlight::Off, "53 00");
    sends(bench, Brightness(200), "51 C8");
    sends(bench, MinimumBrightness(9), "5E 09");
    for (backlight, colors, bytes) in [
        (Adaptive::Interface, Vividness::Off, "55 01"),
        (Adaptive::Still, Vividness::Low, "55 82"),
        (Adaptive::Moving, Vividness::Medium, "55 93"),
        (Adaptive::Off, Vividness::High, "55 B0"),
    ] {
        sends(bench, Enhancement { backlight, colors }, bytes);
    }
}

#[test]
fn refresh_sends_each_register_once_with_the_value_in_force() {
    let bench = &mut scripted();
    sends(bench, Voltage::Vcom(0x19), "BB 19");
    sends(bench, MinimumBrightness(9), "5E 09");
    let gamma = "70 2C 2E 15 10 09 48 33 53 0B 19 18 20 25";
    let events = [commands(&format!(
        "00; {UNSCROLL} {COMMON} E7 00; B0 00 F0; B1 40 02 14; B2 0C 0C 00 33 33; B3 00 0F 0F; B5 00;
         B7 35; B8 2A 2B 22 75; BA 00; C0 2C; C2 01 FF; C3 0B; C4 20; C6 0F; C7 00; CC 02; D0 A4 A1;
         E0 {gamma}; E1 {gamma}; E4 27 00 10; E8 93; E9 11 11 08; 51 00; 53 00; 55 00;
         BB 19; 5E 09; 29"
    ))];
    bench.0.expect(&events, || bench.1.refresh()).unwrap();
}
