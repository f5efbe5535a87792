//! The members of the family, what they ask of their buses, and the modules that carry them.

use super::St7735;
use crate::chips::limits::{Edges, Limits, Parallel, edges, ns, strobe};
use crate::chips::spec::Spec;
use crate::chips::tft::{self, Tft};
use crate::module::Interface::{I8080, M6800, Spi3, Spi4};
use crate::module::{Chip, Module};

pub(in crate::chips) const ST7735S: Spec = Spec {
    family: Chip::St7735,
    // p37.
    interfaces: &[Spi4, Spi3, I8080, M6800],
    limits: tft::LIMITS,
    // p36.
    on_bus: |bus, limits| {
        if bus == Spi4 {
            (limits.serial_edges.select_setup, limits.serial_edges.select_hold) = (ns(45), ns(45));
        }
    },
    look: tft::LOOK,
    power_up: |chip, glass, noise| Box::new(Tft::new(St7735::new(chip, glass), glass, noise)),
};

/// A guess, for want of a datasheet.
pub(in crate::chips) const ST7735R: Spec = ST7735S;

/// ST7735 pp21-24. That datasheet has no 6800 bus, which is given the times of the 8080.
pub(in crate::chips) const ST7735: Spec = Spec {
    limits: Limits {
        parallel: Parallel {
            address_setup: ns(10),
            write: strobe(30, 30, 100),
            read: strobe(150, 150, 450),
            access: ns(40),
            ..tft::LIMITS.parallel
        },
        serial_edges: Edges { select_rest: tft::SELECT_REST, ..edges(30, 10, 10, 15, 15) },
        ..tft::LIMITS
    },
    on_bus: |_, _| {},
    ..ST7735S
};

/// Upright under MADCTL C0, with `offset` as it is under MADCTL 00.
///
/// Nothing tells which ST7735 a module carries. The S is taken, as it alone has every RAM size.
const fn tft(name: &'static str, size: (u16, u16), ram: (u16, u16), offset: (u16, u16)) -> Module {
    Module::preset(name, Chip::St7735s, size.0, size.1)
        .with_ram(ram.0, ram.1)
        .with_offset(offset.0, offset.1)
        .with_mirrors(true, true)
}

pub(in crate::chips) const PRESETS: &[Module] = &[
    tft("htm0144a01", (128, 128), (132, 132), (2, 1)).with_bgr(true),
    tft("tft-128x128-ram160", (128, 128), (128, 160), (0, 0)).with_bgr(true),
    tft("tft-128x128-ram162", (128, 128), (132, 162), (2, 1)).with_bgr(true),
    tft("tft-128x160-red", (128, 160), (128, 160), (0, 0)).with_bgr(true),
    tft("tft-128x160-black", (128, 160), (128, 160), (0, 0)),
    tft("tft-128x160-green", (128, 160), (132, 162), (2, 1)).with_bgr(true),
    tft("tft-128x160-rgb", (128, 160), (132, 162), (2, 1)),
    tft("tft-80x160", (80, 160), (128, 160), (24, 0)),
    tft("tft-80x160-inverted", (80, 160), (132, 162), (26, 1)).with_bgr(true).with_inverted(true),
];
