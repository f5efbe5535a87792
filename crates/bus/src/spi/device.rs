//! An SPI device that tidies up after a transaction that did not finish.

use embedded_hal::spi::SpiDevice;
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use crate::Dc;

/// The least that a real write can send.
pub(super) const ZERO: &[u8] = &[0];

/// A transaction that failed can leave CS low and part of a word in the chip. One with no
/// operations raises CS.
///
/// One that was dropped can leave words in the peripheral's queue. Where `flush` waits for nothing,
/// an empty transaction would move CS under them, so the wiring follows it with a short real one.
#[derive(Debug)]
pub(super) struct Device<SPI> {
    pub(super) spi: SPI,
    failed: bool,
    dropped: Option<Dc>,
}

impl<SPI> Device<SPI> {
    pub(super) const fn new(spi: SPI) -> Self {
        Self { spi, failed: false, dropped: None }
    }

    /// The state of a write that was dropped, until another has succeeded.
    pub(super) const fn dropped(&self) -> Option<Dc> {
        self.dropped
    }

    /// Has CS rise before the next write, as after a failure.
    pub(super) const fn distrust(&mut self) {
        self.failed = true;
    }

    /// Sends `words` from a word boundary, even if the last transaction failed.
    pub(super) fn write<W: Copy + 'static>(&mut self, words: &[W]) -> Result<(), SPI::Error>
    where
        SPI: SpiDevice<W>,
    {
        self.settle()?;
        self.write_settled(words)
    }

    /// Sends `words`. The device must have been settled.
    #[inline]
    pub(super) fn write_settled<W: Copy + 'static>(&mut self, words: &[W]) -> Result<(), SPI::Error>
    where
        SPI: SpiDevice<W>,
    {
        self.spi.write(words).inspect_err(|_| self.failed = true)?;
        self.dropped = None;
        Ok(())
    }

    /// Ends the last transaction, if it failed.
    pub(super) fn settle<W: Copy + 'static>(&mut self) -> Result<(), SPI::Error>
    where
        SPI: SpiDevice<W>,
    {
        if self.failed {
            self.spi.transaction(&mut [])?;
            self.failed = false;
        }
        Ok(())
    }

    /// The async twin of [`settle`](Self::settle).
    pub(super) async fn settle_async<W: Copy + 'static>(&mut self) -> Result<(), SPI::Error>
    where
        SPI: AsyncSpiDevice<W>,
    {
        if self.failed {
            self.spi.transaction(&mut []).await?;
            self.failed = false;
        }
        Ok(())
    }

    /// The async twin of [`write`](Self::write), for words in the state `dc`.
    pub(super) async fn write_async<W: Copy + 'static>(
        &mut self,
        dc: Dc,
        words: &[W],
    ) -> Result<(), SPI::Error>
    where
        SPI: AsyncSpiDevice<W>,
    {
        self.settle_async().await?;
        self.write_settled_async(dc, words).await
    }

    /// The async twin of [`write_settled`](Self::write_settled).
    pub(super) async fn write_settled_async<W: Copy + 'static>(
        &mut self,
        dc: Dc,
        words: &[W],
    ) -> Result<(), SPI::Error>
    where
        SPI: AsyncSpiDevice<W>,
    {
        let before = self.dropped.replace(dc);
        let outcome = self.spi.write(words).await;
        outcome.inspect_err(|_| (self.failed, self.dropped) = (true, before))?;
        self.dropped = None;
        Ok(())
    }
}
