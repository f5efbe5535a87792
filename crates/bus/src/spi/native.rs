//! 3-wire SPI on a peripheral with 9-bit words.

use embedded_hal::spi::{ErrorType, SpiDevice};
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use super::device::Device;
use crate::limited::{payload, take};
use crate::{AsyncBus, Bus, Dc, Error, Interface, Limited, Wiring};

const TRANSACTION_WORDS: usize = 32;

type Buffer = [u16; TRANSACTION_WORDS];

/// 3-wire SPI on a peripheral that is set to 9-bit words, each in the low bits of a `u16`.
/// Write-only.
///
/// A transaction carries up to 32 words, from a buffer of 64 bytes. Nothing is padded.
#[derive(Debug)]
pub struct Spi3Native<SPI> {
    device: Device<SPI>,
}

impl<SPI> Spi3Native<SPI> {
    /// Takes a blocking or async `SpiDevice<u16>` in mode 0, most significant bit first.
    pub const fn new(spi: SPI) -> Self {
        Self { device: Device::new(spi) }
    }

    /// Sends at most `WORDS` in a transaction. A limit of 0 does not compile.
    pub const fn limit<const WORDS: usize>(self) -> Limited<Self> {
        Limited::new(self, const { payload(WORDS) })
    }

    /// Gives back the device.
    pub fn release(self) -> SPI {
        self.device.spi
    }

    /// After a dropped write one word goes alone, so that CS rises behind an empty queue.
    fn most_words(&self) -> usize {
        if self.device.dropped().is_some() { 1 } else { TRANSACTION_WORDS }
    }
}

/// Puts the D/C bit before each of `bytes`, and returns the part of `buffer` to send.
fn widen<'a>(dc: Dc, bytes: &[u8], buffer: &'a mut Buffer) -> &'a [u16] {
    for (word, &byte) in buffer.iter_mut().zip(bytes) {
        *word = dc.word(byte);
    }
    buffer.get(..bytes.len()).unwrap_or(buffer)
}

impl<SPI: ErrorType> Wiring for Spi3Native<SPI> {
    type Error = Error<SPI::Error>;
    const INTERFACE: Option<Interface> = Some(Interface::Spi3);
    const WRITE_COST: u8 = super::WRITE_COST;
    const ASYNC_WRITE_COST: u8 = super::ASYNC_WRITE_COST;
}

impl<SPI: SpiDevice<u16>> Bus for Spi3Native<SPI> {
    fn write(&mut self, dc: Dc, mut bytes: &[u8]) -> Result<(), Self::Error> {
        let mut buffer = Buffer::default();
        while !bytes.is_empty() {
            let piece = take(&mut bytes, self.most_words());
            self.device.write(widen(dc, piece, &mut buffer)).map_err(Error::Transfer)?;
        }
        Ok(())
    }
}

impl<SPI: AsyncSpiDevice<u16>> AsyncBus for Spi3Native<SPI> {
    async fn write(&mut self, dc: Dc, mut bytes: &[u8]) -> Result<(), Self::Error> {
        let mut buffer = Buffer::default();
        while !bytes.is_empty() {
            let piece = take(&mut bytes, self.most_words());
            self.device
                .write_async(dc, widen(dc, piece, &mut buffer))
                .await
                .map_err(Error::Transfer)?;
        }
        Ok(())
    }
}
