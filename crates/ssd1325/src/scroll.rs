//! What the two chips' scrolling has in common.

use dotglass_core::{
    Refusal,
    driver::{Effect, Layout, Setting, Steps},
};

use crate::{Config, Variant, opcode};

/// Ends an [`ssd1325::Scroll`](crate::ssd1325::Scroll) or an
/// [`ssd1327::Scroll`](crate::ssd1327::Scroll). The next flush puts the picture back.
///
/// Flush before starting a scroll. RAM must be left alone meanwhile: drawing goes on, but a flush
/// that has something to send is refused with [`Refusal::Scrolling`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct StopScroll;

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
