//! Settings that are kept as their commands.
//!
//! Init and recovery send them all with one loop, so a program pays flash only for those it sets.

use core::iter;

use dotglass_core::{
    Refusal,
    driver::{Layout, Steps},
};

use crate::{Config, chip::send, opcode};

/// Room for every setting at once, on the variant whose commands are longest.
const CAPACITY: usize = 69;

/// Commands in the order in which they were set: an opcode, a count and so many parameters each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Kept([u8; CAPACITY]);

impl Kept {
    pub(crate) const EMPTY: Self = Self([opcode::NOP; CAPACITY]);

    pub(crate) fn of<'a>(
        commands: impl IntoIterator<Item = (u8, &'a [u8])>,
    ) -> Result<Self, Refusal> {
        let mut kept = Self::EMPTY;
        let mut free = kept.0.iter_mut();
        for (opcode, parameters) in commands {
            for &byte in [opcode, parameters.len() as u8].iter().chain(parameters) {
                *free.next().ok_or(Refusal::Conflict)? = byte;
            }
        }
        Ok(kept)
    }

    pub(crate) fn one(opcode: u8, parameters: &[u8]) -> Result<Self, Refusal> {
        Self::of([(opcode, parameters)])
    }

    /// These commands but for those that `newer` overrides, and then `newer`.
    pub(crate) fn then(&self, newer: &Self) -> Result<Self, Refusal> {
        let in_force = self
            .commands()
            .filter(|&(old, _)| !newer.commands().any(|(new, _)| overrides(new, old)));
        Self::of(in_force.chain(newer.commands()))
    }

    pub(crate) fn holds(&self, opcode: u8) -> bool {
        self.commands().any(|(kept, _)| kept == opcode)
    }

    #[inline]
    pub(crate) fn send(&self, out: &mut impl Steps) {
        for (opcode, parameters) in self.commands() {
            send(opcode, parameters, out);
        }
    }

    #[inline]
    fn commands(&self) -> impl Iterator<Item = (u8, &[u8])> {
        let mut rest = self.0.as_slice();
        iter::from_fn(move || {
            let &[opcode, count] = rest.split_off(..2)?.first_chunk()?;
            let parameters = rest.split_off(..usize::from(count))?;
            (opcode != opcode::NOP).then_some((opcode, parameters))
        })
    }
}

/// Whether the command `old` no longer matters once `new` is sent.
fn overrides(new: u8, old: u8) -> bool {
    use opcode::*;
    match new {
        IDLE_OFF | IDLE_ON => matches!(old, IDLE_OFF | IDLE_ON),
        TEARING_OFF | TEARING_ON => matches!(old, TEARING_OFF | TEARING_ON),
        PARTIAL_MODE | NORMAL_MODE => {
            matches!(old, NORMAL_MODE | PARTIAL_AREA | PARTIAL_MODE | SCROLL_AREA | SCROLL_START)
        }
        _ => old == new,
    }
}

/// A setting that is kept as its commands.
pub(crate) trait Encode {
    /// Checks the setting, and gives its commands.
    fn encode(&self, chip: &Config, layout: &Layout) -> Result<Kept, Refusal>;
}

/// Makes each listed [`Encode`] type a `Setting`.
macro_rules! kept_settings {
    ($($setting:ty),+) => {$(
        impl dotglass_core::driver::Setting<Config> for $setting {
            fn store(
                &self,
                chip: &mut Config,
                layout: &Layout,
            ) -> Result<dotglass_core::driver::Effect, Refusal> {
                chip.kept = chip.kept.then(&self.encode(chip, layout)?)?;
                Ok(dotglass_core::driver::Effect::None)
            }

            fn steps(&self, chip: &Config, layout: &Layout, out: &mut impl dotglass_core::driver::Steps) {
                if let Ok(commands) = self.encode(chip, layout) {
                    commands.send(out);
                }
            }
        }
    )+};
}
pub(crate) use kept_settings;
