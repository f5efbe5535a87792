//! Each command, against bytes typed from the datasheets.

use dotglass_rig::{
    mono::Mono,
    probe::Probe,
    script::{Event, Script, command, data, reply, reset, wait_us},
};
use dotglass_ssd1315::{bus::Dc, panels::*, *};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use embedded_hal::digital::PinState;

const NOPS: [u8; 7] = [0xE3; 7];

/// Two frames of 64 rows of 107 clocks, at 2 µs a clock. The slowest chip needs 21.3 ms.
const TWO_FRAMES_US: u32 = 27_392;

/// Stops a scroll, opens both ranges and returns to page mode.
const AT_REST: [u8; 11] = [0x2E, 0x20, 0x00, 0x21, 0x00, 0x7F, 0x22, 0x00, 0x07, 0x20, 0x02];

/// The registers that init and recovery send, with the values in which panels differ.
fn registers(
    [multiplex, com_pins, contrast, precharge, vcomh]: [u8; 5],
    iref: &[u8],
) -> Vec<Event> {
    [
        command(&[0xD5, 0x80, 0xA8, multiplex, 0xD3, 0x00, 0xDA, com_pins]),
        command(&[0x81, contrast, 0xD9, precharge, 0xDB, vcomh, 0xA1, 0xC8, 0x40, 0xA4, 0xA6]),
        command(&[0x23, 0x00, 0xD6, 0x00, 0x8D, 0x14]),
        command(iref),
    ]
    .concat()
}

/// A whole frame of zeros. Its column range is the full one, so only the mode is put back.
fn blank_frame() -> Vec<Event> {
    [
        command(&[0x20, 0x00, 0x21, 0x00, 0x7F, 0x22, 0x00, 0x07]),
        data(&[0; 1024]),
        command(&[0x20, 0x02]),
    ]
    .concat()
}

fn inits(panel: impl Mono, values: [u8; 5], iref: &[u8], two_frames_us: u32) {
    let script = Script::default();
    let events = [
        reset(PinState::Low),
        wait_us(20_010),
        reset(PinState::High),
        wait_us(10),
        command(&NOPS),
        command(&AT_REST),
        registers(values, iref),
        command(&[0xAE]),
        wait_us(two_frames_us),
        blank_frame(),
        command(if values[0] == 0x3F { &[0xA3, 0, 64] } else { &[] }),
        command(&[0xAF]),
        wait_us(100_000),
    ];
    script.expect(&events, || Probe::init(&script, panel, |_| ())).unwrap();
}

#[test]
fn init_sends_each_panels_values_and_clears_ram_before_it_lights() {
    inits(HtmOled096, [0x3F, 0x12, 0x7F, 0x22, 0x20], &[0xAD, 0x10], TWO_FRAMES_US);
    inits(Oled128x64, [0x3F, 0x12, 0x7F, 0x22, 0x20], &[], TWO_FRAMES_US);
    inits(Oled128x64Ssd1306b, [0x3F, 0x12, 0x7F, 0x22, 0x20], &[0xAD, 0x10], TWO_FRAMES_US);
    inits(Oled72x40, [0x27, 0x12, 0xAF, 0x22, 0x20], &[0xAD, 0x30], TWO_FRAMES_US);
    inits(Oled64x48, [0x2F, 0x12, 0xCF, 0x22, 0x00], &[], TWO_FRAMES_US);
    inits(Oled64x32, [0x1F, 0x12, 0xCF, 0x22, 0x00], &[], TWO_FRAMES_US);
    // The long precharge makes a row 131 clocks.
    inits(Oled128x32, [0x1F, 0x02, 0x8F, 0xF1, 0x20], &[], 33_536);
    inits(Oled96x16, [0x0F, 0x02, 0xAF, 0xF1, 0x20], &[], 33_536);
}

#[test]
fn one_dot_costs_its_page_address_and_a_byte() {
    let events = [command(&[0xB2, 0x12, 0x01]), data(&[0x08])];
    Probe::new(Oled72x40).expect(&events, |display, _| {
        let Ok(()) = Pixel(Point::new(5, 19), BinaryColor::On).draw(display);
        display.flush().unwrap();
    });
}

