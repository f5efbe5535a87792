//! The bytes of each setting that both chips have.

use dotglass_core::{
    AllOn, Contrast, Direction, Inverted, StartLine,
    driver::{
        Steps, bit,
        oled::{Clock, DisplayOffset, Precharge},
    },
    field_settings,
};

use crate::{
    config::{Config, Variant},
    opcode,
    settings::{AllOff, ComPins, PrechargeVoltage, Vcomh},
};

field_settings! { impl[V: Variant] Config<V>:
    AllOff => all_off, send_mode;
    AllOn => all_on, send_mode;
    Clock => clock, send_clock;
    Contrast => contrast, send_contrast;
    DisplayOffset => display_offset, send_display_offset;
    Inverted => inverted, send_mode;
    Precharge => precharge, send_precharge;
    PrechargeVoltage => precharge_voltage, send_precharge_voltage;
    StartLine => start_line, send_start_line;
    Vcomh => vcomh, send_vcomh;
}

pub(crate) fn send_multiplex(rows: u8, out: &mut impl Steps) {
    out.command(&[opcode::MULTIPLEX, rows.wrapping_sub(1)]);
}

impl<V: Variant> Config<V> {
    pub(crate) fn send_clock(&self, out: &mut impl Steps) {
        out.command(&[opcode::CLOCK, self.clock.bits()]);
    }

    pub(crate) fn send_contrast(&self, out: &mut impl Steps) {
        out.command(&[opcode::CONTRAST, self.contrast.0]);
    }

    pub(crate) fn send_display_offset(&self, out: &mut impl Steps) {
        out.command(&[opcode::DISPLAY_OFFSET, self.display_offset.0]);
    }

    /// The chip has one register for all three.
    pub(crate) fn send_mode(&self, out: &mut impl Steps) {
        out.command(&[match (self.all_off, self.all_on, self.inverted) {
            (AllOff(true), ..) => opcode::ALL_OFF,
            (_, AllOn(true), _) => opcode::ALL_ON,
            (.., Inverted(true)) => opcode::INVERTED,
            _ => opcode::NORMAL,
        }]);
    }

    pub(crate) fn send_precharge(&self, out: &mut impl Steps) {
        out.command(&[opcode::PRECHARGE, self.precharge.bits()]);
    }

    pub(crate) fn send_precharge_voltage(&self, out: &mut impl Steps) {
        out.command(&[opcode::PRECHARGE_VOLTAGE, self.precharge_voltage.0]);
    }

    pub(crate) fn send_remap(&self, out: &mut impl Steps) {
        // The high nibble is the left pixel when exactly one of these two bits is set.
        let segments = match self.segments {
            Direction::Normal => opcode::NIBBLES_SWAPPED,
            Direction::Reversed => opcode::COLUMNS_REVERSED,
        };
        let commons = bit(opcode::COMMONS_REVERSED, self.commons == Direction::Reversed)
            | bit(opcode::COMMONS_SPLIT, self.com_pins == ComPins::Alternating);
        out.command(&[opcode::REMAP, segments | commons]);
    }

    pub(crate) fn send_start_line(&self, out: &mut impl Steps) {
        out.command(&[opcode::START_LINE, self.start_line.0]);
    }

    pub(crate) fn send_vcomh(&self, out: &mut impl Steps) {
        out.command(&[opcode::VCOMH, self.vcomh.0]);
    }
}
