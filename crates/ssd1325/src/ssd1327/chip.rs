//! The SSD1327's limits, and the bytes of its own settings.

use dotglass_core::{
    Refusal,
    bus::Interface,
    driver::{Steps, bit},
};

use super::{
    config::{Config, Extras},
    scroll::Scroll,
    settings::GrayTable,
};
use crate::{
    config::{Pass, Sealed},
    opcode::{GRAY_TABLE, SCROLL_STOP, ssd1327 as opcode},
    registers::send_multiplex,
};

impl Sealed for Extras {
    type Scroll = Scroll;

    const INTERFACES: &'static [Interface] = {
        use Interface::{I2c, I8080, M6800, Spi3, Spi4};
        &[Spi4, Spi3, I2c, I8080, M6800]
    };
    const ROWS: u8 = 128;
    const MAX_CONTRAST: u8 = 0xFF;
    const MAX_PRECHARGE_VOLTAGE: u8 = 8;
    const MAX_VCOMH: u8 = 7;

    /// No source gives this chip a NOP, so the filler stops a scroll. Unlocking comes after it,
    /// since it may have become the parameter of a lock.
    const RESYNC: &'static [u8] = &{
        let mut bytes = [SCROLL_STOP; opcode::MOST_PARAMETERS + 2];
        let [.., command, parameter] = &mut bytes;
        (*command, *parameter) = (opcode::LOCK, opcode::UNLOCKED);
        bytes
    };

    #[inline]
    fn check(chip: &Config) -> Result<(), Refusal> {
        Refusal::OutOfRange
            .unless(chip.extras.second_precharge.0 <= 15 && chip.extras.gray_table.is_valid())
    }

    fn send_registers(chip: &Config, rows: u8, pass: Pass, out: &mut impl Steps) {
        send_multiplex(rows, out);
        chip.send_start_line(out);
        chip.send_display_offset(out);
        chip.send_remap(out);
        if pass == Pass::Init {
            chip.send_regulator(out);
        }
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

    #[inline]
    fn relock(&self, out: &mut impl Steps) {
        if self.locked() {
            out.command(&[opcode::LOCK, opcode::LOCKED]);
        }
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
