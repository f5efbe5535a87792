//! How a capture was taken.

use std::time::Duration;

use crate::Interface;
use crate::wires::line::Lines;

/// What is known about a capture before its first sample.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rig {
    /// The mask of the lines that have a probe.
    pub(crate) probed: u16,
    pub(crate) period: Option<Duration>,
    pub(crate) i2c_address: Option<u8>,
}

impl Rig {
    /// The levels at which the lines without a probe rest.
    pub(crate) fn unprobed(self, interface: Interface) -> u16 {
        Lines::idle(interface).levels() & !self.probed
    }
}
