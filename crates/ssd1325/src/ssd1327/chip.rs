//! The SSD1327's limits, and the bytes of its own settings.

use dotglass_core::{
    Refusal,
    bus::{Interface, Timing},
    driver::{Steps, bit, oled::Lock},
};

use super::{
    config::{Config, Extras},
    scroll::Scroll,
    settings::GrayTable,
};
use crate::{
    config::Sealed,
    opcode::{GRAY_TABLE, ssd1327 as opcode},
    registers::send_multiplex,
};

impl Sealed for Extras {
    type Scroll = Scroll;

    const INTERFACES: &'static [Interface] = {
        use Interface::{I2c, I8080, M6800, Spi3, Spi4};
        &[Spi4, Spi3, I2c, I8080, M6800]
    };
    /// Those of a supply of 1.65 V, which are the slower ones.
    const TIMING: Timing = {
        let mut timing = Timing::SLOW;
        (timing.setup, timing.serial_half_period) = (30, 110);
        (timing.write_pulse, timing.write_rest) = (150, 150);
        (timing.read_pulse, timing.read_rest) = (250, 70);
        timing
    };
    /// Counted from the supply's rise (p31), which may have been a moment before the init.
    const READY_US: u32 = 300_000;
    const LIGHT_MS: u16 = 200;
    const ROWS: u8 = 128;
    const MAX_CONTRAST: u8 = 0xFF;
    const MAX_VCOMH: u8 = 7;

    /// Unlocking comes after the filler, since another command could take it for parameters.
    const RESYNC: &'static [u8] = &{
        let mut bytes = [opcode::NOP; opcode::MOST_PARAMETERS + 2];
        let [.., command, parameter] = &mut bytes;
        [*command, *parameter] = Lock(false).command();
        bytes
    };

    #[inline]
    fn check(chip: &Config) -> Result<(), Refusal> {
        let Self { second_precharge, gray_table, .. } = chip.extras;
        Refusal::OutOfRange.unless(second_precharge.0 <= 15 && chip.precharge_voltage.0 <= 8)?;
        let phases = chip.precharge.phase1.saturating_add(chip.precharge.phase2);
        Refusal::Conflict.unless(phases < gray_table.longest_pulse()?)
    }

    fn send_registers(chip: &Config, rows: u8, out: &mut impl Steps) {
        send_multiplex(rows, out);
        chip.send_start_line(out);
        chip.send_display_offset(out);
        chip.send_remap(out);
        chip.send_regulator(out);
        chip.send_contrast(out);
        chip.send_precharge(out);
        chip.send_clock(out);
        chip.send_gray_table(out);
        chip.send_precharge_voltage(out);
        chip.send_vcomh(out);
        chip.send_second_precharge(out);
        chip.send_mode(out);
        chip.send_gpio(out);
    }

    fn send_scroll(scroll: &Scroll, out: &mut impl Steps) {
        scroll.send(out);
    }

    #[inline]
    fn locked(&self) -> bool {
        self.lock.0
    }
}

impl Config {
    pub(super) fn send_gpio(&self, out: &mut impl Steps) {
        out.command(&[opcode::GPIO, self.extras.gpio as u8]);
    }

    pub(super) fn send_gray_table(&self, out: &mut impl Steps) {
        match self.extras.gray_table {
            GrayTable::Linear => out.command(&[opcode::LINEAR_GRAYS]),
            GrayTable::Pulses(pulses) => {
                out.command(&[GRAY_TABLE]);
                out.command(pulses);
            }
        }
    }

    pub(super) fn send_regulator(&self, out: &mut impl Steps) {
        out.command(&[opcode::REGULATOR, self.extras.regulator as u8]);
    }

    pub(super) fn send_second_precharge(&self, out: &mut impl Steps) {
        let clocks = self.extras.second_precharge.0;
        let functions = opcode::FUNCTIONS_FIXED
            | bit(opcode::SECOND_PRECHARGE_ON, clocks != 0)
            | bit(opcode::EXTERNAL_VSL, self.extras.external_vsl);
        out.command(&[opcode::SECOND_PRECHARGE, clocks, opcode::FUNCTIONS, functions]);
    }
}
