//! The SSD1325's limits, and the bytes of its own settings.

use dotglass_core::{
    Refusal,
    bus::{Interface, Timing},
    driver::{Effect, Layout, Setting, Steps},
    field_settings,
};

use super::{
    config::{Config, Extras},
    scroll::Scroll,
    settings::{Compensation, CurrentRange, GraySteps, RowPeriod, Supply},
};
use crate::{
    config::Sealed,
    opcode::{GRAY_TABLE, LEVELS, ssd1325 as opcode},
    registers::send_multiplex,
    settings::PrechargeVoltage,
};

impl Sealed for Extras {
    type Scroll = Scroll;

    const INTERFACES: &'static [Interface] = &[Interface::Spi4, Interface::I8080, Interface::M6800];
    const TIMING: Timing = {
        let mut timing = Timing::SLOW;
        (timing.setup, timing.serial_half_period) = (10, 125);
        (timing.write_pulse, timing.write_rest) = (150, 150);
        (timing.read_pulse, timing.read_rest) = (150, 150);
        timing
    };
    /// The chip needs 3 µs (p31). The rest is for the board's converter, which must be up before the glass lights.
    const READY_US: u32 = 100_000;
    const LIGHT_MS: u16 = 100;
    const ROWS: u8 = opcode::ROWS;
    const MAX_CONTRAST: u8 = 0x7F;
    const MAX_VCOMH: u8 = 0x1F;

    const RESYNC: &'static [u8] = &[opcode::NOP; opcode::MOST_PARAMETERS];
    /// u8g2's users found that the last pixel on SPI needs more clocks to reach RAM.
    const AFTER_PIXELS: &'static [u8] = &[opcode::NOP];

    #[inline]
    fn check(chip: &Config) -> Result<(), Refusal> {
        let Self { supply, gray_steps, row_period, compensation, .. } = chip.extras;
        Refusal::Unsupported.unless(supply == Supply::External)?;
        Refusal::OutOfRange.unless(
            matches!(compensation, Compensation::Off | Compensation::Level(0..=7))
                && matches!(row_period, RowPeriod(2..=158))
                && matches!(
                    chip.precharge_voltage,
                    PrechargeVoltage(0..=31) | PrechargeVoltage::VREF | PrechargeVoltage::VCOMH
                ),
        )?;
        let phases = chip.precharge.phase1.saturating_add(chip.precharge.phase2);
        Refusal::Conflict.unless(phases.saturating_add(gray_steps.longest_pulse()?) <= row_period.0)
    }

    fn send_registers(chip: &Config, rows: u8, out: &mut impl Steps) {
        chip.send_clock(out);
        send_multiplex(rows, out);
        chip.send_display_offset(out);
        chip.send_start_line(out);
        out.command(&[opcode::SUPPLY, chip.extras.supply as u8]);
        chip.send_remap(out);
        chip.send_current_range(out);
        chip.send_gray_steps(out);
        chip.send_contrast(out);
        chip.send_row_period(out);
        chip.send_precharge(out);
        chip.send_precharge_voltage(out);
        chip.send_compensation(out);
        chip.send_vcomh(out);
        out.command(&[opcode::VSL, chip.extras.vsl as u8]);
        chip.send_mode(out);
    }

    fn send_scroll(scroll: &Scroll, out: &mut impl Steps) {
        scroll.send(out);
    }
}

impl Setting<Config> for Scroll {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        self.check()?;
        chip.scroll = Some(*self);
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Steps) {
        chip.restart_scroll(out);
    }
}

field_settings! { Config:
    Compensation => extras.compensation, send_compensation;
    CurrentRange => extras.current_range, send_current_range;
    GraySteps => extras.gray_steps, send_gray_steps;
    RowPeriod => extras.row_period, send_row_period;
}

impl Config {
    fn send_compensation(&self, out: &mut impl Steps) {
        let (level, switch) = match self.extras.compensation {
            Compensation::Off => (0, opcode::COMPENSATION_OFF),
            Compensation::Level(level) => (level, opcode::COMPENSATION_ON),
        };
        out.command(&[opcode::COMPENSATION_LEVEL, level, opcode::COMPENSATION, switch]);
    }

    fn send_current_range(&self, out: &mut impl Steps) {
        out.command(&[opcode::CURRENT_RANGE | self.extras.current_range as u8]);
    }

    fn send_gray_steps(&self, out: &mut impl Steps) {
        let [first, rest @ ..] = self.extras.gray_steps.0;
        let mut pairs = [0; LEVELS / 2];
        for (pair, [even, odd]) in pairs.iter_mut().zip(rest.as_chunks().0) {
            *pair = odd << 4 | even;
        }
        out.command(&[GRAY_TABLE, *first]);
        out.command(&pairs);
    }

    fn send_row_period(&self, out: &mut impl Steps) {
        out.command(&[opcode::ROW_PERIOD, self.extras.row_period.0]);
    }
}
