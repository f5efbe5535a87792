//! What each chip asks of its bus. All times are minimums, except the access time.

use std::time::Duration;

use crate::module::Chip;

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

const fn ns(nanos: u64) -> Duration {
    Duration::from_nanos(nanos)
}

const fn strobe(pulse: u64, rest: u64, cycle: u64) -> Strobe {
    Strobe { pulse: ns(pulse), rest: ns(rest), cycle: ns(cycle) }
}

/// The module brings out SPI only, so the parallel times are those usual for Solomon's OLED chips.
const SSD1315: Limits = Limits {
    command_is_high: false,
    reset_pulse: Duration::from_micros(3),
    parallel: Parallel {
        address_setup: ns(10),
        address_hold: ns(0),
        data_setup: ns(40),
        data_hold: ns(7),
        write: strobe(60, 60, 300),
        read: strobe(120, 60, 300),
        access: ns(140),
    },
    serial_write_cycle: ns(100),
    serial_read_cycle: None,
    i2c_addresses: &[0x3C, 0x3D],
};

/// No datasheet was at hand: the SSD1315's times, and the 4 MHz that drivers keep to.
const SSD1325: Limits = Limits { serial_write_cycle: ns(250), i2c_addresses: &[], ..SSD1315 };

/// The datasheet gives typical times only, and none for the reset pulse.
const SSD1848: Limits = Limits {
    parallel: Parallel {
        address_setup: ns(10),
        address_hold: ns(10),
        data_setup: ns(60),
        data_hold: ns(25),
        write: strobe(50, 50, 100),
        read: strobe(50, 50, 100),
        access: ns(275),
    },
    i2c_addresses: &[],
    ..SSD1315
};

const ST7565R: Limits = Limits {
    command_is_high: false,
    reset_pulse: Duration::from_micros(5),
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
    serial_read_cycle: None,
    i2c_addresses: &[],
};

/// The module brings out SPI only, so the parallel times are those usual for the family. Reads
/// are held to the times for RAM, which are longer than those for registers.
const ST7735: Limits = Limits {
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
    serial_read_cycle: Some(ns(150)),
    i2c_addresses: &[],
};

/// The busy state paces this chip, so it has no cycle time. The reset pulse is five clocks.
const T6963C: Limits = Limits {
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
    serial_read_cycle: None,
    i2c_addresses: &[],
};

impl Limits {
    pub(crate) const fn of(chip: Chip) -> Self {
        match chip {
            Chip::Ssd1315 | Chip::Ssd1306 | Chip::Ssd1327 => SSD1315,
            Chip::Ssd1325 => SSD1325,
            Chip::Ssd1848 => SSD1848,
            Chip::St7565r | Chip::St7567 | Chip::Uc1701 => ST7565R,
            Chip::St7735 | Chip::St7735r | Chip::St7735s => ST7735,
            Chip::T6963c | Chip::Ra6963 => T6963C,
        }
    }
}
