//! Each command, against bytes typed from the datasheet.

use dotglass_rig::{
    probe::Probe,
    script::{Event, Script, command, data, reply, reset, wait_us},
};
use dotglass_sh1106::{bus::Dc, panels::Oled128x64, *};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::digital::PinState;

const RESYNC: [u8; 3] = [0xE3, 0xE0, 0xEE];

/// The reset values of pp30-31, but for the mirrors.
fn registers() -> Vec<Event> {
    command(&[
        0xA1, 0xDA, 0x12, 0xC8, 0xA8, 0x3F, 0xD5, 0x50, 0xDB, 0x35, 0x81, 0x80, 0x32, 0xD9, 0x22,
        0xD3, 0x00, 0x40, 0xA4, 0xA6,
    ])
}

/// So many zeros in each page, from a column under 16.
fn blank(column: u8, len: usize) -> Vec<Event> {
    (0xB0..=0xB7)
        .flat_map(|page| [command(&[page, 0x10, column]), data(&vec![0; len])].concat())
        .collect()
}

#[test]
fn init_clears_ram_and_sets_the_supply_before_it_lights() {
    for (supply, code, light_us) in
        [(Supply::Internal, 0x8B, 150_000), (Supply::External, 0x8A, 50_000)]
    {
        let script = Script::default();
        let events = [
            reset(PinState::Low),
            wait_us(10_000),
            reset(PinState::High),
            wait_us(10),
            command(&RESYNC),
            command(&[0xAE]),
            registers(),
            blank(0, 132),
            command(&[0xAD, code]),
            wait_us(100_000),
            command(&[0xAF]),
            wait_us(light_us),
        ];
        script
            .expect(&events, || Probe::init(&script, Oled128x64, |config| config.supply = supply))
            .unwrap();
    }
}

#[test]
fn a_refresh_sends_the_registers_the_switch_and_the_frame_but_not_the_supply() {
    let events = [command(&RESYNC), registers(), command(&[0xAF]), blank(2, 128)];
    Probe::new(Oled128x64).expect(&events, |display, _| display.refresh()).unwrap();
}

#[test]
fn one_dot_costs_its_address_and_a_byte() {
    let events = [command(&[0xB2, 0x18, 0x01]), data(&[0x08])];
    Probe::new(Oled128x64).expect(&events, |display, _| {
        let Ok(()) = Pixel(Point::new(127, 19), BinaryColor::On).draw(display);
        display.flush().unwrap();
    });
}

#[test]
fn each_setting_has_its_code() {
    let mut probe = Probe::new(Oled128x64);
    probe.sets(Contrast(0), &[0x81, 0x00]);
    probe.sets(AllOn(true), &[0xA5]);
    probe.sets(Inverted(true), &[0xA7]);
    probe.sets(StartLine(63), &[0x7F]);
    probe.sets(DisplayOffset(63), &[0xD3, 0x3F]);
    probe.sets(Clock { oscillator: 15, divider: 2 }, &[0xD5, 0xF1]);
    probe.sets(Vcomh(0x40), &[0xDB, 0x40]);
    probe.sets(PumpVoltage::Volts6_4, &[0x30]);
    probe.sets(PumpVoltage::Volts7_4, &[0x31]);
    probe.sets(PumpVoltage::Volts8, &[0x32]);
    probe.sets(PumpVoltage::Volts9, &[0x33]);
}

#[test]
fn the_discharge_is_the_high_nibble() {
    Probe::new(Oled128x64).sets(Precharge { phase1: 1, phase2: 15 }, &[0xD9, 0x1F]);
}

#[test]
fn power_changes_have_their_waits() {
    let mut probe = Probe::new(Oled128x64);
    probe.performs(Sleep, &[command(&[0xAE])]);
    probe.performs(Wake, &[command(&[0xAF]), wait_us(150_000)]);
    probe.performs(PowerOff, &[command(&[0xAE]), wait_us(100_000)]);
}

#[test]
fn reads_take_the_status_as_a_command_and_ram_after_a_dummy() {
    let mut probe = Probe::new(Oled128x64);
    for (byte, expected) in [(0x40, (false, false)), (0xB8, (true, true))] {
        let status = probe
            .expect(&[reply(Dc::Command, &[byte])], |display, _| display.read(Status))
            .unwrap();
        assert_eq!((status.display_on, status.busy), expected);
    }
    let (at, mut bytes) = (Ram { page: 7, column: 130 }, [0; 2]);
    let events = [command(&[0xB7, 0x18, 0x02]), reply(Dc::Data, &[0xEE, 1, 2])];
    probe.expect(&events, |display, _| display.read_into(at, &mut bytes)).unwrap();
    assert_eq!(bytes, [1, 2]);
}
