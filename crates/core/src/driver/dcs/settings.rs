//! Storing and sending the common settings.

use super::{
    chip::{Dcs, end_scroll, enter_rows, outside_partial},
    color::GammaCurve,
    command::send,
    modes::{Idle, Rows, Tearing},
    opcode,
    scroll::{NormalMode, Partial, Scroll},
};
use crate::{
    Refusal,
    driver::{Effect, Layout, Setting, Steps},
};

#[diagnostic::do_not_recommend]
impl<C: Dcs> Setting<C> for Idle {
    fn store(&self, chip: &mut C, _: &Layout) -> Result<Effect, Refusal> {
        chip.modes_mut().idle = *self;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &C, _: &Layout, out: &mut impl Steps) {
        outside_partial(chip, out, |out| self.send(out));
    }
}

#[diagnostic::do_not_recommend]
impl<C: Dcs> Setting<C> for Tearing {
    fn store(&self, chip: &mut C, _: &Layout) -> Result<Effect, Refusal> {
        chip.modes_mut().tearing = *self;
        Ok(Effect::None)
    }

    fn steps(&self, _: &C, _: &Layout, out: &mut impl Steps) {
        self.send(C::TEARING_LOCKS, out);
    }
}

#[diagnostic::do_not_recommend]
impl<C: Dcs> Setting<C> for GammaCurve {
    fn store(&self, chip: &mut C, _: &Layout) -> Result<Effect, Refusal> {
        chip.modes_mut().curve = *self;
        Ok(Effect::None)
    }

    fn steps(&self, _: &C, _: &Layout, out: &mut impl Steps) {
        self.send(out);
    }
}

#[diagnostic::do_not_recommend]
impl<C: Dcs> Setting<C> for Scroll {
    fn store(&self, chip: &mut C, layout: &Layout) -> Result<Effect, Refusal> {
        chip.modes_mut().rows = self.rows(chip, layout.glass)?;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &C, _: &Layout, out: &mut impl Steps) {
        enter_rows(chip, out);
    }
}

#[diagnostic::do_not_recommend]
impl<C: Dcs> Setting<C> for Partial {
    fn store(&self, chip: &mut C, layout: &Layout) -> Result<Effect, Refusal> {
        chip.modes_mut().rows = self.rows(chip, layout.glass)?;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &C, _: &Layout, out: &mut impl Steps) {
        end_scroll(chip, out);
        enter_rows(chip, out);
    }
}

#[diagnostic::do_not_recommend]
impl<C: Dcs> Setting<C> for NormalMode {
    fn store(&self, chip: &mut C, _: &Layout) -> Result<Effect, Refusal> {
        chip.modes_mut().rows = Rows::Normal;
        Ok(Effect::None)
    }

    fn steps(&self, chip: &C, _: &Layout, out: &mut impl Steps) {
        end_scroll(chip, out);
        send(opcode::NORMAL_MODE, &[], out);
    }
}
