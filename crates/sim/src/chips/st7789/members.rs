//! What the chip asks of its buses, and the modules that carry it.

use super::St7789;
use crate::chips::limits::{Edges, Limits, edges, ns};
use crate::chips::spec::Spec;
use crate::chips::tft::{self, Tft};
use crate::module::Interface::{I8080, Spi3, Spi4};
use crate::module::{Chip, Module};

pub(in crate::chips) const ST7789: Spec = Spec {
    family: Chip::St7789,
    // p33.
    interfaces: &[Spi4, Spi3, I8080],
    // pp43-44.
    limits: Limits {
        serial_write_cycle: ns(16),
        serial_edges: Edges {
            select_rest: tft::SELECT_REST,
            dc_margin: ns(10),
            ..edges(7, 7, 7, 15, 15)
        },
        ..tft::LIMITS
    },
    on_bus: |_, _| {},
    look: tft::LOOK,
    power_up: |_, glass, noise| Box::new(Tft::new(St7789::RESET, glass, noise)),
};

/// RGB glass that needs the chip's inversion, upright under MADCTL 00 and from `offset` in RAM.
const fn ips(name: &'static str, size: (u16, u16), offset: (u16, u16)) -> Module {
    Module::preset(name, Chip::St7789, size.0, size.1)
        .with_offset(offset.0, offset.1)
        .with_inverted(true)
}

/// Adafruit's ST7789 driver and TFT_eSPI agree on each offset.
pub(in crate::chips) const PRESETS: &[Module] = &[
    ips("tft-240x240", (240, 240), (0, 0)),
    ips("tft-240x320", (240, 320), (0, 0)),
    ips("tft-135x240", (135, 240), (52, 40)),
    ips("tft-170x320", (170, 320), (35, 0)),
    ips("tft-172x320", (172, 320), (34, 0)),
    ips("tft-240x280", (240, 280), (0, 20)),
];
