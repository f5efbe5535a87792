//! Init, recovery and addressing.

use dotglass_core::{
    Refusal,
    bus::{
        Interface::{self, I2c, I8080, M6800, Spi3, Spi4},
        Timing,
    },
    driver::{Addressing, Chip, Layout, Paging, Plain, Power, Shows, Steps, Waits, Window},
    format::MonoPages,
};

use crate::{
    config::Config,
    opcode::{self, COLUMNS, PAGES},
    power::SUPPLY_MS,
};

const PAGING: Paging =
    Paging::new(opcode::PAGE, opcode::COLUMN_HIGH, opcode::COLUMN_LOW, COLUMNS as u16);

/// The pulse needs 10 µs, and must outlast the rise of the logic's supply (p32).
const RESET_LOW_US: u32 = 10_000;
const RESET_AFTER_US: u32 = 10;

/// Feeds a command that may still be waiting for its parameter, and leaves read-modify-write, whose
/// two commands must come as a pair (p28).
const RESYNC: [u8; 3] = [opcode::NOP, opcode::MODIFY, opcode::END_MODIFY];

impl Shows<MonoPages> for Config {}

impl Chip for Config {
    type Protocol = Plain;

    const INTERFACES: &'static [Interface] = &[Spi4, Spi3, I2c, I8080, M6800];

    /// Those of a supply of 1.65 V, which are the slower ones.
    const TIMING: Timing = {
        let mut timing = Timing::SLOW;
        (timing.setup, timing.serial_half_period) = (0, 250);
        (timing.write_pulse, timing.write_rest) = (300, 300);
        (timing.read_pulse, timing.read_rest) = (300, 300);
        timing
    };

    #[inline]
    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        self.validate(layout)
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        out.reset(RESET_LOW_US, RESET_AFTER_US);
        out.command(&RESYNC);
        out.command(&[opcode::DISPLAY_OFF]);
        self.send_registers(layout, out);
        self.clear(layout, Window::sized(COLUMNS.into(), PAGES.into()), out);
        out.command(&[opcode::SUPPLY, self.supply as u8]);
        out.wait_ms(SUPPLY_MS);
    }

    fn start(&self, layout: &Layout, out: &mut impl Waits) {
        if !self.asleep {
            self.wake(layout, out);
        }
    }

    /// Sends the switch too, so it serves `refresh` and `resume`. It leaves out the supply, which may
    /// not be set while the glass is lit (p22).
    fn recover(&self, layout: &Layout, out: &mut impl Steps) {
        out.command(&RESYNC);
        self.send_registers(layout, out);
        out.command(&[if self.asleep { opcode::DISPLAY_OFF } else { opcode::DISPLAY_ON }]);
    }

    #[inline]
    fn addressing(&self, _: &Layout) -> Addressing {
        Paging::ADDRESSING
    }

    fn open(&self, _: &Layout, previous: Option<Window>, window: Window, out: &mut impl Steps) {
        PAGING.open(previous, window, out);
    }
}
