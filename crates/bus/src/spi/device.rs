//! An SPI device that tidies up after a transaction that did not finish.

use embedded_hal::spi::SpiDevice;
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

/// A transaction that failed or was dropped can leave CS low, words in the peripheral's queue and
/// part of a word in the chip. One with no operations drains the queue and raises CS.
#[derive(Debug)]
pub(super) struct Device<SPI> {
    pub(super) spi: SPI,
    unfinished: bool,
}

impl<SPI> Device<SPI> {
    pub(super) const fn new(spi: SPI) -> Self {
        Self { spi, unfinished: false }
    }

    /// Sends `words` from a word boundary, whatever became of the last transaction.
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
        self.unfinished = true;
        self.spi.write(words)?;
        self.unfinished = false;
        Ok(())
    }

    /// Ends the last transaction, if it did not finish.
    pub(super) fn settle<W: Copy + 'static>(&mut self) -> Result<(), SPI::Error>
    where
        SPI: SpiDevice<W>,
    {
        if self.unfinished {
            self.spi.transaction(&mut [])?;
            self.unfinished = false;
        }
        Ok(())
    }

    /// The async twin of [`settle`](Self::settle).
    pub(super) async fn settle_async<W: Copy + 'static>(&mut self) -> Result<(), SPI::Error>
    where
        SPI: AsyncSpiDevice<W>,
    {
        if self.unfinished {
            self.spi.transaction(&mut []).await?;
            self.unfinished = false;
        }
        Ok(())
    }

    /// The async twin of [`write`](Self::write).
    pub(super) async fn write_async<W: Copy + 'static>(
        &mut self,
        words: &[W],
    ) -> Result<(), SPI::Error>
    where
        SPI: AsyncSpiDevice<W>,
    {
        self.settle_async().await?;
        self.write_settled_async(words).await
    }

    /// The async twin of [`write_settled`](Self::write_settled).
    pub(super) async fn write_settled_async<W: Copy + 'static>(
        &mut self,
        words: &[W],
    ) -> Result<(), SPI::Error>
    where
        SPI: AsyncSpiDevice<W>,
    {
        self.unfinished = true;
        self.spi.write(words).await?;
        self.unfinished = false;
        Ok(())
    }
}
