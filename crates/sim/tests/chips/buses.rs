//! The bus times in which the chips and their buses differ, as their datasheets give them.

use std::time::Duration;

use dotglass_bus::Port;
use dotglass_sim::{Chip, Interface, Line, Module, Sim};
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;

/// Each limit must pass, and a nanosecond less must be reported.
#[track_caller]
fn assert_limits(interface: Interface, limits: &[(Chip, u32)], act: impl Fn(&Sim, u32)) {
    for &(chip, limit) in limits {
        let passes = |nanos| {
            let sim = Sim::new(Module::custom(chip, 128, 64), interface).unwrap();
            sim.pin(Line::Dc).set_low().unwrap();
            sim.advance(Duration::from_secs(1));
            act(&sim, nanos);
            sim.violations().is_empty()
        };
        assert_eq!([limit - 1, limit].map(passes), [false, true], "{chip}");
    }
}

/// Sets `line` after so many nanoseconds.
fn after(sim: &Sim, nanos: u32, line: Line, high: bool) {
    sim.advance(Duration::from_nanos(nanos.into()));
    sim.pin(line).set_state(high.into()).unwrap();
}

/// Longer than any time on a bus.
const AMPLE: u32 = 500;

/// Clocks the first seven bits of the command or the data 00.
fn seven_bits(sim: &Sim) {
    for _ in 0..7 {
        after(sim, AMPLE, Line::Sck, true);
        after(sim, AMPLE, Line::Sck, false);
    }
}

fn pulse(sim: &Sim, line: Line, nanos: u32) {
    sim.pin(line).set_low().unwrap();
    sim.advance(Duration::from_nanos(nanos.into()));
    sim.pin(line).set_high().unwrap();
}

#[test]
fn spi_clock_periods() {
    let limits = [
        (Chip::St7565r, 50),
        (Chip::St7567, 50),
        (Chip::St7567s, 50),
        (Chip::Uc1701, 30),
        (Chip::St7735, 66),
        (Chip::St7735s, 66),
        (Chip::St7789, 16),
    ];
    assert_limits(Interface::Spi4, &limits, |sim, nanos| {
        sim.set_spi_clock(1_000_000_000 / nanos);
        sim.spi_device().write(&[0x00]).unwrap();
    });
}

#[test]
fn write_strobes() {
    let limits = [
        (Chip::St7567, 80),
        (Chip::St7567s, 80),
        (Chip::Uc1701, 40),
        (Chip::St7735, 30),
        (Chip::St7735s, 15),
        (Chip::St7789, 15),
    ];
    assert_limits(Interface::I8080, &limits, |sim, nanos| {
        sim.port().write(0x00).unwrap();
        pulse(sim, Line::Wr, nanos);
    });
}

#[test]
fn reset_pulses() {
    let limits = [
        (Chip::St7565r, 1000),
        (Chip::St7567, 5000),
        (Chip::St7567s, 1000),
        (Chip::Uc1701, 3000),
        (Chip::St7735s, 10_000),
        (Chip::St7789, 10_000),
    ];
    assert_limits(Interface::Spi4, &limits, |sim, nanos| pulse(sim, Line::Reset, nanos));
}

#[test]
fn the_ssd1327_is_faster_on_three_wires() {
    assert_limits(Interface::Spi4, &[(Chip::Ssd1327, 160)], |sim, nanos| {
        sim.set_spi_clock(1_000_000_000 / nanos);
        sim.spi_device().write(&[0xAE]).unwrap();
    });
    assert_limits(Interface::Spi3, &[(Chip::Ssd1327, 100)], |sim, nanos| {
        sim.set_spi_clock(1_000_000_000 / nanos);
        sim.spi_device_9bit().write(&[0x0AE]).unwrap();
    });
}

#[test]
fn address_setup_on_each_parallel_bus() {
    let on_8080 =
        [(Chip::Ssd1306b, 10), (Chip::Ssd1309, 20), (Chip::Ssd1315, 10), (Chip::Ssd1327, 18)];
    assert_limits(Interface::I8080, &on_8080, |sim, nanos| {
        after(sim, 0, Line::Dc, true);
        after(sim, nanos, Line::Wr, false);
    });
    let on_6800 =
        [(Chip::Ssd1306b, 5), (Chip::Ssd1309, 20), (Chip::Ssd1315, 5), (Chip::Ssd1327, 10)];
    assert_limits(Interface::M6800, &on_6800, |sim, nanos| {
        after(sim, 0, Line::Wr, false);
        after(sim, 0, Line::Dc, true);
        after(sim, nanos, Line::Rd, true);
    });
}

#[test]
fn data_hold_on_each_parallel_bus() {
    let write = |strobe, active: bool| {
        move |sim: &Sim, nanos: u32| {
            sim.port().write(0xAE).unwrap();
            after(sim, 0, Line::Wr, !active);
            after(sim, AMPLE, strobe, active);
            after(sim, AMPLE, strobe, !active);
            sim.advance(Duration::from_nanos(nanos.into()));
            sim.port().write(0x00).unwrap();
        }
    };
    assert_limits(
        Interface::I8080,
        &[(Chip::Ssd1309, 15), (Chip::St7567, 20)],
        write(Line::Wr, false),
    );
    assert_limits(
        Interface::M6800,
        &[(Chip::Ssd1309, 20), (Chip::St7567, 10)],
        write(Line::Rd, true),
    );
}

#[test]
fn cs_before_the_first_clock_and_between_frames() {
    let select = |sim: &Sim, rest, setup| {
        after(sim, 0, Line::Cs, true);
        after(sim, rest, Line::Cs, false);
        after(sim, setup, Line::Sck, true);
    };
    let setup = |sim: &Sim, nanos| select(sim, AMPLE, nanos);
    assert_limits(Interface::Spi3, &[(Chip::St7735s, 15), (Chip::Sh1106, 120)], setup);
    assert_limits(Interface::Spi4, &[(Chip::St7735s, 45), (Chip::St7735, 15)], setup);
    let rests = [(Chip::St7735, 40), (Chip::St7735s, 40), (Chip::St7789, 40)];
    assert_limits(Interface::Spi4, &rests, |sim, nanos| select(sim, nanos, AMPLE));
}

#[test]
fn dc_around_the_last_clock_of_a_byte() {
    let limits = [(Chip::Sh1106, 150), (Chip::Ssd1325, 150)];
    assert_limits(Interface::Spi4, &limits, |sim, nanos| {
        seven_bits(sim);
        after(sim, 0, Line::Dc, true);
        after(sim, nanos, Line::Sck, true);
    });
    assert_limits(Interface::Spi4, &limits, |sim, nanos| {
        after(sim, 0, Line::Dc, true);
        seven_bits(sim);
        after(sim, AMPLE, Line::Sck, true);
        after(sim, nanos, Line::Dc, false);
    });
}
