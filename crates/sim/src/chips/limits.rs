//! What each chip asks of its bus. All times are minimums, except the access time.

use std::time::Duration;

use crate::module::{Chip, Interface};

/// The electrical side of a chip.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    /// Whether a high D/C line means the command state.
    pub(crate) command_is_high: bool,
    /// The shortest low pulse on the reset pin.
    pub(crate) reset_pulse: Duration,
    pub(crate) parallel: Parallel,
    /// The SPI clock period when writing.
    pub(crate) serial_write_cycle: Duration,
    pub(crate) serial_edges: Edges,
    /// The SPI clock period when reading, if the chip can be read that way.
    pub(crate) serial_read_cycle: Option<Duration>,
    /// The 7-bit addresses that a strap chooses from; empty without I2C.
    pub(crate) i2c_addresses: &'static [u8],
}

/// Times on the 8080 and 6800 buses.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Parallel {
    /// From D/C being stable to the start of the strobe.
    pub(crate) address_setup: Duration,
    /// From the end of the strobe to a change of D/C.
    pub(crate) address_hold: Duration,
    /// From the data being stable to the end of the write strobe.
    pub(crate) data_setup: Duration,
    /// From the end of the write strobe to a change of the data.
    pub(crate) data_hold: Duration,
    pub(crate) write: Strobe,
    pub(crate) read: Strobe,
    /// From the start of the read strobe until the data is valid.
    pub(crate) access: Duration,
}

/// The shape of a read or write strobe.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Strobe {
    /// How long it is active.
    pub(crate) pulse: Duration,
    /// How long it rests between two pulses.
    pub(crate) rest: Duration,
    /// From the start of one pulse to the start of the next.
    pub(crate) cycle: Duration,
}

/// The times around one edge of the serial clock when writing, which only bit-banged pins can miss.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edges {
    /// The clock high, and the clock low.
    pub(crate) pulse: Duration,
    /// From SDA and D/C being stable to the rising edge.
    pub(crate) setup: Duration,
    /// From the rising edge to a change of SDA or D/C.
    pub(crate) hold: Duration,
    /// From CS falling to the first rising edge.
    pub(crate) select_setup: Duration,
    /// From the last rising edge to CS rising.
    pub(crate) select_hold: Duration,
    /// CS high between two frames.
    pub(crate) select_rest: Duration,
    /// D/C being stable before the edge that ends a byte, and after it, if it needs more than SDA.
    pub(crate) dc_margin: Duration,
}

pub(super) const fn ns(nanos: u64) -> Duration {
    Duration::from_nanos(nanos)
}

pub(super) const fn strobe(pulse: u64, rest: u64, cycle: u64) -> Strobe {
    Strobe { pulse: ns(pulse), rest: ns(rest), cycle: ns(cycle) }
}

/// In nanoseconds, in the order of the fields. The last two are left at zero.
pub(super) const fn edges(pulse: u64, setup: u64, hold: u64, select: u64, release: u64) -> Edges {
    Edges {
        pulse: ns(pulse),
        setup: ns(setup),
        hold: ns(hold),
        select_setup: ns(select),
        select_hold: ns(release),
        select_rest: Duration::ZERO,
        dc_margin: Duration::ZERO,
    }
}

impl Limits {
    pub(crate) const fn of(chip: Chip) -> Self {
        chip.spec().limits
    }

    /// Those of a chip that is strapped for `interface`.
    pub(crate) fn on_bus(chip: Chip, interface: Interface) -> Self {
        let mut limits = Self::of(chip);
        (chip.spec().on_bus)(interface, &mut limits);
        limits
    }
}
