//! The 8080 bus.

use embedded_hal::digital::PinState;

use super::{Parallel, Protocol};
use crate::pace::Pace;
use crate::{Interface, Line, Unwired};

/// Marks a [`Parallel`] bus as an [`I8080`].
#[derive(Debug)]
pub enum Intel {}

impl Protocol for Intel {
    const INTERFACE: Interface = Interface::I8080;
    const STROBE: Line = Line::Wr;
    const READ: Line = Line::Rd;
    const READ_IS_STROBE: bool = true;
    const ACTIVE: PinState = PinState::Low;
}

/// The 8080 bus: WR and RD idle high, and the chip latches a byte as WR rises. See [`Parallel`].
///
/// With its RD pin and a [`ReadPort`](crate::ReadPort), it reads:
///
/// ```
/// # use dotglass_bus::{I8080, NoPin, ReadBus, ReadPort};
/// # use embedded_hal::delay::DelayNs;
/// fn bus(port: impl ReadPort, delay: impl DelayNs) -> impl ReadBus {
/// #   let (dc, wr, cs, rd) = (NoPin, NoPin, NoPin, NoPin);
///     I8080::new(port, dc, wr, delay).cs(cs).rd(rd)
/// }
/// ```
///
/// Without RD, reading does not compile:
///
/// ```compile_fail,E0277
/// # use dotglass_bus::{I8080, NoPin, ReadBus, ReadPort};
/// # use embedded_hal::delay::DelayNs;
/// fn bus(port: impl ReadPort, delay: impl DelayNs) -> impl ReadBus {
/// #   let (dc, wr, cs) = (NoPin, NoPin, NoPin);
///     I8080::new(port, dc, wr, delay).cs(cs)
/// }
/// ```
///
/// Nor does it on a port that cannot turn around:
///
/// ```compile_fail,E0277
/// # use dotglass_bus::{I8080, NoPin, Port, ReadBus};
/// # use embedded_hal::delay::DelayNs;
/// fn bus(port: impl Port, delay: impl DelayNs) -> impl ReadBus {
/// #   let (dc, wr, cs, rd) = (NoPin, NoPin, NoPin, NoPin);
///     I8080::new(port, dc, wr, delay).cs(cs).rd(rd)
/// }
/// ```
pub type I8080<PORT, DC, WR, D, CS = Unwired, RD = Unwired> =
    Parallel<Intel, PORT, DC, WR, D, CS, RD>;

impl<PORT, DC, WR, D> I8080<PORT, DC, WR, D> {
    /// A write-only bus, for a chip with CS tied low and RD tied high.
    pub const fn new(port: PORT, dc: DC, wr: WR, delay: D) -> Self {
        Self::assemble(port, dc, wr, Pace::new(delay), Unwired, Unwired)
    }
}

impl<PORT, DC, WR, D, CS> I8080<PORT, DC, WR, D, CS> {
    /// Adds the read strobe.
    pub fn rd<RD>(self, rd: RD) -> I8080<PORT, DC, WR, D, CS, RD> {
        self.with_read(rd)
    }
}
