//! Sleeping, waking and switching off. The chip has no standby, so all it can do is blank the glass.

use dotglass_core::driver::{Effect, Layout, Power, Steps, Waits};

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

impl Power for Config {
    #[inline]
    fn store_asleep(&mut self, asleep: bool) -> Effect {
        self.asleep = asleep;
        Effect::None
    }

    fn sleep(&self, _: &Layout, out: &mut impl Waits) {
        self.blank(out);
    }

    fn wake(&self, layout: &Layout, out: &mut impl Waits) {
        self.show(layout, out);
    }

    fn power_off(&self, _: &Layout, out: &mut impl Waits) {
        self.blank(out);
    }
}
