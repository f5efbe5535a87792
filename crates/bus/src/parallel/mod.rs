//! The 8080 and 6800 buses, and their data ports.

mod cycle;
mod i8080;
mod m6800;
#[cfg(feature = "parallel-gpio")]
mod output_bus;
mod pins;

use core::marker::PhantomData;

use embedded_hal::digital::PinState;

pub use i8080::I8080;
pub use m6800::M6800;
#[cfg(feature = "parallel-gpio")]
pub use output_bus::OutputBusPort;
pub use pins::{FlexPins, Pins};

use crate::pace::Pace;
use crate::{Interface, Line, Timing, Unwired};

/// What tells the two buses apart.
pub trait Protocol {
    /// What the chip must be strapped for.
    const INTERFACE: Interface;
    /// The line that strobes writes.
    const STROBE: Line;
    /// The line that only reading needs.
    const READ: Line;
    /// Whether that line strobes reads. If not, it is held high while the other one does.
    const READ_IS_STROBE: bool;
    /// The level of a strobe in progress.
    const ACTIVE: PinState;
}

/// What the bus knows of its data lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum DataLines {
    Unknown,
    Driven(u8),
    Released,
}

/// Eight data lines, D/C and a strobe: what [`I8080`] and [`M6800`] share.
///
/// The control pins share an error type. Create them at their idle levels: the first transfer
/// deselects the chip before it moves another line, but a strobe that is already active can only
/// end by latching something. The bus must be the only user of its port, since it sends a repeated
/// byte by strobes alone.
///
/// After a failure the bus ends the strobe before it touches D/C or the data lines, so a byte is
/// latched whole and in its own state, or not at all.
///
/// The waits are far too short to yield in, so the delay is a blocking one and the async methods
/// finish at their first poll. Give it a [`BusyWait`](crate::BusyWait) and call
/// [`exact_waits`](Self::exact_waits): a timer takes at least a tick for each wait.
#[derive(Debug)]
pub struct Parallel<KIND, PORT, DC, STROBE, D, CS, READ> {
    port: PORT,
    dc: DC,
    strobe: STROBE,
    cs: CS,
    read: READ,
    pace: Pace<D>,
    data: DataLines,
    /// Whether CS and the strobes are known to be at rest.
    parked: bool,
    kind: PhantomData<KIND>,
}

impl<KIND, PORT, DC, STROBE, D, CS, READ> Parallel<KIND, PORT, DC, STROBE, D, CS, READ> {
    const fn assemble(
        port: PORT,
        dc: DC,
        strobe: STROBE,
        pace: Pace<D>,
        cs: CS,
        read: READ,
    ) -> Self {
        let (data, parked) = (DataLines::Unknown, false);
        Self { port, dc, strobe, cs, read, pace, data, parked, kind: PhantomData }
    }

    /// Keeps to `timing`, whatever the driver asks for: for long wires or slow level shifters.
    #[must_use]
    pub const fn timing(mut self, timing: Timing) -> Self {
        self.pace.insist_on(timing);
        self
    }

    /// Asks the delay for the chip's own times, which is many times faster. That takes a delay that
    /// counts cycles, such as [`BusyWait`](crate::BusyWait).
    ///
    /// Without it each wait is a microsecond longer, as some HALs skip a shorter one, or hang on it.
    #[must_use]
    pub const fn exact_waits(mut self) -> Self {
        self.pace.exact = true;
        self
    }

    /// Gives back the port, D/C, WR or E, the delay, CS, and RD or R/W.
    pub fn release(self) -> (PORT, DC, STROBE, D, CS, READ) {
        (self.port, self.dc, self.strobe, self.pace.delay, self.cs, self.read)
    }
}

impl<KIND, PORT, DC, STROBE, D, READ> Parallel<KIND, PORT, DC, STROBE, D, Unwired, READ> {
    /// Adds the chip select, active low. Without it, tie the chip's CS low.
    pub fn cs<CS>(self, cs: CS) -> Parallel<KIND, PORT, DC, STROBE, D, CS, READ> {
        Parallel::assemble(self.port, self.dc, self.strobe, self.pace, cs, self.read)
    }
}

impl<KIND, PORT, DC, STROBE, D, CS> Parallel<KIND, PORT, DC, STROBE, D, CS, Unwired> {
    fn with_read<READ>(self, read: READ) -> Parallel<KIND, PORT, DC, STROBE, D, CS, READ> {
        Parallel::assemble(self.port, self.dc, self.strobe, self.pace, self.cs, read)
    }
}
