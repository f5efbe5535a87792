//! Each command, against bytes typed from the datasheets.

use dotglass_rig::{
    mono::Mono,
    probe::Probe,
    script::{Event, Script, command, data, reply, reset, wait_us},
};
use dotglass_st7565r::{bus::Dc, panels::*, *};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use embedded_hal::digital::PinState;

fn clear(page: u8) -> Vec<Event> {
    [command(&[0xB0 + page, 0x10, 0x00]), data(&[0; 132])].concat()
}

fn ramp(steps: [u8; 3], micros: u32) -> Vec<Event> {
    steps.map(|step| [command(&[step]), wait_us(micros)].concat()).concat()
}

/// Asserts that an init is a reset, then `sequence`, then clearing nine pages and display on.
fn inits<P: Mono<Chip = Config>>(panel: P, change: fn(&mut Config), sequence: &[Vec<Event>]) {
    let script = Script::default();
    let events = [
        reset(PinState::Low),
        wait_us(1000),
        reset(PinState::High),
        wait_us(if P::CONFIG.variant == Variant::Uc1701 { 6000 } else { 1000 }),
        command(&[0x00, 0xE3, 0xAE, 0xA4, 0xE2]),
        wait_us(1000),
        command(&[0xA6]),
        sequence.concat(),
        (0..9).flat_map(clear).collect(),
        command(&[0xA4, 0xAF]),
    ];
    script.expect(&events, || Probe::init(&script, panel, change)).unwrap();
}

#[test]
fn the_htg12864_gets_the_sequence_of_its_datasheet() {
    let sequence = [
        command(&[0xA2, 0xA0, 0xC8, 0x40]),
        ramp([0x2C, 0x2E, 0x2F], 50_000),
        command(&[0x25, 0x81, 0x22]),
    ];
    inits(Htg12864, |_| (), &sequence);
}

#[test]
fn other_panels_get_their_voltage_before_the_circuits_start() {
    fn gets(panel: impl Mono<Chip = Config>, registers: &[u8], ratio: u8, volume: u8) {
        let voltage = command(&[0x40, ratio, 0x81, volume]);
        inits(panel, |_| (), &[command(registers), voltage, ramp([0x2C, 0x2E, 0x2F], 50_000)]);
    }
    let (a1_c0, a0_c8) = ([0xF8, 0x00, 0xA2, 0xA1, 0xC0], [0xF8, 0x00, 0xA2, 0xA0, 0xC8]);
    gets(Dogm128, &a1_c0, 0x27, 0x16);
    gets(Dogl128, &a1_c0, 0x27, 0x10);
    gets(Dogm132, &a1_c0, 0x23, 0x1F);
    gets(NhdC12864, &a1_c0, 0x25, 0x2A);
    gets(NhdC12832, &a0_c8, 0x23, 0x0A);
    gets(Erc12864St7565, &a0_c8, 0x27, 0x05);
    gets(Erc12864St7567, &[0xA3, 0xA1, 0xC0], 0x26, 0x27);
    gets(Jlx12864St7567, &[0xA3, 0xA1, 0xC0], 0x23, 0x0A);
    gets(Jlx12864St7565, &a1_c0, 0x25, 0x2A);
    gets(Lcd128x64St7567s, &[0xA2, 0xA0, 0xC8], 0x25, 0x20);
    gets(Mini12864, &a0_c8, 0x23, 0x27);
}

#[test]
fn a_circuit_that_is_off_never_starts() {
    let sequence = [
        command(&[0xF8, 0x00, 0xA2, 0xA1, 0xC0, 0x40, 0x27, 0x81, 0x10]),
        ramp([0x28, 0x2A, 0x2B], 10_000),
    ];
    inits(Dogl128, |config| (config.power.booster, config.power_step_ms) = (false, 10), &sequence);
}

