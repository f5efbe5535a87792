//! The members of the family, what they ask of their buses, and the modules that carry them.

use std::time::Duration;

use super::Ssd1325;
use crate::chips::limits::{Edges, Limits, Parallel, edges, ns, strobe};
use crate::chips::spec::Spec;
use crate::module::Interface::{I2c, I8080, M6800, Spi3, Spi4};
use crate::module::{Chip, Look, Module};

/// pp53-56.
const LIMITS: Limits = Limits {
    command_is_high: false,
    reset_pulse: Duration::from_micros(3),
    parallel: Parallel {
        address_setup: ns(10),
        address_hold: ns(0),
        data_setup: ns(40),
        data_hold: ns(15),
        write: strobe(60, 60, 300),
        read: strobe(120, 60, 300),
        access: ns(140),
    },
    serial_write_cycle: ns(250),
    serial_edges: Edges { dc_margin: ns(150), ..edges(100, 100, 100, 120, 60) },
    serial_read_cycle: None,
    i2c_addresses: &[],
};

pub(in crate::chips) const SSD1325: Spec = Spec {
    family: Chip::Ssd1325,
    interfaces: &[Spi4, I8080, M6800],
    limits: LIMITS,
    // p54.
    on_bus: |bus, limits| {
        if bus == M6800 {
            limits.parallel.address_setup = ns(0);
        }
    },
    look: Look::emissive([12, 11, 10], [255, 216, 64], 0.40),
    power_up: |chip, glass, noise| Box::new(Ssd1325::new(chip, glass, noise)),
};

/// For logic at 2.1 V or more: pp54, 57 and 59.
pub(in crate::chips) const SSD1327: Spec = Spec {
    interfaces: &[Spi4, Spi3, I2c, I8080, M6800],
    limits: Limits {
        reset_pulse: Duration::from_micros(2),
        parallel: Parallel {
            address_setup: ns(18),
            data_setup: ns(14),
            data_hold: ns(20),
            read: strobe(150, 60, 300),
            ..LIMITS.parallel
        },
        serial_write_cycle: ns(160),
        serial_edges: edges(20, 15, 15, 20, 10),
        i2c_addresses: &[0x3C, 0x3D],
        ..LIMITS
    },
    // pp55 and 61.
    on_bus: |bus, limits| match bus {
        M6800 => limits.parallel = Parallel { data_hold: ns(20), ..LIMITS.parallel },
        Spi3 => (limits.serial_write_cycle, limits.serial_edges.select_hold) = (ns(100), ns(19)),
        _ => {}
    },
    ..SSD1325
};

pub(in crate::chips) const PRESETS: &[Module] = &[
    // Upright under A0 52 with A2 4C, A0 42 with A2 60, and A0 51 with A2 00.
    Module::preset("nhd-27-12864", Chip::Ssd1325, 128, 64)
        .with_offset(0, 12)
        .with_mirrors(false, true),
    Module::preset("grove-96x96", Chip::Ssd1327, 96, 96).with_offset(16, 32),
    Module::preset("oled-128x128", Chip::Ssd1327, 128, 128).with_mirrors(true, true),
];
