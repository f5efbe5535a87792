//! Storing and sending the chip's own settings.

use dotglass_core::{
    Inverted, Refusal,
    driver::{
        Effect, Layout, Setting, Steps,
        dcs::{Dcs, DisplayOn},
    },
    field_settings,
};

use crate::{
    Backlight, Brightness, Config, Enhancement, FrameRate, GammaTables, LowPowerRates,
    MinimumBrightness, Porch, Voltage, config::SLOTS,
};

field_settings! { Config:
    DisplayOn => display_on, send_display_on;
    Inverted => inverted, send_inverted;
}

impl Setting<Config> for &'static GammaTables {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.gamma_tables = Some(self);
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Steps) {
        self.send(out);
    }
}

/// Makes each listed type the setting of the register that its `tuning` gives.
macro_rules! kept_settings {
    ($($setting:ty),+) => {$(
        impl Setting<Config> for $setting {
            fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
                chip.kept.store(SLOTS, &self.tuning()?)?;
                Ok(Effect::None)
            }

            fn steps(&self, _: &Config, _: &Layout, out: &mut impl Steps) {
                if let Ok(tuning) = self.tuning() {
                    tuning.send(out);
                }
            }
        }
    )+};
}

kept_settings!(FrameRate, LowPowerRates, Porch, Voltage);
kept_settings!(Backlight, Brightness, MinimumBrightness, Enhancement);
