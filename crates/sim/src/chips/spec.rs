//! What the rest of the simulator knows about a chip.

use super::{Limits, Model, Noise};
use crate::module::{Chip, Glass, Interface, Look};

/// One chip. Each family's folder describes its own, in `members.rs`.
#[derive(Clone, Copy)]
pub(crate) struct Spec {
    /// The chip that gives its name to the family.
    pub(crate) family: Chip,
    pub(crate) interfaces: &'static [Interface],
    /// Those of the 8080 bus and of 4-wire SPI.
    pub(crate) limits: Limits,
    /// Changes them where the datasheet has other times for this bus.
    pub(super) on_bus: fn(Interface, &mut Limits),
    /// The glass of the module that the family is best known from.
    pub(crate) look: Look,
    /// The chip just after power-up, its RAM full of the noise.
    pub(super) power_up: fn(Chip, Glass, Noise) -> Box<dyn Model>,
}
