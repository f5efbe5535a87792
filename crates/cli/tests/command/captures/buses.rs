//! Each bus, and its timing.

use dotglass_sim::Interface::{I2c, I8080, M6800, Spi3, Spi4};

use super::scene::{INIT, REPLAY, decoded, refused, speckled};
use super::wave::{BUSES, COMMAND, DATA, Wave};
use crate::support::Folder;

#[test]
fn each_format_draws_on_each_bus_and_breaks_no_rule() {
    for bus in BUSES {
        for file in Wave::session(bus).files() {
            assert_eq!(speckled(file, "--strict"), "", "{bus}");
        }
    }
}

#[test]
fn the_saved_trace_replays_to_the_same_picture() {
    let folder = Folder::new();
    folder.write("capture", Wave::session(Spi3).sr());
    folder.run(&format!("{REPLAY} --trace out.trace"));
    let trace = String::from_utf8(folder.read("out.trace")).unwrap();
    assert!(trace.starts_with("# dotglass trace 1\nW 45\nR\n"), "{trace}");
    assert_eq!(speckled(trace, "--strict"), "");
}

#[test]
fn traffic_for_another_chip_select_is_passed_over() {
    for bus in [Spi4, Spi3, I8080, M6800] {
        let mut wave = Wave::session(bus);
        wave.half = 1;
        wave.words(COMMAND, &[0xae, 0xa7, 0xff]);
        assert_eq!(speckled(wave.sr(), "--strict"), "", "{bus}");
    }
}

#[test]
fn a_clock_that_rests_high_is_as_good() {
    let mut wave = Wave::new(Spi4);
    wave.set(&[("CLK", true)]);
    wave.set(&[("CS", false)]);
    wave.bits(0x8d14, 16);
    // The last edge and the end of the transfer fall into one sample.
    wave.bits(0xaf >> 1, 7);
    wave.set(&[("CLK", false)]);
    wave.set(&[("CLK", true), ("CS", true), ("DC", true)]);
    assert_eq!(decoded(wave.sr(), REPLAY).1, "C8d C14 Caf");
}

#[test]
fn what_the_chip_drives_in_a_read_is_neither_written_nor_contended() {
    let mut wave = Wave::new(I8080);
    wave.set(&[("CS", false)]);
    // The T6963C takes commands, and gives its status, with C/D high.
    wave.set(&[("DC", true)]);
    wave.strobe("RD", false, 0x23);
    wave.strobe("WR", false, 0x98);
    let line = "replay capture --panel nhd-24064wg --out out.png --strict";
    assert_eq!(decoded(wave.sr(), line).1, "C98");
}

#[test]
fn a_serial_read_ends_at_the_next_command_if_cs_was_not_probed() {
    let mut wave = Wave::new(Spi4);
    wave.send(COMMAND, &[0x04]);
    wave.set(&[("DC", true)]);
    wave.bits(0x7c, 9);
    wave.bits(0x89f0, 16);
    wave.set(&[("CLK", false)]);
    wave.send(COMMAND, &[0x3a]);
    wave.send(DATA, &[0x05]);
    wave.unclip("CS");
    let line = "replay capture --panel htm0144a01 --out out.png --strict";
    assert_eq!(decoded(wave.sr(), line).1, "C04 C3a D05");
}

#[test]
fn a_clock_too_fast_for_the_chip_takes_a_line_for_each_limit() {
    let mut wave = Wave::session(Spi4);
    wave.unclip("RES");
    wave.hertz = 120_000_000;
    for file in wave.files() {
        let said = speckled(file, "");
        assert!(said.contains("timing: the SPI clock period was 6"), "{said}");
        assert!(said.lines().count() <= 3, "{said}");
    }
}

#[test]
fn a_pulse_is_judged_only_as_finely_as_it_was_sampled() {
    // The chip needs 3 µs. At 500 kHz, a pulse of one sample may have lasted almost 4.
    for (hertz, samples, is_short) in [(500_000, 1, false), (2_000_000, 4, true)] {
        let mut wave = Wave::new(Spi4);
        (wave.hertz, wave.half) = (hertz, 3);
        wave.hold(&[("RES", false)], samples);
        wave.hold(&[("RES", true)], 20);
        wave.light_and_draw();
        for file in wave.files() {
            assert_eq!(speckled(file, "").contains("short pulse: the reset pulse"), is_short);
        }
    }
}

#[test]
fn a_clock_at_the_chips_limit_passes_at_any_sample_rate_and_one_beyond_it_fails() {
    let mut wave = Wave::session(Spi4);
    wave.unclip("RES");
    wave.hertz = 80_000_000;
    for hertz in [33_000_000, 48_000_000] {
        for file in wave.sampled_at(hertz).files() {
            speckled(file, "--strict");
        }
    }
    wave.hertz = 92_000_000;
    refused(wave.sampled_at(48_000_000).sr(), "--strict", &["the SPI clock period"]);
}

#[test]
fn an_undersampled_clock_is_refused_with_the_channels() {
    for (bus, channels) in [(Spi4, "`CLK`, `MOSI`, `DC`"), (I2c, "`SCL`, `SDA`")] {
        for hertz in [430_000, 310_000] {
            for file in Wave::session(bus).sampled_at(hertz).files() {
                refused(file, "", &["undersampled", channels]);
            }
        }
    }
}

#[test]
fn a_clock_that_may_be_undersampled_gets_a_warning() {
    for bus in BUSES {
        let mut wave = Wave::new(bus);
        (wave.hertz, wave.half) = (500_000, 1);
        wave.send(COMMAND, &INIT);
        let (said, _) = decoded(wave.sr(), REPLAY);
        assert!(said.contains("may be undersampled: samples are 2µs apart"), "{bus}: {said}");
    }
}
