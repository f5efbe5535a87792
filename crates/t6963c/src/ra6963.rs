//! What the RA6963 adds. A T6963C refuses all but the defaults.

use dotglass_core::{driver::Steps, field_settings};

use crate::{Config, Variant, opcode};

/// The pace at which the cursor and characters blink. RA6963 only.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum BlinkTime {
    /// 66 ms.
    Ms66 = 0,
    /// 0.25 s.
    Ms250 = 1,
    /// 0.5 s.
    #[default]
    Ms500 = 2,
    /// 0.75 s.
    Ms750 = 3,
    /// 1 s.
    Ms1000 = 4,
    /// 1.25 s.
    Ms1250 = 5,
    /// 1.5 s.
    Ms1500 = 6,
    /// 2 s.
    Ms2000 = 7,
}

/// Whether the chip moves its cursor by itself as RAM is accessed. RA6963 only.
///
/// The driver does not follow those moves: a recovery puts the cursor back where it was last set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CursorAutoMove(pub bool);

/// Which of its two character ROMs the chip uses. RA6963 only.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum RomFont {
    /// Font 01, taken to be the T6963C's.
    #[default]
    Font01 = 2,
    /// Font 02. Its characters beyond ASCII are unsettled: name them in a [`Charset`](crate::Charset).
    Font02 = 3,
}

field_settings! { Config:
    BlinkTime => blink_time, send_blink_time;
    CursorAutoMove => cursor_auto_move, send_cursor_auto_move;
    RomFont => rom_font, send_rom_font;
}

impl Config {
    /// Whether a setting asks for what only an RA6963 can do.
    #[inline]
    pub(crate) fn uses_extras(&self) -> bool {
        self.blink_time != Self::DEFAULT.blink_time
            || self.cursor_auto_move != Self::DEFAULT.cursor_auto_move
            || self.rom_font != Self::DEFAULT.rom_font
    }

    pub(crate) fn send_blink_time(&self, out: &mut impl Steps) {
        self.send_extra(self.blink_time as u8, opcode::BLINK_TIME, out);
    }

    pub(crate) fn send_cursor_auto_move(&self, out: &mut impl Steps) {
        self.send_extra(self.cursor_auto_move.0.into(), opcode::CURSOR_AUTO_MOVE, out);
    }

    pub(crate) fn send_reverse(&self, out: &mut impl Steps) {
        let reversed = self.inverted.0 && !self.asleep;
        self.send_extra(reversed.into(), opcode::REVERSE, out);
    }

    pub(crate) fn send_rom_font(&self, out: &mut impl Steps) {
        self.send_extra(self.rom_font as u8, opcode::ROM_FONT, out);
    }

    /// Whether these take one parameter or two is unsettled. The value twice suits both.
    pub(crate) fn send_extra(&self, value: u8, opcode: u8, out: &mut impl Steps) {
        if self.variant == Variant::Ra6963 {
            self.send(&[value; 2], opcode, out);
        }
    }
}
