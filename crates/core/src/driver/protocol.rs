//! Whether a chip's bytes simply go out.

/// [`Plain`] or [`Checked`], and no other.
pub trait Protocol {
    #[doc(hidden)]
    const CHECKED: bool;
}

/// The protocol of a chip that takes bytes as fast as the bus brings them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Plain {}

/// The T6963C's protocol: a [`Handshake`](super::Handshake) for every byte, and the C/D line high
/// for commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Checked {}

impl Protocol for Plain {
    const CHECKED: bool = false;
}

impl Protocol for Checked {
    const CHECKED: bool = true;
}