#[test]
fn a_tall_block_goes_through_a_window_and_ends_in_page_mode_with_every_column_open() {
    let events = [
        command(&[0x20, 0x00, 0x21, 0x10, 0x13, 0x22, 0x00, 0x07]),
        data(&[0xFF; 32]),
        command(&[0x21, 0x00, 0x7F, 0x20, 0x02]),
    ];
    Probe::new(HtmOled096).expect(&events, |display, _| {
        let block = Rectangle::new(Point::new(16, 0), Size::new(4, 64));
        let Ok(()) = display.fill_solid(&block, BinaryColor::On);
        display.flush().unwrap();
    });
}

#[test]
fn settings_of_the_picture() {
    let mut probe = Probe::new(HtmOled096);
    probe.sets(Contrast(0xCF), &[0x81, 0xCF]);
    probe.sets(AllOn(true), &[0xA5]);
    probe.sets(AllOn(false), &[0xA4]);
    probe.sets(Inverted(true), &[0xA7]);
    probe.sets(Inverted(false), &[0xA6]);
    probe.sets(StartLine(63), &[0x7F]);
    probe.sets(DisplayOffset(63), &[0xD3, 0x3F]);
    probe.sets(Fade::Out(3), &[0x23, 0x23]);
    probe.sets(Fade::Blink(15), &[0x23, 0x3F]);
    probe.sets(Fade::Off, &[0x23, 0x00]);
    probe.sets(Zoom(true), &[0xD6, 0x01]);
    probe.sets(Zoom(false), &[0xD6, 0x00]);
}

#[test]
fn settings_of_the_drive() {
    let mut probe = Probe::new(HtmOled096);
    probe.sets(Clock { oscillator: 15, divider: 1 }, &[0xD5, 0xF0]);
    probe.sets(Clock { oscillator: 0, divider: 16 }, &[0xD5, 0x0F]);
    probe.sets(Precharge { phase1: 1, phase2: 15 }, &[0xD9, 0xF1]);
    probe.sets(Vcomh::Percent65, &[0xDB, 0x00]);
    probe.sets(Vcomh::Percent71, &[0xDB, 0x10]);
    probe.sets(Vcomh::Percent77, &[0xDB, 0x20]);
    probe.sets(Vcomh::Percent83, &[0xDB, 0x30]);
    probe.sets(Iref::External, &[0xAD, 0x00]);
    probe.sets(Iref::Internal19uA, &[0xAD, 0x10]);
    probe.sets(Iref::Internal30uA, &[0xAD, 0x30]);
    probe.sets(Iref::Untouched, &[]);
}

#[test]
fn the_pump_is_followed_by_display_on_unless_asleep() {
    let mut probe = Probe::new(HtmOled096);
    probe.sets(ChargePump::Off, &[0x8D, 0x10, 0xAF]);
    probe.sets(ChargePump::Volts7_5, &[0x8D, 0x14, 0xAF]);
    probe.sets(ChargePump::Volts8_5, &[0x8D, 0x94, 0xAF]);
    probe.performs(Sleep, &[command(&[0xAE])]);
    probe.sets(ChargePump::Volts9, &[0x8D, 0x95]);
    probe.performs(Wake, &[command(&[0xAF]), wait_us(100_000)]);
}

#[test]
fn power_off_stops_the_pump_and_lets_it_drain() {
    Probe::new(HtmOled096).performs(PowerOff, &[command(&[0xAE, 0x8D, 0x10]), wait_us(100_000)]);
}

/// The bytes of a scroll whose `area` is so many fixed rows and so many that move.
fn scroll(area: [u8; 2], setup: &[u8]) -> Vec<u8> {
    [&[0x2E, 0xA3], &area[..], setup, &[0x2F]].concat()
}

#[test]
fn the_ssd1315_scrolls_with_six_or_seven_parameters() {
    let mut probe = Probe::new(HtmOled096);
    for (code, frames) in (0..).zip([6, 32, 64, 128, 3, 4, 5, 2]) {
        let setup = [0x26, 0x00, 0, code, 7, 0x00, 0x7F, 0xE3];
        probe.sets(Scroll::horizontal(Side::Right, frames), &scroll([0, 64], &setup));
    }
    let area = Area::pages(1, 3).columns(10, 90);
    probe.sets(
        Scroll::horizontal(Side::Left, 6).area(area),
        &scroll([0, 64], &[0x27, 0x00, 1, 0, 3, 10, 90, 0xE3]),
    );
    probe.sets(
        Scroll::diagonal(Side::Right, 9, 2).area(area),
        &scroll([0, 64], &[0x29, 0x01, 1, 7, 3, 9, 10, 90]),
    );
    probe.sets(
        Scroll::diagonal(Side::Left, 9, 2),
        &scroll([0, 64], &[0x2A, 0x01, 0, 7, 7, 9, 0x00, 0x7F]),
    );
    probe.sets(
        Scroll::vertical(1, 2).rows(8, 40),
        &scroll([8, 40], &[0x29, 0x00, 0, 7, 7, 1, 0x00, 0x7F]),
    );
    probe.sets(StopScroll, &[0x2E, 0xA3, 0, 64, 0x40]);
}

