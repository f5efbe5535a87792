//! What can be asked of a chip besides pixels.

use core::iter;

use super::{Chip, Layout, Reads, Steps, Waits};
use crate::Refusal;

/// What a request leaves behind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Effect {
    /// RAM still holds the frame.
    None,
    /// RAM no longer holds the frame: the next flush sends all of it.
    Resend,
    /// The chip takes nothing more until it is initialised again.
    Shutdown,
}

/// Something that [`Display::set`](crate::Display::set) does to the chip `C` at once.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a setting of this display's chip",
    note = "what a chip cannot do is absent: its crate's docs list the settings that it has",
    note = "a request that has to wait goes to `perform(action, &mut delay)` instead"
)]
pub trait Setting<C: Chip> {
    /// Notes the setting in a copy of the chip's, which is kept if it then passes [`Chip::check`].
    fn store(&self, chip: &mut C, layout: &Layout) -> Result<Effect, Refusal>;

    /// Describes its traffic. `chip` has it stored.
    fn steps(&self, chip: &C, layout: &Layout, out: &mut impl Steps);

    /// Hears that all of the traffic arrived.
    #[inline]
    fn sent(&mut self, _chip: &C) {}
}

/// Something with waits in it, that [`Display::perform`](crate::Display::perform) does to the chip `C`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an action of this display's chip",
    note = "a request without waits goes to `set(setting)` instead"
)]
pub trait Action<C: Chip> {
    /// As [`Setting::store`].
    fn store(&self, chip: &mut C, layout: &Layout) -> Result<Effect, Refusal>;

    /// Describes its traffic and waits. `chip` has it stored.
    fn steps(&self, chip: &C, layout: &Layout, out: &mut impl Waits);
}

/// Bytes that [`Display::read_into`](crate::Display::read_into) gets from the chip `C`.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot be read from this display's chip")]
pub trait Query<C: Chip> {
    /// Checks that a reply of `len` bytes can be had.
    #[inline]
    fn check(&self, _chip: &C, _layout: &Layout, _len: usize) -> Result<Effect, Refusal> {
        Ok(Effect::None)
    }

    /// Describes the traffic for a reply of `len` bytes, which is never 0.
    fn steps(&self, chip: &C, layout: &Layout, len: usize, out: &mut impl Reads);
}

/// A [`Query`] whose reply has a fixed length and a meaning, for [`Display::read`](crate::Display::read).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a register of this display's chip",
    note = "RAM is read with `read_into(query, &mut bytes)`"
)]
pub trait Register<C: Chip>: Query<C> {
    /// An array as long as the reply.
    type Bytes: Default + AsMut<[u8]>;
    /// What the reply means.
    type Value;

    /// Interprets the reply.
    fn decode(&self, bytes: Self::Bytes) -> Result<Self::Value, Refusal>;

    /// The room that [`read`](crate::Display::read) gives the query: more than
    /// [`Bytes`](Self::Bytes) if it may have to try several times.
    fn blank_reply() -> impl AsMut<[u8]> {
        Self::Bytes::default()
    }

    /// Interprets what the query left there. Replace it for a longer reply, or one whose meaning
    /// depends on the chip's variant.
    fn decode_for(&self, _chip: &C, reply: &[u8]) -> Result<Self::Value, Refusal> {
        let mut bytes = Self::Bytes::default();
        iter::zip(bytes.as_mut(), reply).for_each(|(byte, read)| *byte = *read);
        self.decode(bytes)
    }
}
