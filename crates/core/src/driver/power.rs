//! The three actions that every chip has.

use super::{Action, Chip, Effect, Layout, Waits};
use crate::{PowerOff, Refusal, Sleep, Wake};

/// Gives a chip [`Sleep`], [`Wake`] and [`PowerOff`].
pub trait Power: Chip {
    /// Notes whether the display sleeps, so that [`Chip::start`] leaves it so.
    fn store_asleep(&mut self, asleep: bool) -> Effect;

    /// Blanks the glass and saves what power it can.
    fn sleep(&self, layout: &Layout, out: &mut impl Waits);

    /// Shows the picture again.
    fn wake(&self, layout: &Layout, out: &mut impl Waits);

    /// Gets the chip ready to lose its supply.
    fn power_off(&self, layout: &Layout, out: &mut impl Waits);
}

#[diagnostic::do_not_recommend]
impl<C: Power> Action<C> for Sleep {
    #[inline]
    fn store(&self, chip: &mut C, _: &Layout) -> Result<Effect, Refusal> {
        chip.unlocked().map(|()| chip.store_asleep(true))
    }

    #[inline]
    fn steps(&self, chip: &C, layout: &Layout, out: &mut impl Waits) {
        chip.sleep(layout, out);
    }
}

#[diagnostic::do_not_recommend]
impl<C: Power> Action<C> for Wake {
    #[inline]
    fn store(&self, chip: &mut C, _: &Layout) -> Result<Effect, Refusal> {
        chip.unlocked().map(|()| chip.store_asleep(false))
    }

    #[inline]
    fn steps(&self, chip: &C, layout: &Layout, out: &mut impl Waits) {
        chip.wake(layout, out);
    }
}

#[diagnostic::do_not_recommend]
impl<C: Power> Action<C> for PowerOff {
    #[inline]
    fn store(&self, chip: &mut C, _: &Layout) -> Result<Effect, Refusal> {
        chip.unlocked().map(|()| Effect::Shutdown)
    }

    #[inline]
    fn steps(&self, chip: &C, layout: &Layout, out: &mut impl Waits) {
        chip.power_off(layout, out);
    }
}
