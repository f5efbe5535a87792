//! What some glass has beside its dots: a row of icons, and a static indicator.

use dotglass_core::driver::Steps;

use crate::{
    opcode,
    ram::{COLUMNS, ICON_PAGE, point_at},
};

/// The only bit of the icon page that shows.
const ICON_ON: u8 = 0x01;

/// Turns on the icons in these RAM columns, of 0 to 131, and turns the others off.
///
/// The icon row is a 65th row of RAM that neither scrolls nor rotates. The list is `'static`, as in
/// `Icons(&[3, 40])`, so that the display can send it again after a fault or a `reinit` without
/// holding a copy. Glass of 65 rows draws on that row, and refuses icons as a conflict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Icons(pub &'static [u8]);

impl Icons {
    /// Writes each byte of the row once, so that an icon that stays on does not blink.
    pub(crate) fn send(self, out: &mut impl Steps) {
        /// The bytes in a write: a divisor of the row that takes little stack.
        const PIECE: u8 = 12;
        point_at(ICON_PAGE, 0, out);
        for piece in 0..COLUMNS / PIECE {
            let mut bytes = [0; PIECE as usize];
            for column in self.0 {
                if let Some(byte) = bytes.get_mut(usize::from(column.wrapping_sub(piece * PIECE))) {
                    *byte = ICON_ON;
                }
            }
            out.data(&bytes);
        }
    }
}

/// One segment with a driver of its own. ST7565R only.
///
/// While it is on, [`Sleep`](crate::Sleep) is the chip's standby: the oscillator runs on for it.
///
/// Its opcodes are unsettled: some drivers use them for sleep, and the datasheet gives "off" both
/// one byte and two. So they are sent only once this has been set, and always with a second byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(u8)]
pub enum Indicator {
    /// Off.
    #[default]
    Off = 0x00,
    /// Blinking, at intervals of about a second.
    SlowBlink = 0x01,
    /// Blinking, at intervals of about half a second.
    FastBlink = 0x02,
    /// On.
    Steady = 0x03,
}

impl Indicator {
    pub(crate) fn send(self, out: &mut impl Steps) {
        out.command(&[opcode::INDICATOR | u8::from(self != Self::Off), self as u8]);
    }
}
