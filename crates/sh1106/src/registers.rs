//! The bytes of each setting.

use dotglass_core::{
    AllOn, Contrast, Direction, Inverted, StartLine,
    driver::{
        Layout, Steps,
        oled::{Clock, DisplayOffset, Precharge},
    },
    field_settings,
};

use crate::{
    config::Config,
    opcode,
    settings::{PumpVoltage, Vcomh},
};

field_settings! { Config:
    AllOn => all_on, send_all_on;
    Clock => clock, send_clock;
    Contrast => contrast, send_contrast;
    DisplayOffset => display_offset, send_display_offset;
    Inverted => inverted, send_inverted;
    Precharge => precharge, send_precharge;
    PumpVoltage => pump_voltage, send_pump_voltage;
    StartLine => start_line, send_start_line;
    Vcomh => vcomh, send_vcomh;
}

impl Config {
    /// Sets every register but the supply and the display's switch.
    pub(crate) fn send_registers(&self, layout: &Layout, out: &mut impl Steps) {
        let segments = match self.segments {
            Direction::Normal => opcode::SEGMENTS_NORMAL,
            Direction::Reversed => opcode::SEGMENTS_REVERSED,
        };
        let commons = match self.commons {
            Direction::Normal => opcode::COMMONS_NORMAL,
            Direction::Reversed => opcode::COMMONS_REVERSED,
        };
        out.command(&[segments, opcode::COM_PINS, self.com_pins as u8, commons]);
        out.command(&[opcode::MULTIPLEX, self.rows(layout).wrapping_sub(1)]);
        self.send_clock(out);
        self.send_vcomh(out);
        self.send_contrast(out);
        self.send_pump_voltage(out);
        self.send_precharge(out);
        self.send_display_offset(out);
        self.send_start_line(out);
        self.send_all_on(out);
        self.send_inverted(out);
    }

    fn send_all_on(&self, out: &mut impl Steps) {
        out.command(&[opcode::ALL_ON | u8::from(self.all_on.0)]);
    }

    fn send_clock(&self, out: &mut impl Steps) {
        out.command(&[opcode::CLOCK, self.clock.bits()]);
    }

    fn send_contrast(&self, out: &mut impl Steps) {
        out.command(&[opcode::CONTRAST, self.contrast.0]);
    }

    fn send_display_offset(&self, out: &mut impl Steps) {
        out.command(&[opcode::DISPLAY_OFFSET, self.display_offset.0]);
    }

    fn send_inverted(&self, out: &mut impl Steps) {
        out.command(&[opcode::INVERT | u8::from(self.inverted.0)]);
    }

    /// Unlike Solomon's chips, it has the discharge in the high nibble (p26).
    fn send_precharge(&self, out: &mut impl Steps) {
        out.command(&[opcode::PRECHARGE, self.precharge.bits().rotate_left(4)]);
    }

    fn send_pump_voltage(&self, out: &mut impl Steps) {
        out.command(&[opcode::PUMP_VOLTAGE | self.pump_voltage as u8]);
    }

    fn send_start_line(&self, out: &mut impl Steps) {
        out.command(&[opcode::START_LINE | self.start_line.0]);
    }

    fn send_vcomh(&self, out: &mut impl Steps) {
        out.command(&[opcode::VCOMH, self.vcomh.0]);
    }
}
