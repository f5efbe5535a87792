//! The 6800 bus.

use embedded_hal::digital::PinState;

use super::{Parallel, Protocol};
use crate::pace::Pace;
use crate::{Interface, Line, Unwired};

/// Marks a [`Parallel`] bus as an [`M6800`].
#[derive(Debug)]
pub enum Motorola {}

impl Protocol for Motorola {
    const INTERFACE: Interface = Interface::M6800;
    const STROBE: Line = Line::E;
    const READ: Line = Line::Rw;
    const READ_IS_STROBE: bool = false;
    const ACTIVE: PinState = PinState::High;
}

/// The 6800 bus: E idles low, and the chip latches a byte as it falls. See [`Parallel`].
///
/// With its R/W pin and a [`ReadPort`](crate::ReadPort), it reads:
///
/// ```
/// # use dotglass_bus::{M6800, NoPin, ReadBus, ReadPort};
/// # use embedded_hal::delay::DelayNs;
/// fn bus(port: impl ReadPort, delay: impl DelayNs) -> impl ReadBus {
/// #   let (dc, e, rw) = (NoPin, NoPin, NoPin);
///     M6800::new(port, dc, e, delay).rw(rw)
/// }
/// ```
///
/// Without R/W, reading does not compile:
///
/// ```compile_fail,E0277
/// # use dotglass_bus::{M6800, NoPin, ReadBus, ReadPort};
/// # use embedded_hal::delay::DelayNs;
/// fn bus(port: impl ReadPort, delay: impl DelayNs) -> impl ReadBus {
/// #   let (dc, e) = (NoPin, NoPin);
///     M6800::new(port, dc, e, delay)
/// }
/// ```
pub type M6800<PORT, DC, E, D, CS = Unwired, RW = Unwired> =
    Parallel<Motorola, PORT, DC, E, D, CS, RW>;

impl<PORT, DC, E, D> M6800<PORT, DC, E, D> {
    /// A write-only bus, for a chip with CS and R/W tied low.
    pub const fn new(port: PORT, dc: DC, e: E, delay: D) -> Self {
        Self::assemble(port, dc, e, Pace::new(delay), Unwired, Unwired)
    }
}

impl<PORT, DC, E, D, CS> M6800<PORT, DC, E, D, CS> {
    /// Adds the direction line, which is high for reading.
    pub fn rw<RW>(self, rw: RW) -> M6800<PORT, DC, E, D, CS, RW> {
        self.with_read(rw)
    }
}
