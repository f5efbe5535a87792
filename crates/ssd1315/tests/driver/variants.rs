//! Where the SSD1306B and the SSD1309 differ, against bytes typed from their datasheets.

use dotglass_rig::{
    probe::Probe,
    script::{command, wait_us},
};
use dotglass_ssd1315::{Refusal::*, panels::*, *};

const SOME: Area = Area::pages(1, 3).columns(10, 90);

/// The bytes of a scroll of all rows.
fn scroll(setup: [u8; 8]) -> Vec<u8> {
    [&[0x2E, 0xA3, 0, 64], &setup[..], &[0x2F]].concat()
}

#[test]
fn only_the_ssd1306_and_the_ssd1309_have_a_contrast_of_0() {
    Probe::new(Oled128x64).sets(Contrast(0), &[0x81, 0x00]);
    Probe::new(Oled128x64Ssd1309).sets(Contrast(0), &[0x81, 0x00]);
    Probe::new(Oled128x64Ssd1306b).refuses(OutOfRange, Contrast(0));
}

#[test]
fn the_ssd1306b_has_four_levels_of_the_pump() {
    let mut probe = Probe::new(Oled128x64Ssd1306b);
    probe.sets(ChargePump::Volts6, &[0x8D, 0x15, 0xAF]);
    probe.sets(ChargePump::Volts8_5, &[0x8D, 0x94, 0xAF]);
    probe.sets(ChargePump::Volts9, &[0x8D, 0x95, 0xAF]);
    Probe::new(HtmOled096).refuses(Unsupported, ChargePump::Volts6);
    Probe::new(Oled128x64).refuses(Unsupported, ChargePump::Volts6);
}

#[test]
fn the_ssd1306b_scrolls_some_columns_sideways_but_not_upwards() {
    let mut probe = Probe::new(Oled128x64Ssd1306b);
    for (code, frames) in (0..).zip([6, 32, 64, 128, 3, 4, 5, 2]) {
        let setup = [0x27, 0x00, 1, code, 3, 10, 90, 0xE3];
        probe.sets(Scroll::horizontal(Side::Left, frames).area(SOME), &scroll(setup));
    }
    probe.sets(Scroll::diagonal(Side::Right, 9, 2), &scroll([0x29, 0x00, 0, 7, 7, 9, 0xE3, 0xE3]));
    probe.takes(StopScroll);
    probe.performs(
        ScrollOnce(Side::Left, SOME),
        &[command(&[0x2D, 0x00, 1, 0x01, 3, 10, 90]), wait_us(27_392)],
    );

    let mut probe = Probe::new(Oled128x64Ssd1306b);
    probe.refuses(Unsupported, Scroll::diagonal(Side::Right, 9, 2).area(SOME));
    probe.refuses(Unsupported, Scroll::vertical(1, 2));
}

#[test]
fn the_ssd1309_scrolls_with_seven_parameters_and_its_own_intervals() {
    let mut probe = Probe::new(Oled128x64Ssd1309);
    for (code, frames) in (0..).zip([5, 64, 128, 256, 2, 3, 4, 1]) {
        let setup = [0x26, 0x00, 1, code, 3, 0x00, 10, 90];
        probe.sets(Scroll::horizontal(Side::Right, frames).area(SOME), &scroll(setup));
    }
    probe.sets(Scroll::vertical(9, 1), &scroll([0x29, 0x00, 0, 7, 7, 9, 0x00, 0x7F]));
    probe.takes(StopScroll);
    probe.performs(
        ScrollOnce(Side::Right, SOME),
        &[command(&[0x2C, 0x00, 1, 0x01, 3, 0x00, 10, 90]), wait_us(54_784)],
    );
}

#[test]
fn the_ssd1309_has_its_own_levels_and_a_spare_pin() {
    let mut probe = Probe::new(Oled128x64Ssd1309);
    probe.sets(Vcomh::Percent65, &[0xDB, 0x00]);
    probe.sets(Vcomh::Percent77, &[0xDB, 0x34]);
    probe.sets(Vcomh::Percent83, &[0xDB, 0x3C]);
    probe.sets(Gpio::Floating, &[0xDC, 0x00]);
    probe.sets(Gpio::Low, &[0xDC, 0x02]);
    probe.sets(Gpio::High, &[0xDC, 0x03]);
    probe.performs(PowerOff, &[command(&[0xAE]), wait_us(100_000)]);
}

#[test]
fn each_side_refuses_the_commands_of_the_other() {
    let mut probe = Probe::new(Oled128x64Ssd1309);
    probe.refuses(Unsupported, ChargePump::Off);
    probe.refuses(Unsupported, Iref::External);
    probe.refuses(Unsupported, Fade::Off);
    probe.refuses(Unsupported, Zoom(false));
    probe.refuses(Unsupported, Vcomh::Percent71);
    Probe::refuses_init(Oled128x64Ssd1309, Unsupported, |config| config.zoom = Zoom(true));

    let mut probe = Probe::new(HtmOled096);
    probe.refuses(Unsupported, Lock(false));
    probe.refuses(Unsupported, Gpio::Low);
}

#[test]
fn a_locked_ssd1309_is_sent_nothing_but_a_refresh_which_locks_it_again() {
    let mut probe = Probe::new(Oled128x64Ssd1309);
    probe.sets(Lock(true), &[0xFD, 0x16]);
    probe.refuses(Locked, Contrast(1));
    probe.refuses(Locked, Scroll::vertical(1, 1));
    probe.refuses(Locked, StopScroll);
    probe.refuses_to(Locked, |display, delay| display.sleep(delay));
    probe.refuses_to(Locked, |display, delay| display.perform(ScrollOnce(Side::Left, SOME), delay));
    let events = [
        command(&[0xFD, 0x12]),
        command(&[0xE3; 7]),
        command(&[0xFD, 0x12, 0x2E, 0x20, 0x00, 0x21, 0x00, 0x7F, 0x22, 0x00, 0x07, 0x20, 0x02]),
        command(&[0xD5, 0x70, 0xA8, 0x3F, 0xD3, 0x00, 0xDA, 0x12, 0x81, 0x7F, 0xD9, 0x22]),
        command(&[0xDB, 0x34, 0xA1, 0xC8, 0x40, 0xA4, 0xA6, 0xDC, 0x02, 0xA3, 0, 64]),
        command(&[0xAF, 0xFD, 0x16]),
    ];
    probe.expect(&events, |display, _| display.refresh()).unwrap();
    probe.sets(Lock(false), &[0xFD, 0x12]);
}
