//! SPI with a D/C line.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{ErrorType, SpiDevice};
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use super::device::Device;
use crate::control::Control;
use crate::limited::payload;
use crate::{AsyncBus, Bus, Dc, Error, Interface, Limited, Line, Wiring};

/// 4-wire SPI: SCK, SDA, CS and D/C. Write-only.
///
/// The `SpiDevice` owns CS. Set it to mode 0, most significant bit first. A write is one
/// transaction of the caller's slice, so DMA works.
///
/// After a write that failed or was dropped, the next first runs an empty transaction, so that CS
/// rises and no queued byte goes out under the new D/C level.
#[derive(Debug)]
pub struct Spi4<SPI, DC> {
    device: Device<SPI>,
    dc: DC,
}

impl<SPI, DC> Spi4<SPI, DC> {
    /// Takes a blocking or async `SpiDevice`, and the D/C pin.
    pub const fn new(spi: SPI, dc: DC) -> Self {
        Self { device: Device::new(spi), dc }
    }

    /// Sends at most `BYTES` in a transaction. Linux, for one, takes 4096 by default.
    ///
    /// A limit of 0 does not compile:
    ///
    /// ```compile_fail,E0080
    /// dotglass_bus::Spi4::new((), ()).limit::<0>();
    /// ```
    pub const fn limit<const BYTES: usize>(self) -> Limited<Self> {
        Limited::new(self, const { payload(BYTES) })
    }

    /// Gives back the device and the D/C pin.
    pub fn release(self) -> (SPI, DC) {
        (self.device.spi, self.dc)
    }
}

impl<SPI: ErrorType, DC: OutputPin> Wiring for Spi4<SPI, DC> {
    type Error = Error<SPI::Error, DC::Error>;
    const INTERFACE: Option<Interface> = Some(Interface::Spi4);
    const WRITE_COST: u8 = super::WRITE_COST;
    const ASYNC_WRITE_COST: u8 = super::ASYNC_WRITE_COST;
}

impl<SPI: SpiDevice, DC: OutputPin> Bus for Spi4<SPI, DC> {
    #[inline]
    fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.device.settle().map_err(Error::Transfer)?;
        self.dc.drive(Line::Dc, dc.level())?;
        self.device.write_settled(bytes).map_err(Error::Transfer)
    }
}

impl<SPI: AsyncSpiDevice, DC: OutputPin> AsyncBus for Spi4<SPI, DC> {
    async fn write(&mut self, dc: Dc, bytes: &[u8]) -> Result<(), Self::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.device.settle_async().await.map_err(Error::Transfer)?;
        self.dc.drive(Line::Dc, dc.level())?;
        self.device.write_settled_async(bytes).await.map_err(Error::Transfer)
    }
}
