//! Whom a capture of I2C speaks to.

use dotglass_sim::Interface::I2c;

use super::scene::{INIT, REPLAY, decoded, speckled};
use super::wave::{COMMAND, Wave};

#[test]
fn the_address_is_found_among_a_scan_and_other_devices() {
    let mut wave = Wave::new(I2c);
    for address in 0x38..0x40 {
        wave.acknowledged = address == 0x3d;
        wave.set(&[("SDA", false)]);
        wave.i2c_bytes(&[address << 1]);
    }
    wave.acknowledged = true;
    // A clock chip is written and read, and so is the module's status.
    for transfer in [[0xd0, 0x00, 0xa7], [0xd1, 0x00, 0xa7], [0x7b, 0x00, 0xa7]] {
        wave.set(&[("SDA", false)]);
        wave.i2c_bytes(&transfer);
    }
    wave.address = 0x3d;
    wave.light_and_draw();
    assert_eq!(speckled(wave.sr(), "--strict"), "");
}

#[test]
fn a_chip_with_four_addresses_is_found_at_the_last() {
    let mut wave = Wave::new(I2c);
    wave.address = 0x3f;
    wave.send(COMMAND, &[0x2f, 0xaf]);
    let line = "replay capture --panel lcd-128x64-st7567s --out out.png";
    assert_eq!(decoded(wave.sr(), line).1, "C2f Caf");
    let (said, _) = decoded(wave.sr(), REPLAY);
    assert!(said.contains("no byte reached the chip: the writes go to address 3F"), "{said}");
}

#[test]
fn of_two_modules_the_first_is_shown_unless_the_other_is_named() {
    let mut wave = Wave::new(I2c);
    wave.send(COMMAND, &[0xa7]);
    wave.address = 0x3d;
    wave.light_and_draw();
    let (said, bytes) = decoded(wave.sr(), REPLAY);
    assert!(bytes == "Ca7" && said.contains("--address 3d shows them"), "{said}");
    speckled(wave.sr(), "--address 0x3D --strict");
}

#[test]
fn a_module_that_never_acknowledges_is_reported_and_still_drawn() {
    let mut wave = Wave::new(I2c);
    wave.acknowledged = false;
    wave.light_and_draw();
    let said = speckled(wave.sr(), "--strict");
    assert!(said.contains("nothing acknowledged I2C address 3C") && said.contains("[10 times;"));
}

#[test]
fn a_dip_of_scl_as_the_start_pulls_sda_down_is_no_clock() {
    let mut wave = Wave::new(I2c);
    wave.hold(&[("SCL", false), ("SDA", false)], 1);
    wave.hold(&[("SCL", true)], 1);
    wave.i2c_bytes(&[&[0x78, 0x00], &INIT[..]].concat());
    // Here the start is only briefer than a sample, and the next rise of SCL is a bit.
    wave.i2c_bytes(&[0x78, 0x00, 0xa7]);
    wave.i2c_bytes(&[0x78, 0x00, 0xa6]);
    wave.draw();
    assert_eq!(speckled(wave.sr(), "--strict"), "");
    assert!(decoded(wave.sr(), REPLAY).1.contains("Caf Ca7 Ca6"));
}

#[test]
fn a_clock_beyond_fast_mode_is_reported() {
    let mut wave = Wave::session(I2c);
    wave.unclip("RES");
    wave.hertz = 8_000_000;
    assert!(speckled(wave.sr(), "").contains("the I2C clock period was 1µs"));
}
