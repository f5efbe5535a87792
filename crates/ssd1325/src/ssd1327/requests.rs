//! What can be asked of the SSD1327 alone.

use dotglass_core::{
    Refusal,
    driver::{
        Action, Chip, Effect, Layout, Setting, Steps, Waits,
        oled::{Gpio, Lock},
    },
    field_settings,
};

use super::{
    config::{Config, Extras},
    scroll::Scroll,
    settings::{GrayTable, Regulator, SecondPrecharge},
};
use crate::config::Sealed;

field_settings! { Config:
    Gpio => extras.gpio, send_gpio;
    GrayTable => extras.gray_table, send_gray_table;
    SecondPrecharge => extras.second_precharge, send_second_precharge;
}

impl Action<Config> for Regulator {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.extras.regulator = *self;
        chip.unlocked().map(|()| Effect::Resend)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Waits) {
        chip.send_regulator(out);
    }
}

impl Setting<Config> for Lock {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.extras.lock = *self;
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Steps) {
        out.command(&self.command());
    }
}

impl Setting<Config> for Scroll {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        self.area.check(Extras::ROWS)?;
        Refusal::OutOfRange.unless(self.interval.0 <= 7)?;
        chip.scroll = Some(*self);
        chip.unlocked().map(|()| Effect::None)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Steps) {
        chip.restart_scroll(out);
    }
}
