//! SPI with a D/C line.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{ErrorType, SpiDevice};
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use super::LONGEST_WRITE;
use super::device::{Device, ZERO};
use crate::control::Control;
use crate::limited::{payload, take};
use crate::{AsyncBus, Bus, Dc, Error, Interface, Limited, Line, Wiring};

/// 4-wire SPI: SCK, SDA, CS and D/C. Write-only.
///
/// The `SpiDevice` owns CS. Set it to mode 0, most significant bit first. A write is one
/// transaction of the caller's slice, so DMA works. It is split only beyond 65,520 bytes, or on
/// Linux beyond spidev's 4096.
///
/// # After a write that was cut short
///
/// After an error, the next write first runs an empty transaction, so that CS rises.
///
/// After a dropped future, bytes may still be queued, and on embassy only a real write waits for
/// them. So one byte goes out alone before D/C can move: the next write's first if its state is the
/// same, and otherwise **an extra zero in the old state**. On embassy-nrf not even that helps, as
/// the dropped DMA runs on: wait for as long as the write would have taken.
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

    /// Sends at most `BYTES` in a transaction. embassy-nrf, for one, may take only 255 from flash.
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

    /// What goes in the next transaction of a write of `bytes`, and in which state.
    #[inline]
    fn next<'a>(&self, dc: Dc, bytes: &mut &'a [u8]) -> (Dc, &'a [u8]) {
        match self.device.dropped() {
            Some(old) if old != dc => (old, ZERO),
            dropped => (dc, take(bytes, if dropped.is_some() { 1 } else { LONGEST_WRITE })),
        }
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
    fn write(&mut self, dc: Dc, mut bytes: &[u8]) -> Result<(), Self::Error> {
        while !bytes.is_empty() {
            self.device.settle().map_err(Error::Transfer)?;
            let (state, piece) = self.next(dc, &mut bytes);
            self.dc.drive(Line::Dc, state.level())?;
            self.device.write_settled(piece).map_err(Error::Transfer)?;
        }
        Ok(())
    }
}

impl<SPI: AsyncSpiDevice, DC: OutputPin> AsyncBus for Spi4<SPI, DC> {
    async fn write(&mut self, dc: Dc, mut bytes: &[u8]) -> Result<(), Self::Error> {
        while !bytes.is_empty() {
            self.device.settle_async().await.map_err(Error::Transfer)?;
            let (state, piece) = self.next(dc, &mut bytes);
            self.dc.drive(Line::Dc, state.level())?;
            self.device.write_settled_async(state, piece).await.map_err(Error::Transfer)?;
        }
        Ok(())
    }
}
