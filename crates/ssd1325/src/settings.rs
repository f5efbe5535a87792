//! The settings that both chips have, and the bytes of each.

use dotglass_core::{
    AllOn, Contrast, Direction, Inverted, StartLine,
    driver::{Steps, bit},
    field_settings,
};

use crate::{Clock, ComPins, Config, DisplayOffset, Precharge, Variant, opcode};

/// Whether every dot is dark, whatever RAM holds. It wins over [`AllOn`], and both over [`Inverted`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct AllOff(pub bool);

/// The level that dots are precharged to.
///
/// On the SSD1327 it is 0 to 7, or 8 for [`Vcomh`]. The SSD1325's scale is unsettled, so it takes the
/// five bits that other drivers use: 0 to 31.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PrechargeVoltage(pub u8);

/// The level of rows that are not selected.
///
/// On the SSD1327 it is 0 to 7, for 0.72 to 0.86 of the panel's supply. The SSD1325's scale is
/// unsettled, so it takes the five bits that other drivers use: 0 to 31.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Vcomh(pub u8);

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
