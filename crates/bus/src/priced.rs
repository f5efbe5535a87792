//! The user's own figures for what a write costs.

use crate::{AsyncBus, AsyncReadBus, Bus, Dc, Interface, Read, ReadBus, Timing, Wiring};

/// A bus whose [`WRITE_COST`](Wiring::WRITE_COST) is `BLOCKING`, and whose
/// [`ASYNC_WRITE_COST`](Wiring::ASYNC_WRITE_COST) is `ASYNC`.
///
/// To find a figure, divide the time of a one-byte write by that of one byte on the wire. A higher
/// one makes a flush send fewer and longer writes.
///
/// ```
/// # use dotglass_bus::{Bus, NoPin, Priced, Spi4};
/// # use embedded_hal::spi::SpiDevice;
/// // Each write is a system call of 50 us, and a byte takes 1 us.
/// fn bus(spi_device: impl SpiDevice) -> impl Bus {
/// #   let dc = NoPin;
///     Priced::<_, 50, 50>::new(Spi4::new(spi_device, dc))
/// }
/// ```
#[derive(Debug)]
pub struct Priced<B, const BLOCKING: u8, const ASYNC: u8>(B);

impl<B, const BLOCKING: u8, const ASYNC: u8> Priced<B, BLOCKING, ASYNC> {
    /// Takes the bus.
    pub const fn new(bus: B) -> Self {
        Self(bus)
    }

    /// Gives it back.
    pub fn release(self) -> B {
        self.0
    }
}

impl<B: Wiring, const BLOCKING: u8, const ASYNC: u8> Wiring for Priced<B, BLOCKING, ASYNC> {
    type Error = B::Error;
    const INTERFACE: Option<Interface> = B::INTERFACE;
    const WRITE_COST: u8 = BLOCKING;
    const ASYNC_WRITE_COST: u8 = ASYNC;

    fn adopt(&mut self, timing: Timing) {
        self.0.adopt(timing);
    }
}

impl<B: Bus, const BLOCKING: u8, const ASYNC: u8> Bus for Priced<B, BLOCKING, ASYNC> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        self.0.write(dc, bytes)
    }
}

impl<B: AsyncBus, const BLOCKING: u8, const ASYNC: u8> AsyncBus for Priced<B, BLOCKING, ASYNC> {
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> impl Future<Output = Result<(), Self::Error>> {
        self.0.write(dc, bytes)
    }
}

impl<B: ReadBus, const BLOCKING: u8, const ASYNC: u8> ReadBus for Priced<B, BLOCKING, ASYNC> {
    fn read(&mut self, how: Read, bytes: &mut [u8]) -> Result<(), Self::Error> {
        self.0.read(how, bytes)
    }
}

impl<B: AsyncReadBus, const BLOCKING: u8, const ASYNC: u8> AsyncReadBus
    for Priced<B, BLOCKING, ASYNC>
{
    fn read(
        &mut self,
        how: Read,
        bytes: &mut [u8],
    ) -> impl Future<Output = Result<(), Self::Error>> {
        self.0.read(how, bytes)
    }
}
