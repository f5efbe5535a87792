//! What some glass has beside its dots: a row of icons, and a static indicator.

use dotglass_core::{
    Refusal,
    driver::{Effect, Layout, Setting, Steps},
};

use crate::{
    Config,
    chip::point_at,
    config::{COLUMNS, ICON_PAGE},
    opcode,
};

/// The only bit of the icon page that shows.
const ICON_ON: u8 = 0x01;

/// Turns on the icons in these RAM columns, of 0 to 131, and turns the others off.
///
/// The icon row is a 65th row of RAM that neither scrolls nor rotates. The list is `'static`, as in
/// `Icons(&[3, 40])`, so that the display can send it again after a fault or a `reinit` without
/// holding a copy.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Icons(pub &'static [u8]);

impl Setting<Config> for Icons {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        Refusal::OutOfRange.unless(self.0.iter().all(|&column| column < COLUMNS))?;
        chip.icons = *self;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Steps) {
        chip.send_icons(out);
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

impl Setting<Config> for Indicator {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.indicator = Some(*self);
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Steps) {
        chip.send_indicator(out);
    }
}

impl Config {
    pub(crate) fn send_icons(&self, out: &mut impl Steps) {
        point_at(ICON_PAGE, 0, out);
        out.zeros(COLUMNS.into());
        for &column in self.icons.0 {
            point_at(ICON_PAGE, column, out);
            out.data(&[ICON_ON]);
        }
    }

    pub(crate) fn send_indicator(&self, out: &mut impl Steps) {
        if let Some(indicator) = self.indicator {
            let on = u8::from(indicator != Indicator::Off);
            out.command(&[opcode::INDICATOR | on, indicator as u8]);
        }
    }
}
