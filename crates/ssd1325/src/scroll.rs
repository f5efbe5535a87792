//! What the two chips' scrolling has in common.

use dotglass_core::{
    Refusal, StopScroll,
    driver::{Chip, Effect, Layout, Setting, Steps},
};

use crate::{
    config::{Config, Variant},
    opcode,
};

impl<V: Variant> Setting<Config<V>> for StopScroll {
    fn store(&self, chip: &mut Config<V>, _: &Layout) -> Result<Effect, Refusal> {
        chip.unlocked()?;
        Ok(chip.scroll.take().map_or(Effect::None, |_| Effect::Resend))
    }

    fn steps(&self, chip: &Config<V>, _: &Layout, out: &mut impl Steps) {
        chip.restart_scroll(out);
    }
}

impl<V: Variant> Config<V> {
    /// Starts the scroll in force, if any, on a chip that stands still.
    pub(crate) fn start_scroll(&self, out: &mut impl Steps) {
        if let Some(scroll) = &self.scroll {
            V::send_scroll(scroll, out);
            out.command(&[opcode::SCROLL_START]);
        }
    }

    /// Stops whatever scroll runs, and starts the one in force.
    pub(crate) fn restart_scroll(&self, out: &mut impl Steps) {
        out.command(&[opcode::SCROLL_STOP]);
        self.start_scroll(out);
    }
}
