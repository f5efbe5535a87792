//! Storing each setting, and the bytes that send it.

use dotglass_core::{
    AllOn, Contrast, Direction, Inverted, Refusal, StartLine,
    driver::{Effect, Layout, Setting, Steps},
    field_settings,
};

use crate::{
    Bias, Booster, Config, Icons, Indicator, PowerControl, Ratio, Variant, opcode,
    ram::{COLUMNS, ROWS, has_icon_row},
};

field_settings! { Config:
    AllOn => all_on, send_all_on;
    Bias => bias, send_bias;
    Contrast => contrast, send_contrast;
    Inverted => inverted, send_inverted;
    PowerControl => power, send_power;
    Ratio => ratio, send_ratio;
    StartLine => start_line, send_start_line;
}

impl Setting<Config> for Booster {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.booster = Some(*self);
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Steps) {
        chip.send_booster(out);
    }
}

impl Setting<Config> for Icons {
    fn store(&self, chip: &mut Config, layout: &Layout) -> Result<Effect, Refusal> {
        Refusal::OutOfRange.unless(self.0.iter().all(|&column| column < COLUMNS))?;
        Refusal::Conflict.unless(has_icon_row(layout))?;
        chip.icons = *self;
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Steps) {
        self.send(out);
    }
}

impl Setting<Config> for Indicator {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.indicator = Some(*self);
        Ok(Effect::None)
    }

    fn steps(&self, _: &Config, _: &Layout, out: &mut impl Steps) {
        self.send(out);
    }
}

impl Config {
    /// Sets what precedes the supply. From the bias on, the order is the HTG12864-20C's.
    pub(crate) fn send_registers(&self, out: &mut impl Steps) {
        let segments = opcode::SEGMENTS | u8::from(self.segments == Direction::Reversed);
        let commons = match self.commons {
            Direction::Normal => opcode::COMMONS_NORMAL,
            Direction::Reversed => opcode::COMMONS_REVERSED,
        };
        self.send_inverted(out);
        self.send_booster(out);
        if let Some(indicator) = self.indicator {
            indicator.send(out);
        }
        self.send_bias(out);
        out.command(&[segments, commons]);
        self.send_start_line(out);
    }

    /// Sets the register that only the UC1701 has to its reset value. The NOP ends the test mode
    /// that a mislabelled chip takes it for.
    pub(crate) fn reset_advanced(&self, out: &mut impl Steps) {
        if self.variant == Variant::Uc1701 {
            out.command(&[opcode::ADVANCED, opcode::ADVANCED_AT_RESET, opcode::NOP]);
        }
    }

    /// One switch serves the lamp test and power save.
    pub(crate) fn needs_all_points(&self) -> bool {
        self.all_on.0 || self.asleep
    }

    pub(crate) fn send_all_on(&self, out: &mut impl Steps) {
        out.command(&[opcode::ALL_POINTS_OFF | u8::from(self.needs_all_points())]);
    }

    fn send_bias(&self, out: &mut impl Steps) {
        out.command(&[opcode::BIAS | self.bias as u8]);
    }

    fn send_booster(&self, out: &mut impl Steps) {
        if let Some(booster) = self.booster {
            out.command(&[opcode::BOOSTER, booster as u8]);
        }
    }

    fn send_contrast(&self, out: &mut impl Steps) {
        out.command(&[opcode::VOLUME, self.contrast.0]);
    }

    fn send_inverted(&self, out: &mut impl Steps) {
        out.command(&[opcode::INVERT | u8::from(self.inverted.0)]);
    }

    pub(crate) fn send_power(&self, out: &mut impl Steps) {
        out.command(&[opcode::POWER_CONTROL | self.power.bits()]);
    }

    fn send_ratio(&self, out: &mut impl Steps) {
        out.command(&[opcode::RATIO | self.ratio.0]);
    }

    fn send_start_line(&self, out: &mut impl Steps) {
        let line = self.top_line.wrapping_add(self.start_line.0) % ROWS;
        out.command(&[opcode::START_LINE | line]);
    }

    pub(crate) fn send_voltage(&self, out: &mut impl Steps) {
        self.send_ratio(out);
        self.send_contrast(out);
    }
}