#[test]
fn the_ssd1306_scrolls_with_its_own_intervals_and_fewer_parameters() {
    let mut probe = Probe::new(Oled128x32);
    for (code, frames) in (0..).zip([5, 64, 128, 256, 3, 4, 25, 2]) {
        let setup = [0x27, 0x00, 0, code, 7, 0x00, 0xFF, 0xE3];
        probe.sets(Scroll::horizontal(Side::Left, frames), &scroll([0, 32], &setup));
    }
    probe.sets(
        Scroll::diagonal(Side::Right, 9, 2),
        &scroll([0, 32], &[0x29, 0x00, 0, 7, 7, 9, 0xE3, 0xE3]),
    );
}

#[test]
fn a_one_column_scroll_waits_two_frames() {
    let mut probe = Probe::new(HtmOled096);
    let events = [command(&[0x2C, 0x00, 0, 0x01, 7, 0x00, 0x7F]), wait_us(TWO_FRAMES_US)];
    probe.performs(ScrollOnce(Side::Right, Area::ALL), &events);

    probe.takes(Clock { oscillator: 8, divider: 4 });
    let events = [command(&[0x2D, 0x00, 2, 0x01, 5, 3, 99]), wait_us(4 * TWO_FRAMES_US)];
    probe.performs(ScrollOnce(Side::Left, Area::pages(2, 5).columns(3, 99)), &events);
}

#[test]
fn reads_take_the_status_as_a_command_and_ram_after_a_dummy() {
    let mut probe = Probe::new(HtmOled096);
    for (byte, display_on) in [(0x40, false), (0xBF, true)] {
        let status =
            probe.expect(&[reply(Dc::Command, &[byte])], |display, _| display.read(Status));
        assert_eq!(status.unwrap().display_on, display_on);
    }
    let (at, mut bytes) = (Ram { page: 7, column: 126 }, [0; 2]);
    let events = [command(&[0xB7, 0x17, 0x0E]), reply(Dc::Data, &[0xEE, 1, 2])];
    probe.expect(&events, |display, _| display.read_into(at, &mut bytes)).unwrap();
    assert_eq!(bytes, [1, 2]);
}

#[test]
fn a_lost_setting_goes_out_with_every_register_after_the_padding() {
    let mut probe = Probe::new(HtmOled096);
    probe.loses(Vcomh::Percent83);
    let events = [
        command(&NOPS),
        command(&AT_REST),
        registers([0x3F, 0x12, 0x11, 0x22, 0x30], &[0xAD, 0x10]),
        command(&[0xA3, 0, 64, 0xAF, 0x81, 0x11]),
    ];
    probe.expect(&events, |display, _| display.set_contrast(0x11)).unwrap();
}

#[test]
fn raw_parameters_go_as_commands() {
    let events = [command(&[0xFD, 0x12])];
    Probe::new(HtmOled096).expect(&events, |display, _| display.send_raw(0xFD, &[0x12])).unwrap();
}

#[test]
fn a_refresh_sends_every_register_the_switch_and_the_frame_with_no_wait() {
    let mut probe = Probe::new(Oled128x64);
    let events = |switch| {
        let registers = registers([0x3F, 0x12, 0x7F, 0x22, 0x20], &[]);
        [
            command(&NOPS),
            command(&AT_REST),
            registers,
            command(&[0xA3, 0, 64, switch]),
            blank_frame(),
        ]
    };
    probe.expect(&events(0xAF), |display, _| display.refresh()).unwrap();
    probe.performs(Sleep, &[command(&[0xAE])]);
    probe.expect(&events(0xAE), |display, _| display.refresh()).unwrap();
}
