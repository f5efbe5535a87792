//! The bus limits and the glass from which each chip's own start.

use std::time::Duration;

use crate::chips::limits::{Edges, Limits, Parallel, edges, ns, strobe};
use crate::module::Look;

/// ST7735 p23, ST7735S p35, ST7789 p43.
pub(in crate::chips) const SELECT_REST: Duration = ns(40);

/// ST7735S pp31-36 and 93. The ST7789 has the same reset and parallel times (pp41-42, 48).
///
/// Reads are held to the times for RAM, which are longer than those for registers. CS has the
/// times of 3-wire SPI, which only the S changes for 4 wires.
pub(in crate::chips) const LIMITS: Limits = Limits {
    command_is_high: false,
    reset_pulse: Duration::from_micros(10),
    parallel: Parallel {
        address_setup: ns(0),
        address_hold: ns(10),
        data_setup: ns(10),
        data_hold: ns(10),
        write: strobe(15, 15, 66),
        read: strobe(355, 90, 450),
        access: ns(340),
    },
    serial_write_cycle: ns(66),
    serial_edges: Edges { select_rest: SELECT_REST, ..edges(15, 10, 10, 15, 15) },
    serial_read_cycle: Some(ns(150)),
    i2c_addresses: &[],
};

pub(in crate::chips) const LOOK: Look = Look::emissive([7, 8, 13], [255, 255, 255], 0.72);
