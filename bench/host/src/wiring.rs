//! The simulated module of each image, and the wires of the firmware's boards.

use anyhow::Result;
use dotglass_emulator::Attached;
use dotglass_sim::Line::{self, Cs, D0, D1, D2, D3, D4, D5, D6, D7, Dc, Rd, Reset, Sck, Sda, Wr};
use dotglass_sim::{Interface, Module};

use crate::images::{Bus, Chip, Image};

const SPI_WIRES: &[(u8, Line)] = &[(17, Cs), (18, Sck), (19, Sda), (20, Dc), (21, Reset)];
const I2C_WIRES: &[(u8, Line)] = &[(4, Sda), (5, Sck), (21, Reset)];
#[rustfmt::skip]
const I8080_WIRES: &[(u8, Line)] = &[
    (0, D0), (1, D1), (2, D2), (3, D3), (4, D4), (5, D5), (6, D6), (7, D7),
    (8, Wr), (9, Rd), (17, Cs), (20, Dc), (21, Reset),
];

/// The module that our driver for `chip` gets.
pub(crate) fn usual_module(chip: Chip) -> Result<Module> {
    Ok(Module::named(match chip {
        Chip::Ssd1315 => "htm-oled096",
        Chip::St7565r => "htg12864",
        Chip::St7735 => "htm0144a01",
        Chip::St7789 => "tft-240x240",
        Chip::Ssd1848 => "htg9696a",
        Chip::T6963c => "nhd-24064wg",
    })?)
}

/// A peer that does not know the chip's usual module gets one of the same size that it does know.
fn module(image: Image) -> Result<Module> {
    Ok(match (image.chip, image.driver.is_peer()) {
        // st7565's preset holds this module upside down, and leaves the booster off.
        (Chip::St7565r, true) => {
            Module::named("dogl128")?.with_mirrors(false, true).with_external_supply(true)
        }
        (Chip::St7735, true) => Module::named("tft-128x128-ram162")?,
        (chip, _) => usual_module(chip)?,
    })
}

/// The interface of `image`, and the GPIO of each line.
pub(crate) const fn wires(image: Image) -> (Interface, &'static [(u8, Line)]) {
    match (image.chip, image.bus) {
        (Chip::T6963c, _) => (Interface::I8080, I8080_WIRES),
        (_, Bus::I2c) => (Interface::I2c, I2C_WIRES),
        _ => (Interface::Spi4, SPI_WIRES),
    }
}

/// Powers up the module of `image`.
pub(crate) fn attach(image: Image) -> Result<Attached> {
    let (interface, wires) = wires(image);
    Ok(Attached::new(module(image)?, interface, wires)?)
}
