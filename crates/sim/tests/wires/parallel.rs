use dotglass_bus::{FlexPin, Port, ReadPort};
use dotglass_sim::Interface::{self, I8080, M6800};
use dotglass_sim::{Line, Pull, Rule, Sim};
use embedded_hal::digital::{InputPin, OutputPin};

use crate::support::*;

/// The HTG12864-20C's datasheet, in nanoseconds.
const ADDRESS_SETUP: u64 = 10;
const ADDRESS_HOLD: u64 = 10;
const PULSE: u64 = 275;
const REST: u64 = 225;
const DATA_SETUP: u64 = 50;
const DATA_HOLD: u64 = 10;
const ACCESS: u64 = 200;

/// In the ST7565R's status.
const DISPLAY_OFF: u8 = 0x20;
/// In the T6963C's status.
const READY: u8 = 0x03;

const BUSES: [Interface; 2] = [I8080, M6800];

fn write_strobe(sim: &Sim, active: bool) {
    match sim.interface() {
        I8080 => set(sim, Line::Wr, !active),
        _ => set(sim, Line::Rd, active),
    }
}

fn read_strobe(sim: &Sim, active: bool) {
    set(sim, Line::Rd, active == (sim.interface() == M6800));
}

fn pulse(sim: &Sim, nanos: u64) {
    write_strobe(sim, true);
    wait(sim, nanos);
    write_strobe(sim, false);
}

fn write(sim: &Sim, dc: bool, byte: u8) {
    set(sim, Line::Dc, dc);
    sim.port().write(byte).unwrap();
    wait(sim, 100);
    pulse(sim, PULSE);
    wait(sim, REST);
}

fn begin_read(sim: &Sim, dc: bool) {
    sim.port().release().unwrap();
    set(sim, Line::Dc, dc);
    set(sim, Line::Wr, true);
    wait(sim, 100);
    read_strobe(sim, true);
}

fn read(sim: &Sim, dc: bool) -> u8 {
    begin_read(sim, dc);
    wait(sim, PULSE);
    let byte = sim.port().read().unwrap();
    read_strobe(sim, false);
    wait(sim, REST);
    set(sim, Line::Wr, sim.interface() == I8080);
    byte
}

/// Runs `sequence` on both buses: `limit` must pass, and a nanosecond less must be reported.
#[track_caller]
fn assert_limit(limit: u64, rule: Rule, words: &str, sequence: impl Fn(&Sim, u64)) {
    for bus in BUSES {
        let [exact, short] = [limit, limit - 1].map(|nanos| {
            let sim = settled(LCD, bus);
            sim.port().write(NOP).unwrap();
            wait(&sim, 1000);
            sequence(&sim, nanos);
            sim
        });
        assert_eq!(exact.violations(), [], "{exact}");
        assert_broke(&short, rule, words);
    }
}

#[test]
fn a_byte_is_latched_as_the_strobe_ends() {
    for bus in BUSES {
        let sim = settled(LCD, bus);
        write(&sim, false, 0xb3);
        write(&sim, true, 0x5a);
        write_strobe(&sim, true);
        sim.port().write(0x81).unwrap();
        wait(&sim, PULSE);
        assert_received(&sim, "Cb3 D5a");
        write_strobe(&sim, false);
        assert_received(&sim, "Cb3 D5a D81");
        assert_eq!((sim.traffic().bus_cycles, sim.traffic().port_writes), (3, 3));
    }
}

#[test]
fn single_pins_make_the_same_byte_as_the_port() {
    let sim = settled(LCD, I8080);
    for (pin, high) in sim.data_pins().iter_mut().zip([1, 1, 0, 0, 1, 1, 0, 1]) {
        pin.set_state((high == 1).into()).unwrap();
    }
    pulse(&sim, PULSE);
    assert_received(&sim, "Cb3");
    assert_eq!(sim.traffic().pin_operations, 10);
}

#[test]
fn the_t6963c_takes_commands_with_the_line_high() {
    let sim = settled(T6963C, I8080);
    read(&sim, true);
    write(&sim, true, 0x90);
    assert_received(&sim, "C90");
}

#[test]
fn strobes_count_only_while_cs_is_low_and_cs_can_end_one() {
    let sim = settled(LCD, I8080);
    let mut cs = sim.pin(Line::Cs);
    write(&sim, true, 0x11);
    sim.port().write(0x22).unwrap();
    set(&sim, Line::Wr, false);
    cs.set_low().unwrap();
    wait(&sim, PULSE);
    cs.set_high().unwrap();
    set(&sim, Line::Wr, true);
    assert_received(&sim, "D22");
}

#[test]
fn status_and_ram_are_read_back() {
    for bus in BUSES {
        let sim = settled(LCD, bus);
        assert_eq!(read(&sim, false) & DISPLAY_OFF, DISPLAY_OFF);
        for (dc, byte) in [(false, 0xaf), (true, 0x3c), (true, 0xa5), (false, 0x00)] {
            write(&sim, dc, byte);
        }
        let _dummy = read(&sim, true);
        assert_eq!([read(&sim, true), read(&sim, true)], [0x3c, 0xa5]);
        assert_eq!(read(&sim, false) & DISPLAY_OFF, 0);
        assert_eq!((sim.traffic().reads, sim.violations()), (5, vec![]));
    }
}

