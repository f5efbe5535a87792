//! Sleeping, waking and switching off. The chip has no standby, so all it can do is blank the glass.

use dotglass_core::{
    PowerOff, Refusal, Sleep, Wake,
    driver::{Action, Effect, Layout, Steps, Waits},
};

use crate::{Config, opcode};

impl Config {
    /// Whether a reversed RA6963 goes all dark with its layers off is unsettled, so both are undone.
    pub(crate) fn blank(&self, out: &mut impl Steps) {
        self.send(&[], opcode::DISPLAY, out);
        self.send_extra(0, opcode::REVERSE, out);
    }

    /// Shows the picture, unless the display is asleep. An RA6963 may have moved its cursor.
    pub(crate) fn show(&self, layout: &Layout, out: &mut impl Steps) {
        self.send_cursor_position(layout, out);
        self.send_reverse(out);
        self.send_display(out);
    }
}

impl Action<Config> for Sleep {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.asleep = true;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Waits) {
        chip.blank(out);
    }
}

impl Action<Config> for Wake {
    fn store(&self, chip: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        chip.asleep = false;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl Waits) {
        chip.show(layout, out);
    }
}

impl Action<Config> for PowerOff {
    fn store(&self, _: &mut Config, _: &Layout) -> Result<Effect, Refusal> {
        Ok(Effect::Shutdown)
    }

    fn steps(&self, chip: &Config, _: &Layout, out: &mut impl Waits) {
        chip.blank(out);
    }
}
