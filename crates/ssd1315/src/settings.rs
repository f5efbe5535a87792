//! The settings that take effect at once, and the bytes of each.

use dotglass_core::{AllOn, Contrast, Inverted, StartLine, driver::Steps, field_settings};

use crate::{Clock, Config, DisplayOffset, Precharge, opcode};

/// The built-in supply of the panel.
///
/// Whether the HTM-OLED0.96 needs it is unsettled: its datasheet speaks of 12 V, which the pump cannot
/// make. It is on by default, since a board that needs it stays dark without.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum ChargePump {
    /// For a board with its own supply.
    Off = 0x10,
    /// 7.5 V, the only level within specification at 3.3 V.
    Volts7_5 = 0x14,
    /// 8.5 V, from 3.6 V or more. SSD1315 only.
    Volts8_5 = 0x94,
    /// 9 V, from 3.8 V or more. SSD1315 only.
    Volts9 = 0x95,
}

/// The reference for the segment current.
///
/// Whether the HTM-OLED0.96 has the resistor is unsettled, so the default is internal. A board that
/// stays very dim needs [`Internal30uA`](Self::Internal30uA).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum Iref {
    /// A resistor on the board.
    External = 0x00,
    /// 19 µA, for 150 µA a segment at most.
    Internal19uA = 0x10,
    /// 30 µA, for 240 µA a segment at most.
    Internal30uA = 0x30,
    /// Send nothing, for an SSD1306 that lacks the command.
    Untouched,
}

/// The level of rows that are not selected, as a share of the panel's supply.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
#[non_exhaustive]
pub enum Vcomh {
    /// 0.65.
    Percent65 = 0x00,
    /// 0.71.
    Percent71 = 0x10,
    /// 0.77.
    Percent77 = 0x20,
    /// 0.83.
    Percent83 = 0x30,
}

/// Dims the picture by itself. A pace `n` of 0 to 15 takes `8 * (n + 1)` frames a step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Fade {
    /// Steady.
    #[default]
    Off,
    /// Down to dark, at this pace.
    Out(u8),
    /// Down and up again without end, at this pace.
    Blink(u8),
}

/// Whether the top half of the picture is stretched over the whole glass. Needs alternating COM pins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Zoom(pub bool);

field_settings! { Config:
    AllOn => all_on, send_all_on;
    ChargePump => charge_pump, switch_charge_pump;
    Clock => clock, send_clock;
    Contrast => contrast, send_contrast;
    DisplayOffset => display_offset, send_display_offset;
    Fade => fade, send_fade;
    Inverted => inverted, send_inverted;
    Iref => iref, send_iref;
    Precharge => precharge, send_precharge;
    StartLine => start_line, send_start_line;
    Vcomh => vcomh, send_vcomh;
    Zoom => zoom, send_zoom;
}

impl Config {
    pub(crate) fn send_all_on(&self, out: &mut impl Steps) {
        out.command(&[opcode::ALL_ON | u8::from(self.all_on.0)]);
    }

    pub(crate) fn send_charge_pump(&self, out: &mut impl Steps) {
        out.command(&[opcode::CHARGE_PUMP, self.charge_pump as u8]);
    }

    /// The pump takes a new setting with the display-on that follows it.
    pub(crate) fn start_charge_pump(&self, out: &mut impl Steps) {
        if !self.asleep {
            out.command(&[opcode::DISPLAY_ON]);
        }
    }

    fn switch_charge_pump(&self, out: &mut impl Steps) {
        self.send_charge_pump(out);
        self.start_charge_pump(out);
    }

    pub(crate) fn send_clock(&self, out: &mut impl Steps) {
        out.command(&[opcode::CLOCK, self.clock.bits()]);
    }

    pub(crate) fn send_contrast(&self, out: &mut impl Steps) {
        out.command(&[opcode::CONTRAST, self.contrast.0]);
    }

    pub(crate) fn send_display_offset(&self, out: &mut impl Steps) {
        out.command(&[opcode::DISPLAY_OFFSET, self.display_offset.0]);
    }

    pub(crate) fn send_fade(&self, out: &mut impl Steps) {
        let fade = match self.fade {
            Fade::Off => opcode::FADE_OFF,
            Fade::Out(pace) => opcode::FADE_OUT | pace,
            Fade::Blink(pace) => opcode::FADE_BLINK | pace,
        };
        out.command(&[opcode::FADE, fade]);
    }

    pub(crate) fn send_inverted(&self, out: &mut impl Steps) {
        out.command(&[opcode::INVERT | u8::from(self.inverted.0)]);
    }

    pub(crate) fn send_iref(&self, out: &mut impl Steps) {
        if self.iref != Iref::Untouched {
            out.command(&[opcode::IREF, self.iref as u8]);
        }
    }

    pub(crate) fn send_precharge(&self, out: &mut impl Steps) {
        out.command(&[opcode::PRECHARGE, self.precharge.bits()]);
    }

    pub(crate) fn send_start_line(&self, out: &mut impl Steps) {
        out.command(&[opcode::START_LINE | self.start_line.0]);
    }

    pub(crate) fn send_vcomh(&self, out: &mut impl Steps) {
        out.command(&[opcode::VCOMH, self.vcomh as u8]);
    }

    pub(crate) fn send_zoom(&self, out: &mut impl Steps) {
        out.command(&[opcode::ZOOM, self.zoom.0.into()]);
    }
}
