//! Captures that begin late, or lack a probe.

use dotglass_sim::Interface::{I2c, I8080, Spi3, Spi4};

use super::scene::{INIT, REPLAY, decoded, frame, speckled};
use super::wave::{BUSES, COMMAND, DATA, Wave};
use crate::support::{Folder, grays};

#[test]
fn neither_cs_nor_reset_is_needed() {
    for bus in BUSES {
        let mut wave = Wave::session(bus);
        wave.unclip("CS");
        wave.unclip("RES");
        assert_eq!(speckled(wave.sr(), "--strict"), "", "{bus}");
    }
}

#[test]
fn a_capture_may_begin_at_any_sample_of_a_byte() {
    for (bus, has_cs) in [(Spi4, true), (Spi4, false), (Spi3, true), (Spi3, false), (I8080, true)] {
        let mut whole = Wave::new(bus);
        whole.half = 2;
        whole.send(DATA, &[0x11, 0x22, 0x33, 0x44]);
        whole.send(COMMAND, &[0xa1, 0xc8]);
        whole.send(DATA, &[0x55]);
        if !has_cs {
            whole.unclip("CS");
        }
        for cut in if bus == I8080 { 53..58 } else { 53..86 }.step_by(3) {
            let mut wave = whole.clone();
            wave.samples.drain(..cut);
            let (_, bytes) = decoded(wave.sr(), &format!("{REPLAY} --strict"));
            let rest = bytes.trim_start_matches("D11 ");
            assert_eq!(rest, "D22 D33 D44 Ca1 Cc8 D55", "{bus}, {has_cs}, {cut}");
        }
    }
}

#[test]
fn a_capture_may_begin_within_an_i2c_transfer_or_a_reset_pulse() {
    let mut wave = Wave::new(I2c);
    wave.send(COMMAND, &[0xa7, 0xa7]);
    wave.light_and_draw();
    wave.samples.drain(..150);
    assert_eq!(speckled(wave.sr(), "--strict"), "");

    let mut wave = Wave::session(Spi4);
    wave.samples.drain(..89);
    assert_eq!(speckled(wave.sr(), "--strict"), "");
}

#[test]
fn three_wire_words_may_be_padded_to_whole_bytes() {
    let mut wave = Wave::new(Spi3);
    for word in [0x0a7, 0x0a1, 0x155] {
        wave.set(&[("CS", false)]);
        wave.bits(word << 7, 16);
        wave.set(&[("CS", true), ("CLK", false)]);
    }
    let strictly = format!("{REPLAY} --strict");
    assert_eq!(decoded(wave.sr(), &strictly).1, "Ca7 Ca1 D55");
    wave.samples.drain(..70);
    assert_eq!(decoded(wave.sr(), &strictly).1, "Ca1 D55");
}

#[test]
fn a_stray_clock_without_cs_is_reported_and_spoils_nothing_after_it() {
    let mut wave = Wave::new(Spi4);
    wave.send(COMMAND, &INIT);
    wave.draw();
    wave.bits(0, 1);
    wave.set(&[("CLK", false)]);
    wave.draw();
    wave.unclip("CS");
    let said = speckled(wave.sr(), "");
    assert!(said.contains("a transfer ended within a byte") && said.contains("[once;"), "{said}");
}

#[test]
fn a_capture_from_after_init_needs_running_in_either_addressing_mode() {
    let mut windowed = Wave::new(Spi4);
    windowed.draw();
    assert!(decoded(windowed.sr(), REPLAY).0.contains("blank: display off; if the capture began"));
    assert_eq!(speckled(windowed.sr(), "--running --strict"), "");

    let mut paged = Wave::new(I2c);
    for (page, bytes) in (0xb0..).zip(frame().chunks(128)) {
        paged.send(COMMAND, &[page, 0x00, 0x10]);
        paged.send(DATA, bytes);
    }
    assert_eq!(speckled(paged.sr(), "--running --strict"), "");
}

#[test]
fn a_running_tft_takes_rgb565_and_leaves_the_rest_blank() {
    let mut wave = Wave::new(Spi4);
    let red = [0xf8, 0x00].repeat(6);
    for (opcode, bytes) in [(0x2a, &[0, 5, 0, 7][..]), (0x2b, &[0, 9, 0, 10]), (0x2c, &red)] {
        wave.send(COMMAND, &[opcode]);
        wave.send(DATA, bytes);
    }
    let folder = Folder::new();
    folder.write("capture", wave.sr());
    let said =
        folder.run("replay capture --panel tft-128x160-red --out out.png --running --strict");
    assert!(said.contains("20474 of 20480 dots show RAM that was never written"), "{said}");
    let mut expected = grays(128, 160, |_, _| 0);
    (0..6).for_each(|at| expected[(5 + at % 3, 9 + at / 3)].0 = [255, 0, 0]);
    assert!(folder.image("out.png") == expected);
}

#[test]
fn a_place_is_given_on_the_analysers_clock() {
    let mut wave = Wave::new(I8080);
    wave.send(COMMAND, &[0xff]);
    // The strobe ends 62 samples in.
    let (said, _) = decoded(wave.csv(-0.25), REPLAY);
    assert!(said.contains("capture: at -0.2499690 s: unknown opcode"), "{said}");
}

#[test]
fn a_chip_that_is_never_selected_or_held_in_reset_is_explained() {
    let mut wave = Wave::new(Spi4);
    wave.words(COMMAND, &INIT);
    let (said, _) = decoded(wave.sr(), REPLAY);
    assert!(said.starts_with("capture: no byte reached the chip") && said.contains("CS=CS"));

    wave.set(&[("RES", false)]);
    wave.send(COMMAND, &INIT);
    let (said, _) = decoded(wave.sr(), REPLAY);
    assert!(said.contains("reset line was low [7 times; spoils the picture]"), "{said}");
}
