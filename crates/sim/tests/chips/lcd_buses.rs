//! The bus times in which the LCD and TFT chips differ, as their datasheets give them.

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
            sim.advance(Duration::from_millis(10));
            act(&sim, nanos);
            sim.violations().is_empty()
        };
        assert_eq!([limit - 1, limit].map(passes), [false, true], "{chip}");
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
