//! The members of the family, what they ask of their buses, and the modules that carry them.

use std::time::Duration;

use super::T6963c;
use crate::chips::limits::{Limits, Parallel, edges, ns, strobe};
use crate::chips::spec::Spec;
use crate::module::Interface::I8080;
use crate::module::{Chip, Look, Module};

/// p31. The busy state paces this chip, so it has no cycle time. The reset pulse is five clocks
/// (p5), and is held only to those of the fastest crystal.
const LIMITS: Limits = Limits {
    command_is_high: true,
    reset_pulse: Duration::from_micros(1),
    parallel: Parallel {
        address_setup: ns(100),
        address_hold: ns(10),
        data_setup: ns(80),
        data_hold: ns(40),
        write: strobe(80, 0, 0),
        read: strobe(80, 0, 0),
        access: ns(150),
    },
    serial_write_cycle: Duration::ZERO,
    serial_edges: edges(0, 0, 0, 0, 0),
    serial_read_cycle: None,
    i2c_addresses: &[],
};

pub(in crate::chips) const T6963C: Spec = Spec {
    family: Chip::T6963c,
    interfaces: &[I8080],
    limits: LIMITS,
    on_bus: |_, _| {},
    look: Look::lcd([20, 44, 26], [150, 204, 58], [160, 213, 66]),
    power_up: |chip, glass, noise| Box::new(T6963c::new(chip, glass, noise)),
};

pub(in crate::chips) const RA6963: Spec = T6963C;

pub(in crate::chips) const PRESETS: &[Module] = &[
    // A guess: the module has no MD2 pin, and its FS pin gives a font that needs 40 columns.
    Module::preset("nhd-24064wg", Chip::T6963c, 240, 64).with_columns(40),
    Module::preset("lcd-128x64", Chip::T6963c, 128, 64),
    Module::preset("lcd-128x128", Chip::T6963c, 128, 128),
    Module::preset("lcd-160x80", Chip::T6963c, 160, 80),
    Module::preset("lcd-160x128", Chip::T6963c, 160, 128),
    Module::preset("lcd-240x128", Chip::T6963c, 240, 128),
    Module::preset("nhd-24064wg-fs6", Chip::T6963c, 240, 64).with_fs_high(true),
];