#[test]
fn a_flush_addresses_each_page_and_counts_from_the_glass() {
    let events =
        [command(&[0xB0, 0x10, 0x04]), data(&[0x02]), command(&[0xB7, 0x18, 0x03]), data(&[0x80])];
    let dots = [(0, 1), (127, 63)].map(|at| Pixel(at.into(), BinaryColor::On));
    Probe::new(NhdC12864).expect(&events, |display, _| {
        let Ok(()) = display.draw_iter(dots);
        display.flush().unwrap();
    });
}

#[test]
fn each_setting_sends_its_row_of_the_table() {
    let mut probe = Probe::new(Htg12864);
    for (on, invert, all_points) in [(true, 0xA7, 0xA5), (false, 0xA6, 0xA4)] {
        probe.sets(Inverted(on), &[invert]);
        probe.sets(AllOn(on), &[all_points]);
    }
    probe.sets(StartLine(63), &[0x7F]);
    probe.sets(Bias::Seventh, &[0xA3]);
    probe.sets(Bias::Ninth, &[0xA2]);
    probe.sets(Ratio(7), &[0x27]);
    probe.sets(Ratio(0), &[0x20]);
    probe.sets(Contrast(63), &[0x81, 0x3F]);
    probe.sets(Booster::Times4, &[0xF8, 0x00]);
    probe.sets(Booster::Times5, &[0xF8, 0x01]);
    probe.sets(Booster::Times6, &[0xF8, 0x03]);
    probe.sets(Indicator::SlowBlink, &[0xAD, 0x01]);
    probe.sets(Indicator::FastBlink, &[0xAD, 0x02]);
    probe.sets(Indicator::Steady, &[0xAD, 0x03]);
    probe.sets(Indicator::Off, &[0xAC, 0x00]);
    let all = PowerControl::INTERNAL;
    probe.sets(PowerControl { booster: false, ..all }, &[0x2B]);
    probe.sets(PowerControl { regulator: false, ..all }, &[0x2D]);
    probe.sets(PowerControl { follower: false, ..all }, &[0x2E]);
}

#[test]
fn icons_are_bit_0_of_page_8() {
    let events = [command(&[0xB8, 0x10, 0x00]), data(&[0; 131]), data(&[0x01])];
    Probe::new(Htg12864).expect(&events, |display, _| display.set(Icons(&[131]))).unwrap();
}

#[test]
fn power_save_is_display_off_then_all_points_on() {
    let mut probe = Probe::new(Htg12864);
    probe.performs(Sleep, &[command(&[0xAE, 0xA5])]);
    probe.performs(Wake, &[command(&[0xA4, 0xAF])]);
    probe.performs(PowerOff, &[command(&[0xAE, 0xA5]), reset(PinState::Low), wait_us(250_000)]);
}

#[test]
fn the_uc1701_is_reset_to_drain_its_capacitors() {
    let events = [command(&[0xAE, 0xA5, 0xE2]), reset(PinState::Low), wait_us(250_000)];
    Probe::new(Mini12864).performs(PowerOff, &events);
}

#[test]
fn resume_sends_every_register_and_neither_waits_nor_touches_ram() {
    fn sends(panel: impl Mono<Chip = Config>, registers: &[u8]) {
        let script = Script::default();
        let events = [
            reset(PinState::High),
            command(&[0x00, 0xE3, 0xEE]),
            command(registers),
            command(&[0x2F, 0xA4, 0xAF]),
        ];
        let builder = St7565r::builder(script.clone(), panel).reset_pin(script.clone());
        script.expect(&events, || builder.resume(&mut script.clone())).unwrap();
    }
    sends(Htg12864, &[0xF8, 0x00, 0x25, 0x81, 0x22, 0xA6, 0xA2, 0xA0, 0xC8, 0x40]);
    sends(
        Mini12864,
        &[0x23, 0x81, 0x27, 0xA6, 0xF8, 0x00, 0xA2, 0xA0, 0xC8, 0x40, 0xFA, 0x90, 0xE3],
    );
}

