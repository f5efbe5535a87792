//! What the chip asks of its buses, and the module that carries it.

use std::time::Duration;

use super::Sh1106;
use crate::chips::limits::{Edges, Limits, Parallel, edges, ns, strobe};
use crate::chips::spec::Spec;
use crate::module::Interface::{I2c, I8080, M6800, Spi3, Spi4};
use crate::module::{Chip, Look, Module};

/// For logic at 2.4 V or more: pp38, 40-42 and 44. Below that, every time is twice as long.
pub(in crate::chips) const SH1106: Spec = Spec {
    family: Chip::Sh1106,
    interfaces: &[Spi4, Spi3, I2c, I8080, M6800],
    limits: Limits {
        command_is_high: false,
        reset_pulse: Duration::from_micros(5),
        parallel: Parallel {
            address_setup: ns(0),
            address_hold: ns(0),
            data_setup: ns(40),
            data_hold: ns(15),
            write: strobe(100, 100, 300),
            read: strobe(120, 100, 300),
            access: ns(140),
        },
        serial_write_cycle: ns(250),
        serial_edges: Edges { dc_margin: ns(150), ..edges(100, 100, 100, 120, 60) },
        serial_read_cycle: None,
        // p13.
        i2c_addresses: &[0x3C, 0x3D],
    },
    on_bus: |_, _| {},
    look: Look::emissive([9, 12, 18], [150, 214, 255], 0.40),
    power_up: |_, glass, noise| Box::new(Sh1106::new(glass, noise)),
};

pub(in crate::chips) const PRESETS: &[Module] = &[
    // Upright under A1 C8, from RAM column 2.
    Module::preset("oled-128x64-sh1106", Chip::Sh1106, 128, 64)
        .with_offset(2, 0)
        .with_mirrors(true, true),
];