#[test]
fn flex_pins_read_and_return_to_the_level_last_set() {
    let sim = settled(LCD, I8080);
    let mut d5 = sim.pin(Line::D5);
    begin_read(&sim, false);
    d5.set_low().unwrap();
    wait(&sim, PULSE);
    assert!(d5.is_high().unwrap(), "the display is off");
    read_strobe(&sim, false);
    d5.set_high().unwrap();
    d5.set_as_output().unwrap();
    assert!(d5.is_high().unwrap());
    assert_eq!(sim.violations(), []);
}

#[test]
fn a_short_write_strobe_is_reported() {
    assert_limit(PULSE, Rule::ShortPulse, "write strobe", pulse);
}

#[test]
fn a_short_read_strobe_is_reported() {
    assert_limit(PULSE, Rule::ShortPulse, "read strobe", |sim, nanos| {
        begin_read(sim, false);
        wait(sim, nanos);
        read_strobe(sim, false);
    });
}

#[test]
fn a_short_rest_and_cycle_are_reported() {
    for (rule, words) in [(Rule::ShortPulse, "rest"), (Rule::Timing, "cycle")] {
        assert_limit(REST, rule, words, |sim, nanos| {
            pulse(sim, PULSE);
            wait(sim, nanos);
            pulse(sim, PULSE);
        });
    }
}

#[test]
fn a_short_address_setup_is_reported() {
    assert_limit(ADDRESS_SETUP, Rule::Timing, "address setup", |sim, nanos| {
        set(sim, Line::Dc, true);
        wait(sim, nanos);
        pulse(sim, PULSE);
    });
}

#[test]
fn a_short_address_hold_is_reported() {
    assert_limit(ADDRESS_HOLD, Rule::Timing, "address hold", |sim, nanos| {
        pulse(sim, PULSE);
        wait(sim, nanos);
        set(sim, Line::Dc, true);
    });
}

#[test]
fn a_short_data_setup_is_reported() {
    assert_limit(DATA_SETUP, Rule::Timing, "data setup", |sim, nanos| {
        write_strobe(sim, true);
        wait(sim, PULSE);
        sim.port().write(0xb0).unwrap();
        wait(sim, nanos);
        write_strobe(sim, false);
    });
}

#[test]
fn a_short_data_hold_is_reported_for_a_new_byte_and_for_a_release() {
    for release in [false, true] {
        assert_limit(DATA_HOLD, Rule::Timing, "data hold", |sim, nanos| {
            pulse(sim, PULSE);
            wait(sim, nanos);
            let mut port = sim.port();
            if release { port.release() } else { port.write(0) }.unwrap();
        });
    }
}

#[test]
fn sampling_before_the_access_time_is_reported() {
    assert_limit(ACCESS, Rule::Timing, "access time", |sim, nanos| {
        begin_read(sim, false);
        wait(sim, nanos);
        sim.port().read().unwrap();
    });
}

#[test]
fn sampling_after_the_strobe_is_reported() {
    let sim = settled(LCD, I8080);
    read(&sim, false);
    sim.port().read().unwrap();
    assert_broke(&sim, Rule::Timing, "outside a read strobe");
}

#[test]
fn an_address_line_that_moves_during_a_strobe_is_reported() {
    for (bus, line) in [(I8080, Line::Dc), (M6800, Line::Dc), (M6800, Line::Wr)] {
        let sim = settled(LCD, bus);
        write_strobe(&sim, true);
        set(&sim, line, true);
        assert_broke(&sim, Rule::Timing, "during a strobe");
    }
}

#[test]
fn driving_the_data_lines_during_a_read_is_contention() {
    let never_released = settled(LCD, I8080);
    write(&never_released, false, NOP);
    read_strobe(&never_released, true);
    assert_broke(&never_released, Rule::BusContention, "data lines");

    let taken_back_early = settled(LCD, M6800);
    begin_read(&taken_back_early, false);
    taken_back_early.pin(Line::D3).set_as_output().unwrap();
    assert_broke(&taken_back_early, Rule::BusContention, "data lines");
}

#[test]
fn writing_from_released_lines_and_strobing_both_ways_are_reported() {
    let sim = settled(LCD, I8080);
    sim.port().release().unwrap();
    pulse(&sim, PULSE);
    assert_broke(&sim, Rule::Protocol, "released");
    write_strobe(&sim, true);
    read_strobe(&sim, true);
    assert_broke(&sim, Rule::Protocol, "WR and RD");
}

#[test]
fn a_stuck_chip_is_never_ready() {
    let sim = settled(T6963C, I8080);
    sim.set_stuck(true);
    assert_eq!(read(&sim, true) & READY, 0);
    sim.set_stuck(false);
    assert_eq!(read(&sim, true) & READY, READY);
}

#[test]
fn without_the_module_the_lines_read_as_they_are_pulled() {
    for (pull, expected) in [(Pull::Up, 0xff), (Pull::Down, 0x00), (Pull::Floating, 0x94)] {
        let sim = settled(T6963C, I8080);
        sim.unplug(pull);
        write(&sim, true, 0x94);
        assert_eq!(read(&sim, true), expected);
        assert_received(&sim, "");
        sim.plug_in();
        assert_eq!(read(&sim, true) & READY, READY);
    }
}