#[test]
fn refresh_neither_lowers_the_contrast_nor_clears_a_lit_icon() {
    let script = Script::default();
    let builder = St7565r::builder(script.clone(), Dogm128).buffer(Bands::<_, 1>::new());
    let mut display = builder.init(&mut script.clone()).unwrap();
    display.set(Icons(&[0])).and_then(|()| display.set(AllOn(true))).unwrap();
    let events = [
        command(&[0x00, 0xE3, 0xEE, 0x27, 0x81, 0x16, 0xA6, 0xF8, 0x00, 0xA2, 0xA1, 0xC0, 0x40]),
        command(&[0x2F, 0xAF, 0xA5, 0xB8, 0x10, 0x00]),
        data(&[0x01]),
        data(&[0; 131]),
    ];
    script.expect(&events, || display.refresh()).unwrap();
}

#[test]
fn each_bit_of_the_status_has_its_field() {
    let mut probe = Probe::new(Htg12864);
    for (byte, fields) in [
        (0x80, [true, false, true, false]),
        (0x40, [false, true, true, false]),
        (0x20, [false, false, false, false]),
        (0x10, [false, false, true, true]),
    ] {
        let read = probe.expect(&[reply(Dc::Command, &[byte])], |display, _| display.read(Status));
        let ChipStatus { busy, adc, display_on, resetting, .. } = read.unwrap();
        assert_eq!([busy, adc, display_on, resetting], fields);
    }
}

#[test]
fn the_uc1701_sets_bit_5_of_its_status_when_it_is_on() {
    let mut probe = Probe::new(Mini12864);
    for (byte, on) in [(0x20, true), (0x00, false)] {
        let read = probe.expect(&[reply(Dc::Command, &[byte])], |display, _| display.read(Status));
        assert_eq!(read.unwrap().display_on, on);
    }
}

#[test]
fn a_dummy_read_follows_each_address_and_each_write() {
    let (mut probe, mut bytes) = (Probe::new(Htg12864), [0; 2]);
    let at = Ram { page: 7, column: 130 };
    let events = [command(&[0xB7, 0x18, 0x02]), reply(Dc::Data, &[0xEE, 1, 2])];
    probe.expect(&events, |display, _| display.read_into(at, &mut bytes)).unwrap();
    assert_eq!(bytes, [1, 2]);

    let events = [
        command(&[0xB7, 0x18, 0x02, 0xE0]),
        reply(Dc::Data, &[0xEE, 0x12]),
        data(&[0x1D]),
        reply(Dc::Data, &[0xEE, 0x34]),
        data(&[0x3B]),
        command(&[0xEE]),
    ];
    probe
        .expect(&events, |display, _| display.read_into(Modify::flip(at, 0x0F), &mut bytes))
        .unwrap();
    assert_eq!(bytes, [0x12, 0x34]);
}

#[test]
fn recovery_sends_every_register_and_lowers_the_contrast_before_the_ratio() {
    let mut probe = Probe::new(Htg12864);
    probe.takes(Booster::Times5);
    probe.takes(Indicator::Steady);
    probe.takes(Bias::Seventh);
    probe.takes(Contrast(63));
    probe.loses(Contrast(10));
    let events = [
        command(&[0x00, 0xEE, 0x81, 0x00, 0x27, 0x81, 0x0A]),
        command(&[0xA6, 0xF8, 0x01, 0xAD, 0x03, 0xA3, 0xA0, 0xC8, 0x40, 0x2F, 0xA4]),
        clear(8),
        command(&[0x27]),
    ];
    probe.expect(&events, |display, _| display.set(Ratio(7))).unwrap();
}

#[test]
fn a_raw_second_byte_goes_as_a_command() {
    let mut probe = Probe::new(Mini12864);
    probe.expect(&[command(&[0xFA, 0x93])], |display, _| display.send_raw(0xFA, &[0x93])).unwrap();
}
