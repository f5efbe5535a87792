//! Telling the channels apart.

use dotglass_sim::Interface::{I2c, M6800, Spi3, Spi4};

use super::scene::{refused, speckled};
use super::wave::Wave;

#[test]
fn the_usual_names_are_known_in_any_case() {
    let mut wave = Wave::session(Spi4);
    for names in [
        "sclk SDI A0 nCS rst",
        "SCK sda RS /CS Reset",
        "SCL SDA D/C CS# RES",
        "OLED_CLK OLED_DIN OLED_DC OLED_CS OLED_RST",
    ] {
        wave.rename(names);
        assert_eq!(speckled(wave.sr(), "--strict"), "", "{names}");
    }
}

#[test]
fn pins_name_the_channels_among_sixteen_busy_probes() {
    let mut wave = Wave::session(Spi4);
    for (at, sample) in wave.samples.iter_mut().enumerate() {
        *sample = *sample << 6 | (at / 5 * 0x2545) as u16 & 0xf83f;
    }
    wave.names = (0..16).map(|bit| format!("D{bit}")).collect();
    for file in wave.files() {
        assert_eq!(speckled(file, "--pins sck=D6,sda=d7,dc=D8,cs=9,reset=D10 --strict"), "");
    }
    refused(wave.sr(), "", &["cannot tell which channel is the clock", "`D0`, `D1`", "`D15`"]);
}

#[test]
fn pins_and_bus_overrule_the_names() {
    let mut wave = Wave::session(I2c);
    wave.rename("SCK SDA DC");
    speckled(wave.sr(), "--bus i2c --strict");
    speckled(wave.sr(), "--pins scl=SCK,sda=SDA --strict");

    let mut wave = Wave::session(M6800);
    wave.rename("DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 yellow RD WR CS RES");
    speckled(wave.sr(), "--bus 6800 --pins dc=yellow --strict");
}

#[test]
fn channels_that_cannot_be_told_are_listed() {
    let mut wave = Wave::new(Spi4);
    let listed = "the channels are `CLK`, `MOSI`, `DC`, `CS`, `RES`";
    refused(wave.sr(), "--pins dc=D9", &["there is no channel `D9`", listed]);
    refused(wave.sr(), "--pins sck=CLK,sda=CLK", &["two pins", listed]);
    refused(wave.sr(), "--bus 8080", &["which channel is wr, which 8080 needs", listed]);
    refused(wave.sr(), "--pins miso=CLK", &["`miso` is none of sck"]);
    wave.rename("CLK MOSI DC CS nCS");
    refused(wave.sr(), "", &["both `CS` and `nCS` could be cs"]);
}

#[test]
fn a_bus_that_the_chip_lacks_is_refused() {
    let folder = crate::support::Folder::new();
    folder.write("capture", Wave::new(Spi3).sr());
    let line = "replay capture --panel htg12864 --out out.png";
    folder.refuses(line, &["has no spi3 bus", "`CLK`, `MOSI`, `CS`"]);
}
