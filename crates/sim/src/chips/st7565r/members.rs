//! The members of the family, what they ask of their buses, and the modules that carry them.

use std::time::Duration;

use super::St7565r;
use crate::chips::limits::{Limits, Parallel, edges, ns, strobe};
use crate::chips::spec::Spec;
use crate::module::Interface::{I2c, I8080, M6800, Spi3, Spi4};
use crate::module::{Chip, Look, Module};

/// The reset is that of p65 and SPI that of p64, both at 3.3 V. The parallel times are those of
/// the HTG12864-20C's datasheet, which cover the chip's down to 2.7 V (pp60-63).
const LIMITS: Limits = Limits {
    command_is_high: false,
    reset_pulse: Duration::from_micros(1),
    parallel: Parallel {
        address_setup: ns(10),
        address_hold: ns(10),
        data_setup: ns(50),
        data_hold: ns(10),
        write: strobe(275, 225, 500),
        read: strobe(275, 225, 500),
        access: ns(200),
    },
    serial_write_cycle: ns(50),
    serial_edges: edges(25, 20, 10, 20, 40),
    serial_read_cycle: None,
    i2c_addresses: &[],
};

pub(in crate::chips) const ST7565R: Spec = Spec {
    family: Chip::St7565r,
    interfaces: &[Spi4, I8080, M6800],
    limits: LIMITS,
    on_bus: |_, _| {},
    look: Look::lcd([22, 27, 42], [218, 229, 233], [227, 237, 240]),
    power_up: |chip, glass, noise| Box::new(St7565r::new(chip, glass, noise)),
};

/// ST7567 pp38 and 40, at 3.3 V. The reset
/// pulse is that of the power-on flow (p29), which asks for more than the table (p42).
const ST7567_LIMITS: Limits = Limits {
    reset_pulse: Duration::from_micros(5),
    parallel: Parallel {
        address_setup: ns(0),
        address_hold: ns(10),
        data_setup: ns(40),
        data_hold: ns(20),
        write: strobe(80, 80, 240),
        read: strobe(140, 80, 240),
        access: ns(70),
    },
    ..LIMITS
};

pub(in crate::chips) const ST7567: Spec = Spec {
    limits: ST7567_LIMITS,
    // ST7567 p36, ST7567S p51.
    on_bus: |bus, limits| {
        if bus == M6800 {
            limits.parallel.data_hold = ns(10);
        }
    },
    ..ST7565R
};

/// ST7567S pp17, 22 and 51-59. It gives no times for a serial read.
pub(in crate::chips) const ST7567S: Spec = Spec {
    interfaces: &[Spi4, Spi3, I2c, I8080, M6800],
    limits: Limits {
        reset_pulse: Duration::from_micros(1),
        i2c_addresses: &[0x3C, 0x3D, 0x3E, 0x3F],
        ..ST7567_LIMITS
    },
    ..ST7567
};

/// UC1701X pp39-42, from 2.5 V.
pub(in crate::chips) const UC1701: Spec = Spec {
    limits: Limits {
        reset_pulse: Duration::from_micros(3),
        parallel: Parallel {
            address_setup: ns(0),
            address_hold: ns(5),
            data_setup: ns(30),
            data_hold: ns(0),
            write: strobe(40, 40, 80),
            read: strobe(60, 60, 120),
            access: ns(60),
        },
        serial_write_cycle: ns(30),
        serial_edges: edges(15, 12, 0, 5, 5),
        ..LIMITS
    },
    // UC1701X p40.
    on_bus: |bus, limits| {
        if bus == M6800 {
            limits.parallel.address_hold = ns(0);
        }
    },
    ..ST7565R
};

/// Upright under A0 C8, from RAM column 0.
const fn lcd_a0_c8(name: &'static str, chip: Chip, height: u16) -> Module {
    Module::preset(name, chip, 128, height).with_mirrors(false, true)
}

/// Upright under A1 C0, from RAM column `column`.
const fn lcd_a1_c0(name: &'static str, chip: Chip, width: u16, height: u16, column: u16) -> Module {
    Module::preset(name, chip, width, height)
        .with_mirrors(true, false)
        .with_offset(132 - width - column, 0)
}

pub(in crate::chips) const PRESETS: &[Module] = &[
    lcd_a0_c8("htg12864", Chip::St7565r, 64),
    lcd_a1_c0("dogm128", Chip::St7565r, 128, 64, 0),
    lcd_a1_c0("dogl128", Chip::St7565r, 128, 64, 0),
    lcd_a1_c0("dogm132", Chip::St7565r, 132, 32, 0),
    lcd_a1_c0("nhd-c12864", Chip::St7565r, 128, 64, 4),
    lcd_a0_c8("nhd-c12832", Chip::St7565r, 32),
    lcd_a0_c8("erc12864-st7565", Chip::St7565r, 64),
    lcd_a1_c0("erc12864-st7567", Chip::St7567, 128, 64, 4),
    lcd_a1_c0("jlx12864-st7567", Chip::St7567, 128, 64, 4),
    lcd_a1_c0("jlx12864-st7565", Chip::St7565r, 128, 64, 4),
    lcd_a0_c8("lcd-128x64-st7567s", Chip::St7567s, 64),
    lcd_a0_c8("mini12864", Chip::Uc1701, 64),
];
