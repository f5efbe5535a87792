//! 3-wire SPI on a peripheral with 8-bit words.

use embedded_hal::spi::{ErrorType, SpiDevice};
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use super::device::{Device, ZERO};
use crate::limited::{payload, pieces, take};
use crate::{AsyncBus, Bus, Dc, Error, Interface, Limited, Wiring};

/// Eight words of nine bits fill nine bytes exactly.
const GROUP_WORDS: usize = 8;
const GROUP_BYTES: usize = 9;
/// The groups in one transaction.
const GROUPS: usize = 8;
const TRANSACTION_WORDS: usize = GROUPS * GROUP_WORDS;

type Buffer = [[u8; GROUP_BYTES]; GROUPS];

/// 3-wire SPI on any SPI peripheral: 9-bit words, packed into bytes. Write-only.
///
/// A transaction carries up to 64 words, from a buffer of 72 bytes. Its last byte is padded with
/// at most seven bits, which are too few for a word, and the chip drops them as CS rises. So **CS
/// must be wired**, not tied low.
///
/// After a dropped future a lone zero byte goes first, so that CS rises behind an empty queue. It
/// may complete a word of the dropped data, or turn the padding into the command `00`. On embassy,
/// whose queue runs on, let the time of ten bytes pass before the next write: if CS moves sooner,
/// the chip takes the queued bits for other words.
#[derive(Debug)]
pub struct Spi3<SPI> {
    device: Device<SPI>,
}

impl<SPI> Spi3<SPI> {
    /// Takes a blocking or async `SpiDevice` in mode 0, most significant bit first.
    pub const fn new(spi: SPI) -> Self {
        Self { device: Device::new(spi) }
    }

    /// Sends at most `BYTES` packed bytes in a transaction.
    ///
    /// One word takes two bytes, so less does not compile:
    ///
    /// ```compile_fail,E0080
    /// dotglass_bus::Spi3::new(()).limit::<1>();
    /// ```
    pub const fn limit<const BYTES: usize>(self) -> Limited<Self> {
        Limited::new(self, const { payload(BYTES - BYTES.div_ceil(GROUP_BYTES)) })
    }

    /// Gives back the device.
    pub fn release(self) -> SPI {
        self.device.spi
    }

    /// What goes in the next transaction of a write of `bytes`, and in which state.
    fn next<'a>(&mut self, dc: Dc, bytes: &mut &[u8], buffer: &'a mut Buffer) -> (Dc, &'a [u8]) {
        match self.device.dropped() {
            None => (dc, pack(dc, take(bytes, TRANSACTION_WORDS), buffer)),
            Some(Dc::Data) => (Dc::Data, ZERO),
            Some(Dc::Command) => {
                // Zeros would complete half a command as some other one.
                self.device.distrust();
                (Dc::Command, ZERO)
            }
        }
    }
}

/// Packs up to [`TRANSACTION_WORDS`] of `bytes` into `buffer`, and returns the part to send.
fn pack<'a>(dc: Dc, bytes: &[u8], buffer: &'a mut Buffer) -> &'a [u8] {
    for (group, packed) in pieces(bytes, GROUP_WORDS).zip(buffer.iter_mut()) {
        // Each word lies one bit further right in its two bytes than the word before.
        let mut slots = packed.iter_mut();
        let mut carry = 0;
        for ((&byte, shift), slot) in group.iter().zip((0..u8::BITS).rev()).zip(&mut slots) {
            let [high, low] = dc.word(byte).wrapping_shl(shift).to_be_bytes();
            *slot = carry | high;
            carry = low;
        }
        if let Some(slot) = slots.next() {
            *slot = carry;
        }
    }
    let length = bytes.len().saturating_add(bytes.len().div_ceil(GROUP_WORDS));
    let packed = buffer.as_flattened();
    packed.get(..length).unwrap_or(packed)
}

impl<SPI: ErrorType> Wiring for Spi3<SPI> {
    type Error = Error<SPI::Error>;
    const INTERFACE: Option<Interface> = Some(Interface::Spi3);
    const WRITE_COST: u8 = super::WRITE_COST;
    const ASYNC_WRITE_COST: u8 = super::ASYNC_WRITE_COST;
}

impl<SPI: SpiDevice> Bus for Spi3<SPI> {
    fn write(&mut self, dc: Dc, mut bytes: &[u8]) -> Result<(), Self::Error> {
        let mut buffer = Buffer::default();
        while !bytes.is_empty() {
            let (_, packed) = self.next(dc, &mut bytes, &mut buffer);
            self.device.write(packed).map_err(Error::Transfer)?;
        }
        Ok(())
    }
}

impl<SPI: AsyncSpiDevice> AsyncBus for Spi3<SPI> {
    async fn write(&mut self, dc: Dc, mut bytes: &[u8]) -> Result<(), Self::Error> {
        let mut buffer = Buffer::default();
        while !bytes.is_empty() {
            let (state, packed) = self.next(dc, &mut bytes, &mut buffer);
            self.device.write_async(state, packed).await.map_err(Error::Transfer)?;
        }
        Ok(())
    }
}
