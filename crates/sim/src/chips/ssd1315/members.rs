//! The members of the family, what they ask of their buses, and the modules that carry them.

use std::time::Duration;

use super::Ssd1315;
use crate::chips::limits::{Limits, Parallel, edges, ns, strobe};
use crate::chips::spec::Spec;
use crate::module::Interface::{I2c, I8080, M6800, Spi3, Spi4};
use crate::module::{Chip, ComPins, Look, Module};

/// SSD1315 pp28-32.
const LIMITS: Limits = Limits {
    command_is_high: false,
    reset_pulse: Duration::from_micros(3),
    parallel: Parallel {
        address_setup: ns(10),
        address_hold: ns(0),
        data_setup: ns(40),
        data_hold: ns(20),
        write: strobe(60, 60, 300),
        read: strobe(180, 60, 300),
        access: ns(180),
    },
    serial_write_cycle: ns(100),
    serial_edges: edges(30, 15, 25, 20, 20),
    serial_read_cycle: None,
    i2c_addresses: &[0x3C, 0x3D],
};

pub(in crate::chips) const SSD1315: Spec = Spec {
    family: Chip::Ssd1315,
    interfaces: &[Spi4, Spi3, I2c, I8080, M6800],
    limits: LIMITS,
    // SSD1315 p29, SSD1306B p54.
    on_bus: |bus, limits| {
        if bus == M6800 {
            limits.parallel.address_setup = ns(5);
        }
    },
    look: Look::emissive([10, 12, 17], [232, 245, 255], 0.40),
    power_up: |chip, glass, noise| Box::new(Ssd1315::new(chip, glass, noise)),
};

/// pp49-53.
pub(in crate::chips) const SSD1306: Spec = Spec {
    limits: Limits {
        parallel: Parallel {
            data_hold: ns(7),
            read: strobe(120, 60, 300),
            access: ns(140),
            ..LIMITS.parallel
        },
        serial_edges: edges(20, 15, 15, 20, 10),
        ..LIMITS
    },
    // p50.
    on_bus: |bus, limits| {
        if bus == M6800 {
            limits.parallel.address_setup = ns(0);
        }
    },
    ..SSD1315
};

/// SSD1306B pp53-57.
pub(in crate::chips) const SSD1306B: Spec = Spec { on_bus: SSD1315.on_bus, ..SSD1306 };

/// SSD1309 pp53-57.
pub(in crate::chips) const SSD1309: Spec = Spec {
    limits: Limits {
        parallel: Parallel { address_setup: ns(20), data_hold: ns(15), ..SSD1306.limits.parallel },
        serial_edges: edges(50, 15, 15, 20, 50),
        ..LIMITS
    },
    // SSD1309 p54.
    on_bus: |bus, limits| {
        if bus == M6800 {
            limits.parallel.data_hold = ns(20);
        }
    },
    ..SSD1315
};

/// Upright under A1 C8, from RAM column `column`.
const fn mono_oled(name: &'static str, chip: Chip, width: u16, height: u16, column: u16) -> Module {
    Module::preset(name, chip, width, height)
        .with_mirrors(true, true)
        .with_offset(128 - width - column, 0)
}

pub(in crate::chips) const PRESETS: &[Module] = &[
    mono_oled("htm-oled096", Chip::Ssd1315, 128, 64, 0),
    mono_oled("oled-128x64", Chip::Ssd1306, 128, 64, 0),
    mono_oled("oled-128x32", Chip::Ssd1306, 128, 32, 0).with_com_pins(ComPins::Sequential),
    mono_oled("oled-96x16", Chip::Ssd1306, 96, 16, 0).with_com_pins(ComPins::Sequential),
    mono_oled("oled-72x40", Chip::Ssd1306, 72, 40, 28),
    mono_oled("oled-64x48", Chip::Ssd1306, 64, 48, 32),
    mono_oled("oled-64x32", Chip::Ssd1306, 64, 32, 32),
    mono_oled("oled-128x64-ssd1306b", Chip::Ssd1306b, 128, 64, 0),
    mono_oled("oled-128x64-ssd1309", Chip::Ssd1309, 128, 64, 0).with_external_supply(true),
];
