//! The members of the family, what they ask of their buses, and the modules that carry them.

use std::time::Duration;

use super::Ssd1848;
use crate::chips::limits::{Limits, Parallel, edges, ns, strobe};
use crate::chips::spec::Spec;
use crate::module::Interface::{I8080, M6800, Spi3, Spi4};
use crate::module::{Chip, Look, Module};

/// The datasheet gives typical times only, and none for the reset pulse.
const LIMITS: Limits = Limits {
    command_is_high: false,
    reset_pulse: Duration::from_micros(3),
    parallel: Parallel {
        address_setup: ns(10),
        address_hold: ns(10),
        data_setup: ns(60),
        data_hold: ns(25),
        write: strobe(50, 50, 100),
        read: strobe(50, 50, 100),
        access: ns(275),
    },
    serial_write_cycle: ns(100),
    serial_edges: edges(50, 10, 10, 35, 50),
    serial_read_cycle: None,
    i2c_addresses: &[],
};

pub(in crate::chips) const SSD1848: Spec = Spec {
    family: Chip::Ssd1848,
    interfaces: &[Spi4, Spi3, I8080, M6800],
    limits: LIMITS,
    on_bus: |_, _| {},
    look: Look::lcd([8, 18, 62], [122, 182, 252], [130, 190, 255]),
    power_up: |_, glass, noise| Box::new(Ssd1848::new(glass, noise)),
};

pub(in crate::chips) const PRESETS: &[Module] = &[
    // SEG129..34, and scan lines 17..112.
    Module::preset("htg9696a", Chip::Ssd1848, 96, 96).with_offset(34, 17).with_mirrors(true, false),
];
