//! Init, recovery and addressing.

use dotglass_core::{
    Refusal,
    bus::{
        Interface::{self, I2c, I8080, M6800, Spi4},
        Timing,
    },
    driver::{Addressing, Chip, Layout, Paging, Plain, Shows, Steps, Waits, Window},
    format::MonoPages,
};
use embedded_hal::digital::PinState;

use crate::{
    Booster, Config, Variant, opcode,
    ram::{COLUMNS, PAGES, PAGING, has_icon_row},
};

/// Covers the pulse and the reset itself, and lets power control follow within the 5 ms advised.
const RESET_US: u32 = 1000;
/// From the end of the pulse to the first byte: UC1701X datasheet, page 42.
const UC1701_RESET_US: u32 = 6000;

impl Shows<MonoPages> for Config {}

impl Chip for Config {
    type Protocol = Plain;

    const INTERFACES: &'static [Interface] = &[Spi4, I2c, I8080, M6800];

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
        let ready_us = if self.variant == Variant::Uc1701 { UC1701_RESET_US } else { RESET_US };
        out.reset(RESET_US, ready_us);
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
        self.icons.send(out);
    }

    fn start(&self, _: &Layout, out: &mut impl Waits) {
        self.send_switches(out);
    }

    fn recover(&self, layout: &Layout, out: &mut impl Steps) {
        // A new ratio on top of a contrast that never arrived could pass the limit of V0, so the
        // contrast goes down for the few bytes until both are sent.
        out.command(&[opcode::FILLER, opcode::MODIFY_END, opcode::VOLUME, 0]);
        self.send_kept(out);
        self.send_all_on(out);
        self.send_icons(layout, out);
    }

    fn refresh(&self, layout: &Layout, out: &mut impl Steps) {
        self.restore(out);
        self.send_switches(out);
        self.send_icons(layout, out);
    }

    // The icons are part of the picture that stays.
    fn resume(&self, _: &Layout, out: &mut impl Waits) {
        out.reset_pin(PinState::High);
        self.restore(out);
        self.leave_power_save(out);
    }

    #[inline]
    fn addressing(&self, _: &Layout) -> Addressing {
        Paging::ADDRESSING
    }

    fn open(&self, _: &Layout, previous: Option<Window>, window: Window, out: &mut impl Steps) {
        PAGING.open(previous, window, out);
    }
}

impl Config {
    /// Sends every register but the display's switches, from whatever state the parser is in.
    fn restore(&self, out: &mut impl Steps) {
        out.command(&[opcode::FILLER, opcode::NOP, opcode::MODIFY_END]);
        if self.booster.is_none() {
            out.command(&[opcode::BOOSTER, Booster::Times4 as u8]);
        }
        self.send_kept(out);
    }

    /// What a recovery and a refresh have in common.
    fn send_kept(&self, out: &mut impl Steps) {
        self.send_voltage(out);
        self.send_registers(out);
        self.reset_advanced(out);
        self.send_power(out);
    }

    fn send_icons(&self, layout: &Layout, out: &mut impl Steps) {
        if has_icon_row(layout) {
            self.icons.send(out);
        }
    }
}
