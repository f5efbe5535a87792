//! Init, recovery and addressing.

use dotglass_core::{
    Direction, Refusal,
    bus::{Interface, Timing},
    driver::{Addressing, Chip, Layout, Paging, Plain, Shows, Span, Steps, Waits, Window},
    format::MonoPages,
};

use crate::{
    Config,
    config::{COLUMNS, PAGES},
    opcode,
};

const PAGING: Paging =
    Paging::new(opcode::PAGE, opcode::COLUMN_HIGH, opcode::COLUMN_LOW, COLUMNS as u16);

/// Covers the pulse and the reset itself, and lets power control follow within the 5 ms advised.
const RESET_US: u32 = 1000;

impl Shows<MonoPages> for Config {}

impl Chip for Config {
    type Protocol = Plain;

    const INTERFACES: &'static [Interface] = &[Interface::Spi4, Interface::I8080, Interface::M6800];

    const TIMING: Timing = {
        let mut timing = Timing::SLOW;
        (timing.setup, timing.serial_half_period) = (20, 50);
        (timing.write_pulse, timing.write_rest) = (275, 225);
        (timing.read_pulse, timing.read_rest) = (275, 225);
        timing
    };

    #[inline]
    fn check(&self, layout: &Layout) -> Result<(), Refusal> {
        self.validate(layout)
    }

    fn init(&self, layout: &Layout, out: &mut impl Waits) {
        out.reset(RESET_US, RESET_US);
        // Without a pin, NOP ends test mode, and the reset command read-modify-write and the indicator.
        out.command(&[
            opcode::FILLER,
            opcode::NOP,
            opcode::DISPLAY_OFF,
            opcode::ALL_POINTS_OFF,
            opcode::RESET,
        ]);
        out.wait_us(RESET_US);
        self.send_registers(out);
        self.raise_supply(out);
        self.clear(layout, Window::sized(COLUMNS.into(), PAGES.into()), out);
        self.send_icons(out);
    }

    fn start(&self, _: &Layout, out: &mut impl Waits) {
        if !self.asleep {
            out.command(&[opcode::DISPLAY_ON]);
        }
        if self.needs_all_points() {
            out.command(&[opcode::ALL_POINTS_ON]);
        }
    }

    fn recover(&self, _: &Layout, out: &mut impl Steps) {
        // A new ratio on top of a contrast that never arrived could pass the limit of V0, so the
        // contrast goes down for the few bytes until both are sent.
        out.command(&[opcode::FILLER, opcode::MODIFY_END, opcode::VOLUME, 0]);
        self.send_voltage(out);
        self.send_registers(out);
        self.send_power(out);
        self.send_all_on(out);
        self.send_icons(out);
    }

    #[inline]
    fn addressing(&self, _: &Layout) -> Addressing {
        Paging::ADDRESSING
    }

    #[inline]
    fn open(&self, _: &Layout, previous: Option<Window>, window: Window, out: &mut impl Steps) {
        PAGING.open(previous, window, out);
    }
}

/// Points the chip at one byte of RAM.
pub(crate) fn point_at(page: u8, column: u8, out: &mut impl Steps) {
    let cell = Window::new(Span::one(column.into()), Span::one(page.into()));
    PAGING.open(None, cell, out);
}

impl Config {
    /// Sets what precedes the supply. From the bias on, the order is the HTG12864-20C's.
    fn send_registers(&self, out: &mut impl Steps) {
        let segments = opcode::SEGMENTS | u8::from(self.segments == Direction::Reversed);
        let commons = match self.commons {
            Direction::Normal => opcode::COMMONS_NORMAL,
            Direction::Reversed => opcode::COMMONS_REVERSED,
        };
        self.send_inverted(out);
        self.send_booster(out);
        self.send_indicator(out);
        self.send_bias(out);
        out.command(&[segments, commons]);
        self.send_start_line(out);
    }
}
